/**
 * Exact constructions that need no search and no device, for the readers and writers of other
 * tools' formats. {@link org.tercet.synthesis.direct.MatrixGates} serves reading, and {@link
 * org.tercet.synthesis.direct.Lowering} serves writing.
 */
package org.tercet.synthesis.direct;
