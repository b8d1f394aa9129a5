package org.tercet.routing.swap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/** Moves a circuit's wires on a device so that those which share gates are close. */
public final class Placement {

  /** Bounds the runs on a small circuit, where the work would pay for thousands. */
  private static final int MOST_TRIES = 32;

  /** The search for a fit gets at most this much work for each wire and each place. */
  private static final long FIT_WORK = 100_000;

  private Placement() {}

  /**
   * Returns an equal circuit, relabelled alike at both ends if that brings its wires closer. An
   * annealed placement competes with one that {@link #embed fits}.
   */
  public static Circuit place(Circuit circuit, Device device, Effort effort) {
    Circuit annealed =
        Workspace.of(circuit, device, true)
            .flatMap(space -> place(space, effort))
            .filter(placed -> isCloser(placed, circuit, device, effort))
            .orElse(circuit);
    return embed(annealed, device, effort);
  }

  /**
   * Returns the circuit relabelled so that all wires that share a gate are neighbours, if such a
   * placement is found and is cheaper. With error rates it is the best of many.
   */
  public static Circuit embed(Circuit circuit, Device device, Effort effort) {
    Interactions graph = Interactions.of(circuit);
    int[] pulses = new int[device.size()];
    int[] readouts = new int[device.size()];
    if (device.hasErrors()) {
      circuit.operations().stream().filter(Operation::isPulse).forEach(op -> pulses[op.wire(0)]++);
      Arrays.stream(circuit.measured()).forEach(wire -> readouts[wire]++);
    } else if (graph.fits(device)) {
      return circuit;
    }
    int[] wires =
        IntStream.range(0, device.size())
            .filter(wire -> graph.partners()[wire].length + pulses[wire] + readouts[wire] > 0)
            .toArray();
    if (wires.length > DistanceTable.WIDEST) {
      return circuit;
    }
    return Embeddings.find(
            graph,
            wires,
            device,
            (wire, at) ->
                pulses[wire] * device.pulseError(at) + readouts[wire] * device.readoutError(at),
            effort.withWork(Math.min(effort.work(), FIT_WORK * wires.length * device.size())))
        .map(circuit::relabel)
        .filter(placed -> isCheaper(placed, circuit, device, effort))
        .orElse(circuit);
  }

  private static boolean isCloser(Circuit placed, Circuit given, Device device, Effort effort) {
    return device.hasEdgeErrors()
        ? isCheaper(placed, given, device, effort)
        : spread(placed, device) < spread(given, device);
  }

  private static boolean isCheaper(Circuit placed, Circuit given, Device device, Effort effort) {
    return effort.model().price(placed, device).compareTo(effort.model().price(given, device)) < 0;
  }

  private static Optional<Circuit> place(Workspace space, Effort effort) {
    Interactions.Builder attraction = new Interactions.Builder(space.patch().size());
    Interactions.forEachPair(
        space.circuit(),
        (a, b, weight) ->
            attraction.add(space.patch().toInner(a), space.patch().toInner(b), weight));
    Annealer annealer = new Annealer(attraction.build(), DistanceTable.of(space.patch().device()));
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
    Interactions.forEachPair(circuit, (a, b, weight) -> sum[0] += weight * device.distance(a, b));
    return sum[0];
  }
}
