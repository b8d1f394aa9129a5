package org.tercet.passes;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.Device;
import org.tercet.synthesis.Unitaries;

/** Something that holds of every operation of a circuit, which a pass may need or establish. */
public final class Condition {
  /** No {@code diag} acts on several wires. */
  public static final Condition NO_TABLES =
      withoutWide("no diag on several wires", Gate.Arguments.PHASES);

  /** No gadget acts on several wires. */
  public static final Condition NO_GADGETS =
      withoutWide("no gadget on several wires", Gate.Arguments.GADGET);

  /**
   * No {@code u} acts on several wires, nor any other gate that only {@code unitary-synth} lowers.
   */
  public static final Condition NO_UNITARIES =
      of("no u on several wires", (op, device) -> !Unitaries.needsLowering(op));

  /**
   * Every gate on several wires is {@link Operation#isNative native}, and on an edge of the device.
   */
  public static final Condition FITS_DEVICE =
      of(
          "only native gates between wires, on the device's edges",
          (op, device) ->
              !op.isEntangling() || (op.isNative() && device.areAdjacent(op.wire(0), op.wire(1))));

  private final String description;
  private final BiPredicate<Operation, Device> test;

  private Condition(String description, BiPredicate<Operation, Device> test) {
    this.description = description;
    this.test = test;
  }

  /** Returns a condition. Its description completes the words "a circuit with". */
  public static Condition of(String description, BiPredicate<Operation, Device> test) {
    return new Condition(description, test);
  }

  private static Condition withoutWide(String description, Gate.Arguments kind) {
    return of(description, (op, device) -> !op.isEntangling() || op.gate().arguments() != kind);
  }

  /** Returns whether the condition holds of every operation. */
  public boolean holds(Circuit circuit, Device device) {
    return violation(circuit, device).isEmpty();
  }

  /** Names the first operation of which the condition does not hold. */
  Optional<String> violation(Circuit circuit, Device device) {
    List<Operation> operations = circuit.operations();
    for (int id = 0; id < operations.size(); id++) {
      Operation op = operations.get(id);
      if (!test.test(op, device)) {
        return Optional.of(
            new Op(id) + " is " + op.gate() + " on " + Words.quote(Ints.join(" ", op.wires())));
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return description;
  }
}
