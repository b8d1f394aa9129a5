package org.tercet.ir.math;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** The arguments of {@link Operation#phase}, as files and drawings show them. */
public record ControlledPhase(Angle angle, List<Control> controls) {
  /** Matches a controlled one-wire {@code diag} with just one phase other than 0. */
  public static Optional<ControlledPhase> of(Operation op) {
    Operation body = op.body();
    if (op.gate() != Gate.CTRL || body.gate() != Gate.DIAG || body.arity() > 1) {
      return Optional.empty();
    }
    int[] levels = IntStream.range(0, 3).filter(j -> !body.phases().get(j).isZero()).toArray();
    if (IntStream.of(levels).mapToObj(body.phases()::get).distinct().count() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        new ControlledPhase(
            body.phases().get(levels[0]),
            Stream.concat(Stream.of(Control.of(body.wire(0), levels)), op.controls().stream())
                .toList()));
  }
}
