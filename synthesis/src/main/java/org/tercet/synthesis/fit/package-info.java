/**
 * Numerical fits of short circuits to states, isometries and unitaries on a few wires. A {@link
 * org.tercet.synthesis.fit.Fitter} is the way in.
 */
package org.tercet.synthesis.fit;
