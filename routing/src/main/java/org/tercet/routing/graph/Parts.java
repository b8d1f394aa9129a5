package org.tercet.routing.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.Device;

/** The connected parts of a device. A wire without an edge is a part of its own. */
public final class Parts {
  private Parts() {}

  /** Returns each part's wires, ascending: the largest part first, and of equals the lowest. */
  public static List<int[]> of(Device device) {
    if (device.isComplete()) {
      return List.of(Permutations.identity(device.size()));
    }
    List<int[]> parts = new ArrayList<>();
    boolean[] seen = new boolean[device.size()];
    int[] queue = new int[device.size()];
    for (int root = 0; root < device.size(); root++) {
      if (!seen[root]) {
        seen[root] = true;
        queue[0] = root;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
          for (int next : device.neighbors(queue[head])) {
            if (!seen[next]) {
              seen[next] = true;
              queue[tail++] = next;
            }
          }
        }
        parts.add(Arrays.stream(queue, 0, tail).sorted().toArray());
      }
    }
    parts.sort(Comparator.comparingInt(part -> -part.length));
    return parts;
  }

  /** Returns the most wires that a circuit can use. */
  public static int room(Device device) {
    return of(device).get(0).length;
  }

  /** Returns, for example, "6 wires, 4 edges; the largest connected part has 4 wires". */
  public static String describe(Device device) {
    List<int[]> parts = of(device);
    long idle = parts.size() == 1 ? 0 : parts.stream().filter(part -> part.length == 1).count();
    return Words.count(device.size() - idle, "wire")
        + ", "
        + Words.count(device.edgeCount(), "edge")
        + (idle == 0 ? "" : ", and " + Words.count(idle, "wire number") + " without an edge")
        + (parts.size() - idle <= 1
            ? ""
            : "; the largest connected part has " + Words.count(parts.get(0).length, "wire"));
  }
}
