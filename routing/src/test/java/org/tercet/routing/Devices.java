package org.tercet.routing;

import java.util.List;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.RandomGraphs;

/** Seeded connected devices. Half are of the shapes on which routers tend to fail. */
public final class Devices {
  private static final List<String> SHAPES = List.of("line", "star", "ring", "full");

  private Devices() {}

  public static Device any(int size, RandomCircuits source) {
    int shape = source.random().nextInt(2 * SHAPES.size());
    return shape < SHAPES.size() && size >= 3
        ? Device.parse(SHAPES.get(shape) + ":" + size)
        : Device.of("random", size, RandomGraphs.connectedEdges(size, source));
  }
}
