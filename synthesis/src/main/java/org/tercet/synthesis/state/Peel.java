package org.tercet.synthesis.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/**
 * A step that frees one wire. Where k wires have a Schmidt rank r ≤ 3<sup>k−1</sup> against the
 * rest, a gate on them alone takes one of them to |0⟩. That is 4r·3<sup>k−1</sup> real conditions,
 * and a CX brings 12 parameters, so a fit takes r·3<sup>k−2</sup> CX.
 *
 * @param wires the wire to free, and then the others, each after a neighbour
 * @param swaps what brings them together
 * @param seating where all wires sit after that
 */
record Peel(int[] wires, int rank, List<Operation> swaps, Seating seating) {
  /** The most wires of a peel. Five already take thousands of CX. */
  static final int WIDEST = 5;

  /** A fit of more CX takes minutes. */
  static final int LONGEST_FIT = 81;

  /** Higher ranks are costly to look for, and are taken only where every state has them. */
  private static final int HIGHEST_RANK = 27;

  /** What a gap between the remaining wires costs later: a step onto a zero wire. */
  private static final int GAP_CX = 2;

  /** Returns the CX that it takes to free one of some wires of a generic state with this rank. */
  static int price(int wires, int rank) {
    int fitted = rank * Trits.states(wires - 2);
    return fitted <= LONGEST_FIT ? fitted : 4 * (unitaryPrice(wires - 1) + Trits.states(wires - 1));
  }

  static int unitaryPrice(int wires) {
    return (int)
        CostModel.fewestGates().estimate(Gate.U, Device.full(wires), Permutations.identity(wires));
  }

  /** Returns the CX of the gate itself. */
  int price() {
    return price(wires.length, rank);
  }

  /** Returns the same, but one CX for two wires, as in a GHZ state. */
  int hope() {
    return wires.length == 2 ? 1 : price();
  }

  /** Returns those of the swaps too, and of the gaps that the peel leaves among some wires. */
  int outlook(int[] all) {
    int[] rest = Arrays.stream(all).filter(wire -> wire != wires[0]).toArray();
    return price() + Fragment.of(swaps).entanglers() + GAP_CX * seating.gaps(rest);
  }

  /**
   * Returns the peel with the best outlook, and of those the one that can start first.
   *
   * @param all the wires that are still entangled
   * @param ranks gives a side's rank, or any higher number than the given one
   */
  static Optional<Peel> best(int[] all, Seating seating, ToIntBiFunction<int[], Integer> ranks) {
    Comparator<Peel> order =
        Comparator.<Peel>comparingInt(peel -> peel.outlook(all))
            .thenComparingInt(peel -> seating.depth(peel.wires));
    Optional<Peel> best = Optional.empty();
    for (int size = 2; size <= Math.min(WIDEST, all.length); size++) {
      int generic = Trits.states(all.length - size);
      int room = Trits.states(size - 1);
      for (int[] side : Cuts.subsets(all, size)) {
        int most = generic <= room ? generic : Math.min(room, HIGHEST_RANK);
        int toBeat = best.map(peel -> peel.outlook(all)).orElse(Integer.MAX_VALUE);
        while (most > 0 && price(size, most) > toBeat) {
          most--;
        }
        int rank = most > HIGHEST_RANK ? most : most == 0 ? 1 : ranks.applyAsInt(side, most);
        if (rank <= most) {
          best = Stream.concat(best.stream(), ways(side, rank, seating)).min(order);
        }
      }
    }
    return best;
  }

  private static Stream<Peel> ways(int[] side, int rank, Seating seating) {
    return Arrays.stream(side)
        .limit(seating.gaps(side) == 0 ? 1 : side.length)
        .boxed()
        .flatMap(
            anchor -> {
              Seating after = seating.copy();
              List<Operation> swaps = after.gather(anchor, side);
              return Arrays.stream(side)
                  .mapToObj(freed -> new Peel(after.outwards(freed, side), rank, swaps, after));
            });
  }
}
