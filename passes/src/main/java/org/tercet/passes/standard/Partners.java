package org.tercet.passes.standard;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Commutation;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;

/**
 * Finds the earlier gate that a gate may merge with, in constant time however many commuting gates
 * lie between them. A gate is known by its place: its index in the circuit, which a product
 * inherits.
 */
final class Partners {
  private static final int NONE = -1;

  private final List<Operation> original;
  private final Commutation commutation;
  private final Op[] occupant;
  private int[] placeOf;

  /** Lists that link the places of a gate and its inverse on the same wires. */
  private final int[] previousAlike;

  private final int[] nextAlike;

  Partners(Circuit circuit) {
    original = circuit.operations();
    commutation = Commutation.of(original);
    int size = original.size();
    occupant = new Op[size];
    Arrays.setAll(occupant, Op::new);
    placeOf = IntStream.range(0, size).toArray();
    previousAlike = new int[size];
    nextAlike = new int[size];
    Arrays.fill(previousAlike, NONE);
    Arrays.fill(nextAlike, NONE);
    Map<Long, Integer> latest = new HashMap<>();
    for (int place = 0; place < size; place++) {
      Operation op = original.get(place);
      Integer alike =
          op.gate().arity() == 0 ? null : latest.put(kind(op, circuit.qutrits()), place);
      if (alike != null) {
        previousAlike[place] = alike;
        nextAlike[alike] = place;
      }
    }
  }

  /** Returns a number that a gate shares only with itself and its inverse, on the same wires. */
  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  private static long kind(Operation op, long width) {
    int first = op.wire(0);
    int last = op.wire(op.arity() - 1);
    boolean mirrored = first > last && op.basis(first) == op.basis(last);
    long wires = mirrored ? last * width + first : first * width + last;
    Gate inverse = op.gate().arguments() == Gate.Arguments.NONE ? op.inverse().gate() : op.gate();
    long family = Math.min(op.gate().ordinal(), inverse.ordinal());
    // The odd factor is one to one, and spreads the pairs of wires over the hash table.
    return ((family << Integer.SIZE) + wires) * 0x9E3779B97F4A7C15L;
  }

  /** Returns the gate of the same kind that can reach this one by commuting. */
  Optional<Op> earlier(Op op, Rewriter rewriter) {
    Operation later = rewriter.operation(op);
    if (later.gate().arity() == 0) {
      return Optional.empty();
    } else if (later.basis(later.wire(0)) == Basis.NONE) {
      // Such a gate passes nothing, and may have changed its kind, as two h do.
      Optional<Op> neighbour = rewriter.previous(op, later.wire(0));
      for (int i = 1; i < later.arity(); i++) {
        if (!neighbour.equals(rewriter.previous(op, later.wire(i)))) {
          return Optional.empty();
        }
      }
      return neighbour;
    }
    int place = placeOf[op.id()];
    int alike = previousAlike[place];
    for (int i = 0; i < later.arity() && alike != NONE; i++) {
      int wire = later.wire(i);
      if (commutation.run(place, original.get(place).positionOf(wire))
          != commutation.run(alike, original.get(alike).positionOf(wire))) {
        return Optional.empty();
      }
    }
    return alike == NONE ? Optional.empty() : Optional.of(occupant[alike]);
  }

  /** Notes that a product, with the same bases, has taken a gate's place. */
  void replaced(Op op, Op product) {
    placeOf = Ints.ensureCapacity(placeOf, product.id() + 1, product.id() / 2);
    placeOf[product.id()] = placeOf[op.id()];
    occupant[placeOf[op.id()]] = product;
  }

  /** Notes that a gate is gone. */
  void erased(Op op) {
    int place = placeOf[op.id()];
    int previous = previousAlike[place];
    int next = nextAlike[place];
    if (previous != NONE) {
      nextAlike[previous] = next;
    }
    if (next != NONE) {
      previousAlike[next] = previous;
    }
    commutation.remove(place);
  }
}
