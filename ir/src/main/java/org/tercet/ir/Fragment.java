package org.tercet.ir;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tercet.ir.math.AffineMap;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.PhaseSum;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;

/**
 * A stretch of a circuit: what {@link Regions} finds, and what a synthesis makes.
 *
 * @param operations the operations, in time order
 * @param phase φ of the global phase e<sup>iφ</sup> that goes with them
 */
public record Fragment(List<Operation> operations, Angle phase) {
  /** Copies the list. */
  public Fragment {
    operations = List.copyOf(operations);
  }

  /** Returns these operations, with no global phase. */
  public static Fragment of(List<Operation> operations) {
    return new Fragment(operations, Angle.ZERO);
  }

  /** Returns these operations, with no global phase. */
  public static Fragment of(Operation... operations) {
    return of(List.of(operations));
  }

  /** Returns the parts, one after another. */
  public static Fragment concat(List<Fragment> parts) {
    List<Operation> operations = new ArrayList<>();
    PhaseSum phase = new PhaseSum();
    for (Fragment part : parts) {
      operations.addAll(part.operations);
      phase.add(part.phase);
    }
    return new Fragment(operations, phase.total());
  }

  /** Returns the wires that the operations act on, ascending. */
  public int[] wires() {
    return Components.wires(operations, Operation::wires);
  }

  /** Returns the number of gates on several wires. */
  public int entanglers() {
    int count = 0;
    for (Operation op : operations) {
      count += op.isEntangling() ? 1 : 0;
    }
    return count;
  }

  /** Returns the fragment that undoes this one. */
  public Fragment inverse() {
    return new Fragment(
        Lists.reverse(operations).stream().map(Operation::inverse).toList(), phase.negate());
  }

  /** Returns the given gates, then this fragment, and then the inverse of those gates. */
  public Fragment conjugatedBy(List<Operation> change) {
    List<Operation> all = new ArrayList<>(change);
    all.addAll(operations);
    Lists.reverse(change).forEach(op -> all.add(op.inverse()));
    return new Fragment(all, phase);
  }

  /** Returns the fragment that does this, phase included, only where each control holds. */
  public Fragment controlledBy(List<Control> controls) {
    if (controls.isEmpty()) {
      return this;
    }
    List<Operation> gates = new ArrayList<>();
    int shell = shell();
    for (int i = 0; i < operations.size(); i++) {
      Operation op = operations.get(i);
      boolean bare = op.isFence() || i < shell || i >= operations.size() - shell;
      gates.add(bare ? op : op.controlledBy(controls));
    }
    if (!phase.isZero()) {
      gates.add(Operation.phase(phase, controls));
    }
    return of(gates);
  }

  /** Counts the first gates that the last ones undo, which need no controls. */
  private int shell() {
    int shell = 0;
    while (2 * shell + 2 < operations.size()
        && operations.get(shell).gate() != Gate.STATE
        && operations.get(shell).inverse().equals(operations.get(operations.size() - 1 - shell))) {
      shell++;
    }
    return shell;
  }

  /** Returns the same gates on other wires. */
  public Fragment mapWires(IntUnaryOperator mapping) {
    return new Fragment(operations.stream().map(op -> op.mapWires(mapping)).toList(), phase);
  }

  /** Returns the same gates with their {@link #wires} renumbered from 0. */
  public Fragment compact() {
    int[] wires = wires();
    return mapWires(wire -> Arrays.binarySearch(wires, wire));
  }

  /**
   * Returns M on the {@link #wires}, for affine and diagonal gates, which together take |x⟩ to a
   * multiple of |Mx + b⟩.
   */
  public Z3Matrix map() {
    return affineMap().matrix();
  }

  /** Returns the b that goes with the {@link #map}. */
  public int[] shift() {
    return affineMap().shift();
  }

  private AffineMap affineMap() {
    AffineMap map = new AffineMap(wires().length);
    for (Operation op : compact().operations) {
      checkState(op.isAffine() || op.isDiagonal(), "%s is neither affine nor diagonal", op.gate());
      if (op.isAffine()) {
        map.apply(op);
      }
    }
    return map;
  }

  /**
   * Returns the unitary on the {@link #wires}, global phase included. There may be at most six, and
   * no unbound parameter. Costs 9<sup>k</sup> for each gate on k wires in all.
   */
  public ComplexMatrix matrix() {
    int width = wires().length;
    Verifier.checkDense("a fragment", width);
    ComplexMatrix product = ComplexMatrix.identity(Trits.states(width));
    for (Operation op : compact().operations) {
      product = op.matrix().embed(width, op.wires()).times(product);
    }
    return product.times(Math.cos(phase.value()), Math.sin(phase.value()));
  }

  /** Appends the operations and the phase to a circuit. */
  public void appendTo(CircuitBuilder builder) {
    builder.addAll(operations).phase(phase);
  }
}
