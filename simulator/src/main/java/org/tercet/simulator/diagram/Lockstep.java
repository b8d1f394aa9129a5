package org.tercet.simulator.diagram;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Permutations;

/**
 * Multiplies a miter from the middle outwards, so that the product stays near the identity
 * (Burgholzer and Wille, "Advanced equivalence checking for quantum circuits", 2021).
 *
 * <p>The later half leads. A step of the earlier half follows once that makes the diagram no
 * larger, which is when the later half has undone it. Wide trials get a share of the work.
 *
 * <p>Each wire in superposition triples the diagram's error. So a wire that is on one level in some
 * basis is held in that basis, and the steps that may bring another back go first.
 */
final class Lockstep {
  /** Past this error, not even a wrong gate would show. */
  private static final double LARGEST_ERROR = 0.01;

  /** For a change of basis: its matrix is nearly unitary, and is multiplied into a step. */
  private static final double BASIS_ROUNDING = 1e-15;

  private final Algebra algebra;
  private final GateDiagrams gates;
  private final WireBasis guess = new WireBasis();
  private final Agenda earlier;
  private final BitSet zeros;

  /** For each wire, the earlier step that is the first in time that may take it from |0⟩. */
  private final int[] leavesZero;

  /** The true product is this one, and then the gate of each wire's basis. */
  private Product product;

  private final ComplexMatrix[] bases;

  /** The wires that have no basis, the latest first. */
  private final Deque<Integer> superposed = new ArrayDeque<>();

  private double credit;

  /** Takes the earlier half in time order, and the wires that start in |0⟩. */
  Lockstep(Algebra algebra, List<Step> earlier, BitSet zeros, int wires) {
    this.algebra = algebra;
    this.earlier = new Agenda(Lists.reverse(earlier), wires);
    this.zeros = zeros;
    gates = new GateDiagrams(algebra);
    bases = new ComplexMatrix[wires];
    Arrays.fill(bases, WireBasis.LEVELS);
    leavesZero = new int[wires];
    Arrays.fill(leavesZero, -1);
    for (int step = 0; step < earlier.size(); step++) {
      for (int wire : this.earlier.get(step).wires()) {
        leavesZero[wire] = this.earlier.get(step).keepsLevel(wire) ? leavesZero[wire] : step;
      }
    }
    product = new Product(algebra, wires);
  }

  /** Returns the wires that are still in |0⟩ after the earlier half. */
  int[] stillZero() {
    return zeros.stream().filter(wire -> leavesZero[wire] < 0).toArray();
  }

  /**
   * Returns the product of the earlier half, a middle and the later half, on the allowed inputs.
   *
   * @param middle has no columns but those with the wires that are {@link #stillZero} in |0⟩
   */
  Product multiply(Product middle, List<Step> steps, DoubleConsumer progress) {
    product = middle;
    Agenda later = new Agenda(steps, bases.length);
    tryToFollow(Permutations.identity(bases.length));
    for (int done = 0; done < steps.size(); done++) {
      progress.accept((double) done / steps.size());
      int step = nextToLead(later);
      double work = algebra.work();
      later.take(step);
      lead(later.get(step));
      credit += algebra.work() - work;
      tryToFollow(later.get(step).wires());
      algebra.keepOnly(product::slots);
      if (product.error() > LARGEST_ERROR) {
        throw new Algebra.Exhausted();
      }
    }
    for (int step = earlier.first(); step >= 0; step = earlier.first()) {
      follow(step, gates.of(earlier.get(step)));
      algebra.keepOnly(product::slots);
    }
    for (int wire = 0; wire < bases.length; wire++) {
      release(wire);
    }
    return product;
  }

  private int nextToLead(Agenda later) {
    superposed.removeIf(wire -> later.firstOn(wire) < 0 || !product.isSuperposed(wire));
    return superposed.isEmpty()
        ? later.first()
        : later.towards(later.firstOn(superposed.getFirst()));
  }

