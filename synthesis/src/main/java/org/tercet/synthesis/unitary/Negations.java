package org.tercet.synthesis.unitary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Gathers {@code x12} gates, in linear time. Negating a wire turns a CX, a CZ and most one-wire
 * gates into another gate of the table, so along a stretch of them the {@code x12} cancel in pairs.
 * An odd one out joins a Fourier gate or a permutation of levels if there is one, and else stays.
 */
final class Negations {
  private static final int NONE = -1;
  private static final ComplexMatrix NEGATION = Operation.of(Gate.X12, 0).matrix();

  /** What a gate becomes between two {@code x12}. A rotation by 1 becomes one by 1 or by −1. */
  private static final Map<Gate, Operation> CONJUGATES =
      images(matrix -> NEGATION.times(matrix).times(NEGATION));

  /** The product of a gate and an {@code x12} after it. */
  private static final Map<Gate, Operation> THEN_NEGATED = images(NEGATION::times);

  private Negations() {}

  static List<Operation> gather(List<Operation> operations, int qutrits) {
    boolean[] flips = flips(operations, qutrits);
    boolean[] negated = new boolean[qutrits];
    List<Operation> result = new ArrayList<>(operations.size());
    for (int i = 0; i < operations.size(); i++) {
      Operation op = operations.get(i);
      int wire = op.wire(0);
      if (op.arity() == 2 && negated[wire] != negated[op.wire(1)]) {
        op = op.inverse();
      } else if (op.arity() == 1 && negated[wire]) {
        op = conjugate(op);
      }
      negated[wire] ^= flips[i];
      if (!flips[i]) {
        result.add(op);
      } else if (op.gate() != Gate.X12) {
        result.add(requireNonNull(THEN_NEGATED.get(op.gate())).mapWires(unused -> wire));
      }
    }
    return result;
  }

  /** Chooses the gates after which a wire's sign changes: an even number in each stretch. */
  private static boolean[] flips(List<Operation> operations, int qutrits) {
    boolean[] flips = new boolean[operations.size()];
    boolean[] odd = new boolean[qutrits];
    int[] host = new int[qutrits];
    Arrays.fill(host, NONE);
    IntConsumer endStretch =
        wire -> {
          if (odd[wire]) {
            flips[host[wire]] ^= true;
          }
          odd[wire] = false;
          host[wire] = NONE;
        };
    for (int i = 0; i < operations.size(); i++) {
      Operation op = operations.get(i);
      int wire = op.wire(0);
      if (op.gate() == Gate.X12) {
        flips[i] = true;
        odd[wire] ^= true;
        host[wire] = host[wire] == NONE ? i : host[wire];
      } else if (!op.isCx() && !op.isCz() && !CONJUGATES.containsKey(op.gate())) {
        Arrays.stream(op.wires()).forEach(endStretch);
      } else if (THEN_NEGATED.containsKey(op.gate())
          && THEN_NEGATED.containsKey(conjugate(op).gate())) {
        host[wire] = i;
      }
    }
    IntStream.range(0, qutrits).forEach(endStretch);
    return flips;
  }

  private static Operation conjugate(Operation op) {
    return requireNonNull(CONJUGATES.get(op.gate()))
        .mapWires(unused -> op.wire(0))
        .mapAngles(sign -> op.angle().times(sign.value()));
  }

  /** Finds the one-wire rows that a function of their matrices takes to a row again. */
  private static Map<Gate, Operation> images(UnaryOperator<ComplexMatrix> function) {
    List<Operation> rows = Recogniser.rows().stream().filter(row -> row.arity() == 1).toList();
    Map<Gate, Operation> images = new EnumMap<>(Gate.class);
    for (Operation row : rows) {
      ComplexMatrix image = function.apply(row.matrix());
      rows.stream()
          .flatMap(other -> Stream.of(other, other.mapAngles(Angle::negate)))
          .filter(other -> other.matrix().distance(image) <= Blocks.NOISE)
          .forEach(other -> images.put(row.gate(), other));
    }
    return images;
  }
}
