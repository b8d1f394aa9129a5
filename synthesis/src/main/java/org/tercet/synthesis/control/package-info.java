/**
 * Gates under controls, and permutations of basis states. {@code docs/controls.md} has the method.
 *
 * <p>{@link Stretches} finds the gates that may share work, and {@link Bodies} writes each as
 * diagonal {@link Term}s. With a wire on a known level, {@link Sharing} has a {@link Fold} gather
 * their controls in one {@link Flag}, and a {@link Walk} apply them. {@link Commutators} does
 * without such a wire.
 */
package org.tercet.synthesis.control;
