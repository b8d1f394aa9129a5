package org.tercet.routing.graph;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.routing.Device;

/**
 * Dijkstra's search, one wire at a time, from sources that can be added on the way. It keeps maps,
 * so a short search is cheap on a large device.
 */
public final class LightPaths {
  /** Gives the weight of a step: above 0, and infinite for one that is not allowed. */
  @FunctionalInterface
  public interface StepWeight {
    double of(int from, int to);
  }

  /**
   * The lightest known way to a wire.
   *
   * @param before null at a source
   */
  public record Way(int wire, double weight, int steps, @Nullable Way before) {
    /** Returns the wires from the source to the end. */
    public int[] wires() {
      int[] wires = new int[steps + 1];
      for (Way way = this; way != null; way = way.before) {
        wires[way.steps] = way.wire;
      }
      return wires;
    }
  }

  private final Device device;
  private final StepWeight weight;
  private final Map<Integer, Way> lightest = new HashMap<>();
  private final PriorityQueue<Way> open =
      new PriorityQueue<>(Comparator.comparingDouble(Way::weight).thenComparingInt(Way::wire));

  public LightPaths(Device device, StepWeight weight) {
    this.device = device;
    this.weight = weight;
  }

  /** Returns the ways from a wire to all that it is connected to, the lightest first. */
  public static Stream<Way> from(Device device, int source) {
    LightPaths search = new LightPaths(device, (a, b) -> Weights.of(device, a, b));
    search.addSource(source);
    return search.ways();
  }

  public void addSource(int wire) {
    offer(new Way(wire, 0, 0, null));
  }

  /** Goes on with the search for as long as the stream is read. */
  public Stream<Way> ways() {
    return Stream.iterate(next(), Optional::isPresent, last -> next()).map(Optional::orElseThrow);
  }

  private Optional<Way> next() {
    while (!open.isEmpty()) {
      Way way = open.remove();
      if (way.weight == requireNonNull(lightest.get(way.wire)).weight) {
        for (int to : device.neighbors(way.wire)) {
          offer(new Way(to, way.weight + weight.of(way.wire, to), way.steps + 1, way));
        }
        return Optional.of(way);
      }
    }
    return Optional.empty();
  }

  private void offer(Way way) {
    Way known = lightest.get(way.wire);
    if (way.weight < (known == null ? Double.POSITIVE_INFINITY : known.weight)) {
      lightest.put(way.wire, way);
      open.add(way);
    }
  }
}
