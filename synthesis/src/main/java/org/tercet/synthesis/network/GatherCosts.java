package org.tercet.synthesis.network;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;

/**
 * How many CX it takes to gather a parity on one wire, by the bit mask of the wires it lies on: one
 * for each edge of a Steiner tree, and one more for each bystander in the tree.
 *
 * <p>Where the work allows, a table holds the exact figures. Otherwise they come from a minimum
 * spanning tree of the distances. Either way, some CX lowers any cost that is not zero.
 */
public final class GatherCosts {
  /** The most wires, which leaves a byte for the cost beside a mask. */
  public static final int WIRES = 56;

  /** The table has a byte for each set of wires, so this keeps it to four megabytes. */
  private static final int TABLE_WIRES = 22;

  /** Keeps scores in their range. Past it, an edge is avoided wherever it can be. */
  private static final double MOST_SURCHARGE = 50;

  private final double[][] surcharges;
  private final long[] neighbors;
  private final boolean complete;
  private final byte[] table;
  private final AtomicLongArray cache;

  public GatherCosts(Device device, long work) {
    int wires = device.size();
    neighbors = new long[wires];
    Arrays.setAll(
        neighbors, wire -> Arrays.stream(device.neighbors(wire)).mapToLong(w -> 1L << w).sum());
    complete = device.isComplete();
    surcharges = new double[device.hasEdgeErrors() ? wires : 0][wires];
    double typical = Weights.typical(device);
    for (int a = 0; a < surcharges.length; a++) {
      for (int b : device.neighbors(a)) {
        surcharges[a][b] = Math.min(Weights.of(device, a, b) / typical - 1, MOST_SURCHARGE);
      }
    }
    boolean tabulate =
        !complete && wires <= TABLE_WIRES && (wires <= 12 || (long) wires << (wires + 4) <= work);
    table = tabulate ? exactCosts() : new byte[0];
    cache = new AtomicLongArray(complete || tabulate ? 0 : work < 10_000_000 ? 1 << 12 : 1 << 18);
  }

  int wires() {
    return neighbors.length;
  }

  /** Returns a number above every cost: a spanning tree is at most twice a Steiner tree. */
  int limit() {
    return 4 * wires();
  }

  /** Returns by how many typical gates a move is dearer than one, given the edges' error rates. */
  double surcharge(int move) {
    return surcharges.length == 0 ? 0 : surcharges[Moves.control(move)][Moves.target(move)];
  }

  long neighbors(int wire) {
    return neighbors[wire];
  }

  /** Returns about how many units of work one look-up takes. */
  public int lookupWork() {
    return cache.length() > 0 ? wires() / 2 : table.length > 1 << 18 ? 4 : 3;
  }

  int of(long mask) {
    if (complete) {
      return Long.bitCount(mask) - 1;
    }
    return table.length > 0 ? table[(int) mask] : cached(mask);
  }

  /**
   * Returns the cost of gathering on the wire with the bit {@code root}, or on any if that is 0.
   */
  public int onto(long mask, long root) {
    return of(mask | root) + Long.bitCount(root & ~mask);
  }

  private int cached(long mask) {
    int slot = (int) ((mask * 0x9E3779B97F4A7C15L) >>> 40) & (cache.length() - 1);
    long entry = cache.getOpaque(slot);
    if (entry >>> 8 != mask) {
      entry = mask << 8 | spanningCost(mask);
      cache.setOpaque(slot, entry);
    }
    return (int) entry & 0xFF;
  }

  /** Prim's algorithm, in which a link of d edges costs 2d − 1. */
  private int spanningCost(long mask) {
    int cost = 0;
    long joined = Long.lowestOneBit(mask);
    long near = around(joined);
    while (joined != mask) {
      long missing = mask & ~joined;
      long reach = near;
      for (long seen = joined; (reach & missing) == 0; cost += 2) {
        long rim = reach & ~seen;
        seen |= reach;
        reach |= around(rim);
      }
      long next = (near & missing) != 0 ? near & missing : Long.lowestOneBit(reach & missing);
      cost += Long.bitCount(next);
      joined |= next;
      near |= around(next);
    }
    return cost;
  }

  private long around(long mask) {
    long around = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      around |= neighbors[Long.numberOfTrailingZeros(rest)];
    }
    return around;
  }

  /** Marks the connected sets, and then finds the smallest one around each set. */
  private byte[] exactCosts() {
    byte[] sizes = new byte[1 << wires()];
    Arrays.fill(sizes, Byte.MAX_VALUE);
    for (int wire = 0; wire < wires(); wire++) {
      sizes[1 << wire] = 1;
    }
    for (int mask = 1; mask < sizes.length; mask++) {
      if (sizes[mask] != Byte.MAX_VALUE) {
        for (long rest = around(mask) & ~(long) mask; rest != 0; rest &= rest - 1) {
          sizes[mask | (int) Long.lowestOneBit(rest)] = (byte) (sizes[mask] + 1);
        }
      }
    }
    for (int bit = 1; bit < sizes.length; bit *= 2) {
      for (int mask = bit; mask < sizes.length; mask = (mask + 1) | bit) {
        sizes[mask - bit] = (byte) Math.min(sizes[mask - bit], sizes[mask]);
      }
    }
    for (int mask = 1; mask < sizes.length; mask++) {
      sizes[mask] = (byte) (2 * sizes[mask] - Integer.bitCount(mask) - 1);
    }
    return sizes;
  }
}
