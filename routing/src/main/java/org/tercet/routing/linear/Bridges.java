package org.tercet.routing.linear;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.AffineMap;
import org.tercet.routing.Device;
import org.tercet.routing.graph.LightPaths;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.graph.Weights;

/** Puts one gate on a device's edges, and leaves every wire where it was. */
public final class Bridges {
  private Bridges() {}

  /**
   * Returns gates on the device's edges that equal a linear gate or a CZ. Other gates, and a CX or
   * CZ on an edge, stay as they are.
   */
  public static List<Operation> route(Operation op, Device device) {
    if (op.isCx()) {
      return cx(path(op, device), op.power());
    } else if (!op.isEntangling() || (op.isCz() && device.areAdjacent(op.wire(0), op.wire(1)))) {
      return List.of(op);
    } else if (op.gate() == Gate.SWAP) {
      return swap(path(op, device));
    } else if (op.isLinear()) {
      return resynthesize(List.of(op), Patch.around(device, op.wires()), new SteinerGauss());
    }
    return op.isCz() ? routeAll(czByCx(op), device) : List.of(op);
  }

  /** Returns the path of least error, on which the end edges take half the gates of the others. */
  private static int[] path(Operation op, Device device) {
    int from = op.wire(0);
    int to = op.wire(1);
    if (!device.hasEdgeErrors() || device.areAdjacent(from, to)) {
      return device.path(from, to);
    }
    LightPaths search =
        new LightPaths(device, (a, b) -> (a == from || b == to ? 1 : 2) * Weights.of(device, a, b));
    search.addSource(from);
    return search
        .ways()
        .filter(way -> way.wire() == to)
        .findFirst()
        .map(LightPaths.Way::wires)
        .orElseGet(() -> device.path(from, to));
  }

  public static List<Operation> routeAll(List<Operation> operations, Device device) {
    List<Operation> routed = new ArrayList<>();
    operations.forEach(op -> routed.addAll(route(op, device)));
    return routed;
  }

  /** Returns new gates for the map of linear operations that lie inside a patch. */
  public static List<Operation> resynthesize(
      List<Operation> linear, Patch patch, LinearSynthesizer synthesizer) {
    return patch.toOuter(
        synthesizer.synthesize(
            AffineMap.of(patch.toInner(linear), patch.size()).matrix(), patch.device()));
  }

  /** Returns a CZ as one CX between Fourier gates, since HXH† = Z. */
  public static List<Operation> czByCx(Operation cz) {
    return cz.decomposition().orElseThrow().operations();
  }

  /**
   * Returns a CX from the first wire of a path of d edges to its last, in 4(d − 1) CX if d is over
   * 1: add the sum of the wires before the target, then take away that of the wires between.
   */
  private static List<Operation> cx(int[] path, int power) {
    List<Operation> gates = new ArrayList<>();
    int last = path.length - 1;
    for (int first = 0; first < Math.min(2, last); first++) {
      for (int i = first; i < last - 1; i++) {
        gates.add(Operation.cx(path[i], path[i + 1], 1));
      }
      gates.add(Operation.cx(path[last - 1], path[last], first == 0 ? power : -power));
      for (int i = last - 2; i >= first; i--) {
        gates.add(Operation.cx(path[i], path[i + 1], -1));
      }
    }
    return gates;
  }

  /** Returns the exchange of a path's ends, in 3(2d − 1) CX. */
  private static List<Operation> swap(int[] path) {
    List<Operation> gates = new ArrayList<>();
    int edges = path.length - 1;
    for (int step = 0; step < 2 * edges - 1; step++) {
      int i = Math.min(step, 2 * edges - 2 - step);
      gates.addAll(swap(path[i], path[i + 1]));
    }
    return gates;
  }

  /** Returns the exchange of two wires, in three CX. */
  public static List<Operation> swap(int a, int b) {
    return Operation.of(Gate.SWAP, a, b).decomposition().orElseThrow().operations();
  }
}
