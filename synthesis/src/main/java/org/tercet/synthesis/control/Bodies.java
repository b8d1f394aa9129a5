package org.tercet.synthesis.control;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.LinearMaps;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.GrayOrder;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.synthesis.unitary.Recogniser;

/** Writes gates as {@link Step}s. Only the D of V D V† needs the controls. */
final class Bodies {
  private final Target target;
  private final List<Step> steps = new ArrayList<>();

  private Bodies(Target target) {
    this.target = target;
  }

  static List<Step> of(List<Operation> gates, Target target) {
    Bodies bodies = new Bodies(target);
    gates.forEach(op -> bodies.add(op.body(), op.controls()));
    return bodies.steps;
  }

  /** Returns whether an angle is 0, or so near it that the target has paid for the difference. */
  static boolean isNegligible(Angle angle, Target target) {
    double size = Math.abs(angle.constant());
    return angle.isConstant()
        && (size == 0 || (size <= ErrorBudget.COARSE && target.mayDrop(size)));
  }

  private void add(Operation body, List<Control> controls) {
    if (body.gate() == Gate.PERMUTE) {
      steps.addAll(cheapest(PermutationSynthesis.of(body, controls)));
    } else if (controls.isEmpty() && !(body.gate() == Gate.DIAG && body.isEntangling())) {
      steps.add(new Step.Plain(body));
    } else if (body.arity() == 1) {
      addOneWire(body, controls);
    } else if (body.isCx() || body.isCz()) {
      addProduct(body, controls);
    } else if (body.gate() == Gate.SWAP) {
      // A swap keeps the sum of its wires, and negates their difference.
      int a = body.wire(0);
      int b = body.wire(1);
      addBetween(
          List.of(Operation.cx(a, b, 2), Operation.cx(b, a, 2)),
          Operation.of(Gate.X12, b),
          controls);
    } else if (body.isLinear()) {
      int[] places = Permutations.identity(body.arity());
      addAll(
          LinearMaps.steinerGauss(body.map(), places, Device.full(places.length)), body, controls);
    } else if (body.gate().arguments() == Gate.Arguments.GADGET) {
      addGadget(body, controls);
    } else if (body.isDiagonal()) {
      steps.addAll(terms(body, controls));
    } else {
      addUnitary(body, controls);
    }
  }

  private List<Step> cheapest(List<List<Operation>> ways) {
    return Collections.min(
        ways.stream().map(gates -> of(gates, target)).toList(),
        Comparator.comparing(
            way -> Choice.price(Sharing.lower(way, List.of(), target).operations(), target)));
  }

  /** Adds gates on wires from 0, which stand for those of the body. */
  private void addAll(Fragment gates, Operation body, List<Control> controls) {
    gates
        .mapWires(body::wire)
        .controlledBy(controls)
        .operations()
        .forEach(op -> add(op.body(), op.controls()));
  }

  private void addBetween(List<Operation> change, Operation body, List<Control> controls) {
    change.forEach(op -> steps.add(new Step.Plain(op)));
    add(body, controls);
    Lists.reverse(change).forEach(op -> steps.add(new Step.Plain(op.inverse())));
  }

  private void addOneWire(Operation body, List<Control> controls) {
    int wire = body.wire(0);
    if (body.isAffine()) {
      int shift = body.shift()[0];
      // t → s − t keeps the level −s.
      if (body.map().get(0, 0) == 2) {
        steps.add(Term.exchange(controls, wire, (4 - shift) % 3, (5 - shift) % 3));
      } else if (shift != 0) {
        steps.add(Term.shift(controls, wire, shift));
      }
      return;
    }
    List<Operation> parts =
        body.isDiagonal()
            ? List.of(body)
            : body.diagonalized().orElseGet(() -> inEigenbasis(body)).operations();
    int middle = parts.size() / 2;
    Term term =
        lifted(parts.get(middle).phases(), wire, controls).inBasis(parts.subList(0, middle));
    if (!term.waves().isEmpty() || !term.phase().isZero()) {
      steps.add(term);
    }
  }

  /** Returns three phases as a term, of determinant 1 and with a level at rest if they allow. */
  private Term lifted(List<Angle> given, int wire, List<Control> controls) {
    List<Angle> phases = new ArrayList<>(centred(given));
    Angle sum = phases.stream().reduce(Angle.ZERO, Angle::plus);
    if (!isNegligible(sum, target)) {
      return Term.table(controls, wire, phases);
    }
    for (int level = 0; level < 3; level++) {
      Angle next = phases.get((level + 1) % 3);
      // Two phases change, by up to the one that goes.
      if (isNegligible(phases.get(level), target)) {
        phases.set(level, Angle.ZERO);
        phases.set((level + 2) % 3, next.negate());
        break;
      }
    }
    Wave wave = Wave.of(phases::get);
    return Term.diagonal(controls, wire, wave.isZero() ? List.of() : List.of(wave));
  }

