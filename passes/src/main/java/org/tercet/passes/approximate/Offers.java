package org.tercet.passes.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Cliffords;
import org.tercet.synthesis.Diagonals;
import org.tercet.synthesis.States;
import org.tercet.synthesis.Unitaries;
import org.tercet.synthesis.direct.MatrixGates;

/**
 * Finds cheaper gates near a region: one gate, gadgets on one string, or a block on two wires.
 * Whatever proposes them, each is then measured by {@link Distance}.
 */
final class Offers {
  /** Past this, a matrix is near too many gates for one to be told from its entries. */
  private static final double RECOGNISABLE = 1e-3;

  /** Up to here a matrix is quickly multiplied out. A wider one is read only if it is given. */
  private static final int MATRIX_WIRES = 3;

  /** The region, with its wires renumbered from 0. */
  private final Fragment region;

  private final int width;
  private final Target target;

  Offers(Fragment region, Target target) {
    this.region = region;
    this.width = region.wires().length;
    this.target = target;
  }

  /** Returns the offers within a distance that take no search. */
  List<Offer> quick(double slack) {
    Operation first = region.operations().get(0);
    boolean alone = region.operations().size() == 1;
    List<Offer> offers = new ArrayList<>();
    if (areOnOneString(region.operations())) {
      offers.add(withoutGadgets());
    } else if (alone && first.gate() == Gate.CTRL) {
      offers.addAll(underControls(first, slack));
    } else if (first.gate() != Gate.STATE && (width <= MATRIX_WIRES || first.gate() == Gate.U)) {
      ComplexMatrix matrix = alone ? first.matrix() : Distance.matrix(region, width);
      offers.add(measured(Fragment.of()));
      offers.add(measured(new Fragment(List.of(), meanPhase(matrix))));
      recognised(matrix, slack).forEach(gates -> offers.add(measured(gates)));
    }
    if (alone && first.gate() == Gate.U) {
      asClifford(first).ifPresent(offers::add);
    }
    if (alone && first.gate() == Gate.DIAG && width > 1) {
      offers.add(truncated(first, slack));
    }
    offers.removeIf(offer -> offer.error() > slack);
    return offers;
  }

  /** Returns whether {@link #searched} has anything to search for. */
  boolean isSearchable() {
    Operation first = region.operations().get(0);
    return width > 1
        && (first.gate() == Gate.U
            || first.gate() == Gate.STATE
            || (width == 2 && superposes(region)));
  }

  /** Returns the fewest CX that a synthesis finds within a distance. */
  Optional<Offer> searched(double slack) {
    Operation first = region.operations().get(0);
    // What keeps to a line is easy to place on any device.
    Device device = Device.parse((target.device().isComplete() ? "full:" : "line:") + width);
    Target loose = target.withDevice(device).withFreeLayout(false).withSlack(slack);
    Fragment gates;
    try {
      gates =
          first.gate() == Gate.STATE
              ? States.synthesize(first.amplitudes(), first.wires(), loose.withFreeLayout(true))
              : region.operations().size() == 1
                  ? Unitaries.synthesize(first.matrix(), first.wires(), loose)
                  : Unitaries.synthesize(region.matrix(), Permutations.identity(width), loose);
    } catch (InputException tooWide) {
      return Optional.empty(); // The pipeline says so, with the gate's own wires.
    }
    return Optional.of(measured(gates));
  }

  private Offer measured(Fragment gates) {
    boolean isState = region.operations().get(0).gate() == Gate.STATE;
    return new Offer(
        gates,
        isState
            ? Distance.ofStates(region, gates, width)
            : Distance.ofUnitaries(region, gates, width),
        Estimates.cx(gates));
  }

  static boolean areOnOneString(List<Operation> gates) {
    return gates.stream().allMatch(op -> op.gate().arguments() == Gate.Arguments.GADGET)
        && gates.stream().map(Operation::string).distinct().count() == 1;
  }

  static boolean superposes(Fragment gates) {
    return !gates.operations().stream().allMatch(op -> op.isAffine() || op.isDiagonal());
  }

