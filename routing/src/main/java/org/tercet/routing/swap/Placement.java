package org.tercet.routing.swap;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/** Moves a circuit's wires on a device so that those which share gates are close. */
public final class Placement {

  /** Bounds the runs on a small circuit, where the work would pay for thousands. */
  private static final int MOST_TRIES = 32;

  /** Each wire of a wider gate attracts only this many of the others. */
  private static final int MOST_PARTNERS = 8;

  private Placement() {}

  /** Returns an equal circuit, relabelled alike at both ends if that brings its wires closer. */
  public static Circuit place(Circuit circuit, Device device, Effort effort) {
    return Workspace.of(circuit, device, true)
        .map(
            space ->
                place(space, effort)
                    .filter(placed -> spread(placed, device) < spread(circuit, device))
                    .orElse(circuit))
        .orElse(circuit);
  }

  private static Optional<Circuit> place(Workspace space, Effort effort) {
    Annealer.Attraction attraction = new Annealer.Attraction(space.patch().size());
    forEachPair(
        space.circuit(),
        (a, b, weight) ->
            attraction.add(space.patch().toInner(a), space.patch().toInner(b), weight));
    Annealer annealer = new Annealer(attraction, DistanceTable.of(space.patch().device()));
    long work = Math.min(effort.work() / 2, annealer.usefulWork());
    int tries =
        (int)
            Math.min(Math.min(MOST_TRIES, space.patch().size()), effort.work() / Math.max(1, work));
    return IntStream.range(0, tries)
        .parallel()
        .mapToObj(index -> annealer.anneal(work, new SplittableRandom(effort.fork(index).seed())))
        .toList()
        .stream()
        .min(Comparator.comparingDouble(annealer::strain))
        .map(place -> space.circuit().relabel(space.toOuter(place)));
  }

  private static double spread(Circuit circuit, Device device) {
    double[] sum = {0};
    forEachPair(circuit, (a, b, weight) -> sum[0] += weight * device.distance(a, b));
    return sum[0];
  }

  private interface PairVisitor {
    void visit(int a, int b, double weight);
  }

  private static void forEachPair(Circuit circuit, PairVisitor visitor) {
    for (Operation op : circuit.operations()) {
      if (op.gate() == Gate.LINEAR) {
        Z3Matrix map = op.map();
        for (int row = 0; row < op.arity(); row++) {
          int[] support = map.row(row).support();
          for (int column : support) {
            if (column != row) {
              visitor.visit(op.wire(row), op.wire(column), 1.0 / support.length);
            }
          }
        }
      } else if (op.isEntangling()) {
        int partners = Math.min(op.arity() - 1, MOST_PARTNERS);
        for (int i = 0; i < op.arity() * partners; i++) {
          visitor.visit(
              op.wire(i / partners),
              op.wire((i / partners + 1 + i % partners) % op.arity()),
              1.0 / partners);
        }
      }
    }
  }
}
