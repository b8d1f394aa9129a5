package org.tercet.synthesis.hardware;

import java.util.List;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;

/**
 * One native gate between one-wire gates, which together stand for a {@link Coupling}.
 *
 * @param error how far they are from it, in operator norm
 */
record Spelling(
    Pattern pattern,
    List<Operation> before,
    Operation gate,
    List<Operation> after,
    Angle phase,
    double error) {

  Fragment fragment() {
    return new Fragment(
        Stream.of(before, List.of(gate), after).flatMap(List::stream).toList(), phase);
  }
}
