/**
 * Runs circuits with {@link org.tercet.simulator.StateVector}, and compares them with {@link
 * org.tercet.simulator.Equivalence}. It shares the gate table with the compiler, and no algorithm.
 */
package org.tercet.simulator;
