/**
 * Gates for dense matrices. Start at {@link org.tercet.synthesis.unitary.UnitarySynthesis}, which
 * breaks a matrix down to fits on two or three wires; {@link
 * org.tercet.synthesis.unitary.BlockResynthesis} and {@link org.tercet.synthesis.unitary.Fusion}
 * shorten the gates of a circuit by the same means.
 */
package org.tercet.synthesis.unitary;
