/**
 * Dense linear algebra for every synthesis, and the only callers of a numerical library. Start at
 * {@link org.tercet.synthesis.matrix.Eigenvectors} or {@link
 * org.tercet.synthesis.matrix.LeastSquares}.
 */
package org.tercet.synthesis.matrix;
