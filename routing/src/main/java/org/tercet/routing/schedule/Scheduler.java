package org.tercet.routing.schedule;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Circuit;
import org.tercet.ir.Commutation;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/**
 * Reorders commuting gates to lower the entangling depth, in O(n log n).
 *
 * <p>Each gate in turn goes to the first layer that it can reach by commuting, and that has room.
 * The result is then packed towards its end and back, which closes gaps: the double justification
 * of Valls, Ballestín and Quintanilla (Eur. J. Oper. Res. 165, 2005).
 */
public final class Scheduler {
  /** How many gaps a gate tries before it goes on top of its wires, which keeps the time linear. */
  private static final int PROBES = 64;

  private Scheduler() {}

  /** Returns the same gates in a cheaper order, or else the circuit itself. */
  public static Circuit schedule(Circuit circuit, Device device, CostModel model) {
    List<Operation> given = circuit.operations();
    List<Operation> early = pack(given, circuit.qutrits());
    List<Operation> late = Lists.reverse(pack(Lists.reverse(early), circuit.qutrits()));
    List<Operation> best = model.cheaper(given, pack(late, circuit.qutrits()), device);
    return best.equals(given) ? circuit : circuit.withOperations(best);
  }

  /** Returns the operations layer by layer. */
  private static List<Operation> pack(List<Operation> operations, int qutrits) {
    Track[] tracks = new Track[qutrits];
    Arrays.setAll(tracks, wire -> new Track());
    Commutation commutation = Commutation.of(operations);
    long[] order = new long[operations.size()];
    for (int index = 0; index < order.length; index++) {
      Operation op = operations.get(index);
      Track[] own = new Track[op.arity()];
      int layer = 0;
      for (int i = 0; i < own.length; i++) {
        own[i] = tracks[op.wire(i)];
        own[i].enter(commutation.run(index, i));
        layer = Math.max(layer, own[i].floor);
      }
      boolean takesLayer = op.isEntangling();
      layer = takesLayer ? firstFree(own, layer) : layer;
      for (Track track : own) {
        track.top = Math.max(track.top, takesLayer ? layer + 1 : layer);
        if (takesLayer) {
          track.taken.put(layer, layer + 1);
        }
      }
      order[index] = ((2L * layer + (takesLayer ? 1 : 0)) << Integer.SIZE) | index;
    }
    Arrays.sort(order);
    return Arrays.stream(order).mapToObj(key -> operations.get((int) key)).toList();
  }

  private static int firstFree(Track[] tracks, int floor) {
    int layer = floor;
    for (int probe = 0; probe < PROBES; probe++) {
      int tried = layer;
      for (Track track : tracks) {
        layer = track.freeFrom(layer);
      }
      if (layer == tried) {
        return layer;
      }
    }
    for (Track track : tracks) {
      layer = Math.max(layer, track.top);
    }
    return layer;
  }

  /** The layers of one wire's latest gates, which commute there and lie from floor to below top. */
  private static final class Track {
    int run = -1;
    int floor;
    int top;

    /** Leads from each layer in use to a later one, with none free between them. */
    Map<Integer, Integer> taken = new HashMap<>();

    void enter(int next) {
      if (next != run) {
        run = next;
        floor = top;
        taken = new HashMap<>();
      }
    }

    int freeFrom(int layer) {
      int free = layer;
      for (Integer next = taken.get(free); next != null; next = taken.get(free)) {
        free = next;
      }
      for (int passed = layer; passed != free; ) {
        passed = requireNonNull(taken.put(passed, free));
      }
      return free;
    }
  }
}