  /** Returns the same phases modulo 2π, each small, and with a sum between −π and π. */
  private static List<Angle> centred(List<Angle> given) {
    double turn = 2 * Math.PI;
    double[] phases =
        given.stream().mapToDouble(a -> Math.IEEEremainder(a.constant(), turn)).toArray();
    long turns = (long) Math.rint(Arrays.stream(phases).sum() / turn);
    for (; turns != 0; turns -= Long.signum(turns)) {
      int farthest = Doubles.indexOf(phases, turns > 0 ? Doubles.max(phases) : Doubles.min(phases));
      phases[farthest] -= Long.signum(turns) * turn;
    }
    return IntStream.range(0, phases.length)
        .mapToObj(i -> given.get(i).plus(-given.get(i).constant()).plus(phases[i]))
        .toList();
  }

  /** Modulo 3, the product of a and b is [a = b] − [a = −b]. */
  private void addProduct(Operation body, List<Control> controls) {
    int wire = body.wire(1);
    double angle = body.power() == 1 ? Wave.THIRD : -Wave.THIRD;
    Term term =
        Term.diagonal(
            controls,
            wire,
            List.of(
                Wave.peak(0, Angle.of(-angle)).withOffset(Map.of(body.wire(0), 1)),
                Wave.peak(0, Angle.of(angle)).withOffset(Map.of(body.wire(0), 2))));
    steps.add(body.isCx() ? term.inBasis(List.of(Operation.of(Gate.H, wire))) : term);
  }

  private void addGadget(Operation body, List<Control> controls) {
    List<Operation> parts = body.diagonalized().orElse(Fragment.of(body)).operations();
    List<Operation> change = new ArrayList<>(parts.subList(0, parts.size() / 2));
    for (Term term : terms(parts.get(parts.size() / 2), controls)) {
      Wave wave = term.waves().isEmpty() ? Wave.of(level -> Angle.ZERO) : term.waves().get(0);
      wave.offset()
          .forEach((wire, multiple) -> change.add(Operation.cx(wire, term.target(), multiple)));
      addBetween(
          change,
          Operation.diagonal(Lists.transform(wave.phases(), term.phase()::plus), term.target()),
          controls);
    }
  }

  /** Returns a term for each wire of a diagonal that is the last of some parities. */
  private List<Term> terms(Operation diagonal, List<Control> controls) {
    int[] wires = diagonal.wires();
    PhasePolynomial polynomial =
        PhasePolynomial.of(List.of(diagonal.mapWires(diagonal::positionOf)));
    SortedMap<Integer, List<Wave>> waves = new TreeMap<>(Comparator.reverseOrder());
    for (Parity parity : polynomial.terms().keySet().stream().sorted(GrayOrder::compare).toList()) {
      Map<Integer, Integer> offset = new HashMap<>();
      IntStream.range(0, parity.weight() - 1)
          .forEach(i -> offset.put(wires[parity.wire(i)], parity.coefficient(i)));
      Coefficient coefficient = polynomial.coefficient(parity);
      waves
          .computeIfAbsent(parity.lastWire(), wire -> new ArrayList<>())
          .add(Wave.of(level -> coefficient.timesOmega(level).re().times(-2)).withOffset(offset));
    }
    Angle phase = isNegligible(polynomial.phase(), target) ? Angle.ZERO : polynomial.phase();
    if (waves.isEmpty() && !phase.isZero()) {
      waves.put(0, List.of());
    }
    return waves.entrySet().stream()
        .map(
            each ->
                Term.diagonal(controls, wires[each.getKey()], each.getValue())
                    .withPhase(each.getKey().equals(waves.lastKey()) ? phase : Angle.ZERO))
        .toList();
  }

  private void addUnitary(Operation body, List<Control> controls) {
    Optional<Fragment> named =
        new Recogniser(distance -> Math.abs(distance) <= ErrorBudget.NOISE)
            .recognise(body.matrix(), body.arity());
    if (named.isPresent()) {
      addAll(named.get(), body, controls);
    } else {
      List<Operation> parts = inEigenbasis(body).operations();
      addBetween(parts.subList(0, 1), parts.get(1), controls);
    }
  }

  private static Fragment inEigenbasis(Operation body) {
    ComplexMatrix basis = Eigenvectors.ofUnitary(body.matrix());
    double[] phases = Blocks.phases(basis.adjoint().times(body.matrix()).times(basis));
    return Fragment.of(
            Operation.diagonal(
                centred(Arrays.stream(phases).mapToObj(Angle::of).toList()), body.wires()))
        .conjugatedBy(List.of(Operation.unitary(basis.adjoint(), body.wires())));
  }
}
