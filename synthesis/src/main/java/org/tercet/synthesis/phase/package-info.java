/**
 * Diagonal gates as sums over parities, and the published ways to make them. Start at {@link
 * org.tercet.synthesis.phase.PhasePolynomial}.
 */
package org.tercet.synthesis.phase;
