/**
 * Synthesis through the Fourier gate, for Clifford gates and rotations about Weyl strings.
 *
 * <p>A {@code RotationForm} reads gates as rotations and one {@code Frame}. {@code WeylNetworks}
 * runs a {@code MoveBeam} that brings each of its strings to one wire, and a {@code NetworkWriter}
 * turns the moves into gates.
 */
package org.tercet.synthesis.clifford;
