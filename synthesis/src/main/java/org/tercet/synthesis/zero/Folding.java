package org.tercet.synthesis.zero;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.WeylString;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.KnownStates;
import org.tercet.ir.math.Trits;

/**
 * Constant folding: replaces each gate by what it does, given the {@link KnownStates} before it.
 * One sweep, exact to rounding. Clifford gates give way only to Clifford gates.
 */
public final class Folding {
  private static final double THIRD = 2 * Math.PI / 3;

  private final KnownStates known;
  private final boolean swapsAreFree;

  private Folding(Circuit circuit, boolean swapsAreFree) {
    this.known = new KnownStates(circuit);
    this.swapsAreFree = swapsAreFree;
  }

  /** Folds a circuit. Swaps that a free layout can take over stay as they are. */
  public static Circuit fold(Circuit circuit, boolean swapsAreFree) {
    return Regions.expand(circuit, op -> true, new Folding(circuit, swapsAreFree)::advance);
  }

  /** Folds a gate, and in turn the gates that it becomes, and moves past them. */
  private Fragment advance(Operation op) {
    Optional<Fragment> simpler = simplify(op);
    if (simpler.isEmpty()) {
      known.pass(op);
      return Fragment.of(op);
    }
    List<Fragment> parts = new ArrayList<>(List.of(phase(simpler.get().phase())));
    simpler.get().operations().forEach(part -> parts.add(advance(part)));
    return Fragment.concat(parts);
  }

  private Optional<Fragment> simplify(Operation op) {
    if (op.gate() == Gate.STATE || Arrays.stream(op.wires()).noneMatch(known::knows)) {
      return Optional.empty();
    } else if (op.gate() == Gate.CTRL) {
      return controlled(op);
    } else if (op.gate().arguments() == Gate.Arguments.GADGET) {
      return gadget(op);
    } else if (op.isCx()) {
      return cx(op);
    } else if (op.gate() == Gate.SWAP) {
      return swap(op);
    } else if (op.arity() == 1 && !op.isSymbolic() && known.level(op.wire(0)) < 0) {
      return eigenphase(op.matrix(), op.wire(0)).map(angle -> phase(Angle.of(angle)));
    }
    return Restriction.of(op, known::level);
  }

  private Optional<Fragment> controlled(Operation op) {
    List<Control> open = new ArrayList<>();
    for (Control control : op.controls()) {
      if (avoids(control.wire(), control::allows)) {
        return Optional.of(Fragment.of());
      } else if (!avoids(control.wire(), level -> !control.allows(level))) {
        open.add(control);
      }
    }
    if (open.size() < op.controls().size()) {
      return Optional.of(Fragment.of(op.body().controlledBy(open)));
    }
    // Each gate of the body would pay for the controls again.
    return simplify(op.body())
        .filter(body -> body.operations().size() + (body.phase().isZero() ? 0 : 1) <= 1)
        .map(body -> body.controlledBy(open));
  }

  /** Returns whether a wire is sure to be on none of some levels. */
  private boolean avoids(int wire, IntPredicate levels) {
    return known
        .state(wire)
        .filter(
            state ->
                IntStream.range(0, 6)
                    .noneMatch(
                        i -> levels.test(i / 2) && Math.abs(state[i]) > ErrorBudget.ROUNDING))
        .isPresent();
  }

  /** A control on a level shifts the target, and an eigenstate of X kicks a phase back. */
  private Optional<Fragment> cx(Operation op) {
    int level = known.level(op.wire(0));
    if (level >= 0) {
      return Optional.of(Fragment.of(Restriction.shift(op.wire(1), level * op.power())));
    }
    return eigenpower(op.power(), 0, op.wire(1))
        .map(
            power ->
                power == 0
                    ? Fragment.of()
                    : Fragment.of(Operation.of(power == 1 ? Gate.Z : Gate.Z2, op.wire(0))));
  }

  private Optional<Fragment> swap(Operation op) {
    if (Arrays.equals(known.state(op.wire(0)).orElse(null), known.state(op.wire(1)).orElse(null))) {
      return Optional.of(Fragment.of());
    }
    return swapsAreFree ? Optional.empty() : Restriction.of(op, known::level);
  }

  /** A factor on one of its eigenstates is a power of ω, which turns the rest of the string. */
  private Optional<Fragment> gadget(Operation op) {
    WeylString string = op.string();
    int[] xPowers = string.xPowers();
    int[] zPowers = string.zPowers();
    List<WeylString.Factor> rest = new ArrayList<>(string.factors());
    int power = string.omegaPower();
    for (int i = 0; i < op.arity(); i++) {
      int wire = op.wire(i);
      Optional<Integer> own = eigenpower(xPowers[i], zPowers[i], wire);
      if (own.isPresent()) {
        power += own.get();
        rest.removeIf(factor -> factor.wire() == wire);
      }
    }
    if (rest.equals(string.factors())) {
      return Optional.empty();
    }
    int turn = Math.floorMod(power - (rest.isEmpty() ? 0 : WeylString.of(rest).omegaPower()), 3);
    boolean isEven = op.gate() == Gate.G0;
    Angle even = op.angle().times(isEven ? Trits.omegaRe(turn) : -Trits.omegaIm(turn));
    Angle odd = op.angle().times(isEven ? Trits.omegaIm(turn) : Trits.omegaRe(turn));
    if (rest.isEmpty()) {
      return Optional.of(phase(even.times(-2)));
    }
    return Optional.of(
        Fragment.of(
            Stream.of(
                    Operation.gadget(Gate.G0, even, WeylString.of(rest)),
                    Operation.gadget(Gate.G1, odd, WeylString.of(rest)))
                .filter(gadget -> !gadget.angle().isZero())
                .toList()));
  }

  /** Returns the power of ω by which XˣZᶻ multiplies a wire's state, if that is all it does. */
  private Optional<Integer> eigenpower(int x, int z, int wire) {
    ComplexMatrix weyl =
        ComplexMatrix.permutation(3, level -> (level + x) % 3)
            .times(ComplexMatrix.ofPhases(0, THIRD * z, -THIRD * z));
    return eigenphase(weyl, wire).map(angle -> Math.floorMod(Math.round(angle / THIRD), 3));
  }

  private Optional<Double> eigenphase(ComplexMatrix gate, int wire) {
    if (!known.knows(wire)) {
      return Optional.empty();
    }
    ComplexMatrix basis = known.preparation(wire).matrix();
    ComplexMatrix inBasis = basis.adjoint().times(gate).times(basis);
    double angle = inBasis.arg(0, 0);
    return Math.hypot(inBasis.abs(1, 0), inBasis.abs(2, 0)) <= ErrorBudget.ROUNDING
        ? Optional.of(Math.abs(angle) <= ErrorBudget.ROUNDING ? 0 : angle)
        : Optional.empty();
  }

  private static Fragment phase(Angle angle) {
    return new Fragment(List.of(), angle);
  }
}