  /** A string has no eigenvalue that Z lacks, so one wire shows what gadgets of any width do. */
  private Offer withoutGadgets() {
    WeylString z = WeylString.parse("Z0");
    Fragment narrow =
        Fragment.of(
            region.operations().stream()
                .map(op -> Operation.gadget(op.gate(), op.angle(), z))
                .toList());
    Fragment phase = new Fragment(List.of(), middlePhase(narrow.matrix()));
    return new Offer(phase, Distance.ofUnitaries(narrow, phase, 1), 0);
  }

  /** Controls leave a distance as it is. A phase does not vanish under them, so it is no offer. */
  private List<Offer> underControls(Operation op, double slack) {
    Fragment body = Fragment.of(op.body());
    int[] wires = body.wires();
    List<Offer> offers = new ArrayList<>();
    for (Offer offer : new Offers(body.compact(), target).quick(slack)) {
      if (offer.gates().phase().isZero() && offer.gates().operations().size() <= 1) {
        Fragment gates = offer.gates().mapWires(wire -> wires[wire]).controlledBy(op.controls());
        offers.add(new Offer(gates, offer.error(), Estimates.cx(gates)));
      }
    }
    return offers;
  }

  private Optional<Offer> asClifford(Operation unitary) {
    Circuit alone = Circuit.builder(width).add(unitary).build();
    Circuit named = Cliffords.reveal(alone, target.withBudget(distance -> true));
    return named.equals(alone)
        ? Optional.empty()
        : Optional.of(measured(new Fragment(named.operations(), named.phase())));
  }

  private Offer truncated(Operation diag, double slack) {
    Fragment sparse = Fragment.of(Diagonals.truncate(diag, target.withSlack(slack)));
    return new Offer(
        sparse, Distance.ofDiagonals(diag, sparse.operations().get(0)), Estimates.cx(sparse));
  }

  /** Returns named gates, also with the noise taken out of a diagonal. */
  private List<Fragment> recognised(ComplexMatrix matrix, double slack) {
    List<Fragment> found = new ArrayList<>();
    Fragment gates = MatrixGates.within(Math.min(slack, RECOGNISABLE), matrix, width);
    if (gates.operations().stream().noneMatch(op -> op.gate() == Gate.U)) {
      Target loose = target.withSlack(slack / 2);
      found.add(
          new Fragment(
              gates.operations().stream()
                  .map(op -> op.gate() == Gate.DIAG ? Diagonals.truncate(op, loose) : op)
                  .toList(),
              gates.phase()));
      found.add(gates);
    }
    if (width == 2) {
      Stream.of(Gate.CZ, Gate.CZ2).forEach(cz -> found.add(asCz(cz, matrix, slack)));
    }
    return found;
  }

  /** Returns a CZ and the one-wire phases that best make up the rest of a matrix's diagonal. */
  private Fragment asCz(Gate gate, ComplexMatrix matrix, double slack) {
    Operation cz = Operation.of(gate, 0, 1);
    ComplexMatrix rest = matrix.times(cz.inverse().matrix());
    List<Angle> phases = IntStream.range(0, 9).mapToObj(x -> Angle.of(rest.arg(x, x))).toList();
    List<Angle> local =
        Diagonals.truncate(Operation.diagonal(phases, 0, 1), target.withSlack(slack)).phases();
    return new Fragment(
        List.of(
            cz,
            Operation.diagonal(List.of(local.get(0), local.get(3), local.get(6)), 0),
            Operation.diagonal(local.subList(0, 3), 1)),
        local.get(0).negate());
  }

  private static Angle meanPhase(ComplexMatrix matrix) {
    return Angle.of(
        StrictMath.atan2(
            IntStream.range(0, matrix.size()).mapToDouble(i -> matrix.im(i, i)).sum(),
            IntStream.range(0, matrix.size()).mapToDouble(i -> matrix.re(i, i)).sum()));
  }

  private static Angle middlePhase(ComplexMatrix diagonal) {
    double[] phases = IntStream.range(0, 3).mapToDouble(i -> diagonal.arg(i, i)).sorted().toArray();
    return Angle.of((phases[0] + phases[2]) / 2);
  }
}
