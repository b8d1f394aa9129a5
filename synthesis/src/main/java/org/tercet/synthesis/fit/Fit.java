package org.tercet.synthesis.fit;

import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;

/**
 * A circuit that meets a {@link Goal}, global phase included.
 *
 * @param gates entanglers and one-wire {@code u}, on the wires from 0
 * @param rest what the goal left free, which must act on its inputs before the gates
 * @param error a bound on the distance in operator norm
 */
public record Fit(Fragment gates, ComplexMatrix rest, double error) {}
