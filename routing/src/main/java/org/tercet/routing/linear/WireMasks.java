package org.tercet.routing.linear;

import org.tercet.routing.Device;

/** A device of at most 64 wires, on which a set of wires is the bits of a long. */
final class WireMasks {

  /** Half a megabyte for each thread, which a core's own cache can hold. */
  private static final int CACHE_BITS = 16;

  /** Each entry holds 56 bits of a question's hash, and its answer. */
  private static final ThreadLocal<long[]> CACHE =
      ThreadLocal.withInitial(() -> new long[1 << CACHE_BITS]);

  final int size;
  final boolean complete;
  private final long[] neighbors;

  /** The neighbours of every set of wires within one byte. */
  private final long[] byteNeighbors;

  private final long fingerprint;

  WireMasks(Device device) {
    size = device.size();
    complete = device.isComplete();
    neighbors = new long[size];
    byteNeighbors = new long[(size + 7) / 8 * 256];
    long hash = 0;
    for (int wire = 0; wire < size; wire++) {
      for (int other : device.neighbors(wire)) {
        neighbors[wire] |= 1L << other;
      }
      hash = mix(hash + neighbors[wire]);
      int bit = 1 << wire % 8;
      for (int at = wire / 8 * 256, end = at + bit; at < end; at++) {
        byteNeighbors[at + bit] = byteNeighbors[at] | neighbors[wire];
      }
    }
    fingerprint = hash;
  }

  /** Scrambles bits one to one, as SplitMix64 does. */
  static long mix(long bits) {
    long x = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    x = (x ^ x >>> 27) * 0x94D049BB133111EBL;
    return x ^ x >>> 31;
  }

  long neighbors(int wire) {
    return neighbors[wire];
  }

  private long around(long wires) {
    long around = 0;
    long rest = wires;
    for (int at = 0; rest != 0; at += 256, rest >>>= 8) {
      around |= byteNeighbors[at + (int) (rest & 255)];
    }
    return around;
  }

  /** Measures Steiner trees within a connected set of wires. It serves the thread that made it. */
  final class Trees {
    private final long[] cache = CACHE.get();
    private final long[] layers = new long[size + 1];
    private long region;
    private long salt;

    void confineTo(long wires) {
      region = wires;
      salt = mix(wires + fingerprint);
    }

    /** Returns the CX that take a vector with this support to the root, or to any wire if 0. */
    int clearingCost(long support, long root) {
      return 2 * size(support | root) - Long.bitCount(support) - 1;
    }

    /** Returns the wires without any one of which the region stays connected. */
    long removable() {
      long removable = 0;
      for (long rest = region; rest != 0; rest &= rest - 1) {
        long others = region ^ Long.lowestOneBit(rest);
        if (size(others) == Long.bitCount(others)) {
          removable |= Long.lowestOneBit(rest);
        }
      }
      return removable;
    }

    /** Returns the sum of the distances between the wires of a connected set, each pair twice. */
    int spread(long wires) {
      long hash = mix(wires - fingerprint);
      int slot = (int) hash & (1 << CACHE_BITS) - 1;
      if ((cache[slot] ^ hash) >>> 20 != 0) {
        int sum = 0;
        for (long rest = wires; rest != 0; rest &= rest - 1) {
          for (long near = Long.lowestOneBit(rest); near != wires; near |= around(near) & wires) {
            sum += Long.bitCount(wires & ~near);
          }
        }
        cache[slot] = hash >>> 20 << 20 | sum;
      }
      return (int) cache[slot] & (1 << 20) - 1;
    }

    private int size(long terminals) {
      if (complete) {
        return Long.bitCount(terminals);
      }
      long hash = mix(terminals ^ salt);
      int slot = (int) hash & (1 << CACHE_BITS) - 1;
      long entry = cache[slot];
      if ((entry ^ hash) >>> 8 != 0) {
        entry = (hash & -256L) | Long.bitCount(grow(terminals));
        cache[slot] = entry;
      }
      return (int) entry & 255;
    }

    /** Joins the nearest terminals, again and again. */
    private long grow(long terminals) {
      long tree = Long.lowestOneBit(terminals);
      long fresh = tree;
      long reach = tree;
      while (true) {
        while (fresh != 0) {
          reach |= around(fresh);
          fresh = reach & terminals & ~tree;
          tree |= fresh;
        }
        long missing = terminals & ~tree;
        if (missing == 0) {
          return tree;
        }
        int depth = 0;
        long seen = reach & region;
        layers[0] = seen & ~tree;
        long next = around(layers[0]) & region & ~seen;
        while ((next & missing) == 0) {
          seen |= next;
          layers[++depth] = next;
          next = around(next) & region & ~seen;
        }
        for (long goal = next & missing; depth >= 0; depth--) {
          goal = busiest(around(goal) & layers[depth], missing);
          fresh |= goal;
        }
        tree |= fresh;
      }
    }

    private long busiest(long choices, long missing) {
      long best = 0;
      int most = -1;
      for (long rest = choices; rest != 0; rest &= rest - 1) {
        int touched = Long.bitCount(neighbors[Long.numberOfTrailingZeros(rest)] & missing);
        if (touched > most) {
          most = touched;
          best = Long.lowestOneBit(rest);
        }
      }
      return best;
    }
  }
}