  private void lead(Step step) {
    Step based = step;
    if (step instanceof Step.Fused fused) {
      ComplexMatrix before = ComplexMatrix.identity(1);
      for (int wire : fused.wires()) {
        before = before.kron(bases[wire]);
        bases[wire] = WireBasis.LEVELS;
      }
      based = new Step.Fused(fused.wires(), fused.matrix().times(before), fused.error());
    } else {
      Arrays.stream(step.wires()).forEach(this::release);
    }
    Factor gate = gates.of(based);
    product.append(gate);
    Arrays.stream(gate.moved()).forEach(this::settle);
  }

  /** Moves a wire's basis into the product. */
  private void release(int wire) {
    if (!bases[wire].equals(WireBasis.LEVELS)) {
      product.append(gates.of(new Step.Fused(new int[] {wire}, bases[wire], 0)));
      bases[wire] = WireBasis.LEVELS;
    }
  }

  /** Moves the wire's basis out of the product, if it has one. */
  private void settle(int wire) {
    superposed.remove(wire);
    if (!product.isSuperposed(wire)) {
      return;
    }
    algebra.spend(10);
    Optional<ComplexMatrix> basis = guess.of(wire, product.slots(wire));
    if (basis.isPresent()) {
      ComplexMatrix back = basis.get().adjoint();
      double error = BASIS_ROUNDING + 3 * back.unitarityError();
      Product turned = product.copy();
      turned.append(gates.of(new Step.Fused(new int[] {wire}, back, error)));
      if (!turned.isSuperposed(wire)) {
        product = turned;
        bases[wire] = bases[wire].times(basis.get());
        return;
      }
    }
    superposed.push(wire);
  }

  /** Tries the earlier steps that are next on some wires, and those that they make way for. */
  private void tryToFollow(int[] wires) {
    Deque<Integer> open = new ArrayDeque<>(Arrays.stream(wires).boxed().toList());
    int declined = -1;
    while (!open.isEmpty()) {
      int step = earlier.firstOn(open.pop());
      if (step < 0 || step == declined) {
        continue;
      }
      int[] on = earlier.get(step).wires();
      if ((on.length > 1 && credit < 0) || !earlier.isReady(step)) {
        continue;
      }
      double work = algebra.work();
      Factor gate = gates.of(earlier.get(step));
      if (isDue(gate, on)) {
        follow(step, gate);
        Arrays.stream(on).forEach(open::add);
      } else {
        declined = step;
        credit -= on.length > 1 ? algebra.work() - work : 0;
      }
    }
  }

  private boolean isDue(Factor gate, int[] wires) {
    if (wires.length == 1 && (gate.monomial() || isApart(wires[0]))) {
      return true;
    }
    int deepest = Arrays.stream(wires).max().orElseThrow();
    int after = algebra.size(product.slotsBefore(gate), deepest);
    int before = algebra.size(product.slots(), deepest);
    return after < before || (after == before && gate.monomial());
  }

  /** Returns whether the product is a gate on this wire beside one on the others. */
  private boolean isApart(int wire) {
    Edge[] slots = product.slots(wire);
    for (Edge slot : slots) {
      Node below = null;
      for (int i = 0; i < Node.BLOCKS; i++) {
        Edge block = slot.node().block(wire, i);
        below = below == null && !block.isZero() ? block.node() : below;
        if ((!block.isZero() && block.node() != below)
            || Algebra.gap(block, slots[0].node().block(wire, i)) > Algebra.NEAR) {
          return false;
        }
      }
    }
    return true;
  }

  private void follow(int step, Factor gate) {
    product.prepend(gate);
    earlier.take(step);
    restrict(
        Arrays.stream(earlier.get(step).wires())
            .filter(wire -> zeros.get(wire) && leavesZero[wire] == step)
            .toArray());
    Arrays.stream(gate.moved()).forEach(this::settle);
  }

  /** Drops the columns that the earlier steps which are left cannot reach. */
  private void restrict(int[] wires) {
    if (wires.length > 0) {
      product.prepend(gates.zeros(wires));
    }
  }
}
