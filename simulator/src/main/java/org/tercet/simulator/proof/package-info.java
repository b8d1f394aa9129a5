/**
 * What every check works on, a {@link org.tercet.simulator.proof.Miter}, and the check by path
 * sums, {@link org.tercet.simulator.proof.PathSumCheck}.
 */
package org.tercet.simulator.proof;
