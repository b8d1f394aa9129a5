/**
 * QAOA on qutrits. Start at {@link org.tercet.qaoa.Qaoa}, which makes the circuit and the solver
 * for any {@link org.tercet.qaoa.DiagonalCost}. {@link org.tercet.qaoa.Coloring} is the cost of
 * colouring a graph.
 */
package org.tercet.qaoa;
