package org.tercet.simulator.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;

/**
 * A product of gates on some allowed inputs, with a bound on its error in operator norm.
 *
 * <p>The diagram is cut open at one level. The part above points to slots, and a gate at the cut
 * only changes what the slots hold. So a gate costs what its own levels do, however many wires
 * there are. No path from the top to a slot weighs more than 1.
 *
 * <p>The algebra bounds the error of each entry, and errs only where the factors' entries meet. A
 * wire is <i>superposed</i> unless each input leaves it on one level. With s such wires, a column
 * lies within one group of 3<sup>s</sup> rows, which has room for 3<sup>s</sup> independent
 * columns. So no row or column has more entries, and the error's norm is at most 3<sup>s</sup>
 * times its largest entry.
 */
final class Product {
  /** Two slots, to which two outputs of the wires above may lead for one input. */
  private record Fork(int first, int second) {}

  /** The level above: for each block of each of its slots, a slot here (or −1) and a weight. */
  private record Layer(
      int[] slots, double[] re, double[] im, Set<Fork> forks, @Nullable Layer above) {}

  private final Algebra algebra;
  private final int wires;
  private int level;
  private Edge[] slots = {Edge.ONE};
  private Set<Fork> forks = Set.of();
  private @Nullable Layer above;
  private final BitSet superposed = new BitSet();

  /** No row or column has more than 3 to this power of entries. */
  private int spread;

  private double error;

  /** Starts with the identity. */
  Product(Algebra algebra, int wires) {
    this.algebra = algebra;
    this.wires = wires;
  }

  /** Starts with a product that is known, with its superposed wires and its error. */
  Product(Algebra algebra, int wires, Edge start, BitSet superposed, double error) {
    this(algebra, wires);
    this.superposed.or(superposed);
    this.error = error;
    spread = superposed.cardinality();
    hold(new Edge[] {start});
  }

  Product copy() {
    Product copy = new Product(algebra, wires);
    copy.level = level;
    copy.slots = slots;
    copy.forks = forks;
    copy.above = above;
    copy.superposed.or(superposed);
    copy.spread = spread;
    copy.error = error;
    return copy;
  }

  /** Returns a bound on the distance from the exact product. */
  double error() {
    return error;
  }

  /** Returns a bound on the number of entries in a row or a column. */
  double entriesPerRow() {
    return Math.pow(3, spread);
  }

  boolean isSuperposed(int wire) {
    return superposed.get(wire);
  }

  /** Applies a gate after the others. That changes no wire's odds but those that it moves. */
  void append(Factor gate) {
    cutAtTopOf(gate);
    boolean plain = gate.monomial() && superposed.isEmpty();
    for (int i = 0; !plain && i < gate.moved().length; i++) {
      superposed.set(gate.moved()[i]);
    }
    spread = superposed.cardinality();
    hold(
        Arrays.stream(slots).map(slot -> algebra.multiply(gate.edge(), slot)).toArray(Edge[]::new));
    error += gate.error();
    if (!plain) {
      examine(gate.moved());
    }
  }

  /** Applies a gate before the others. Unless it is monomial, any wire may become superposed. */
  void prepend(Factor gate) {
    Edge[] changed = slotsBefore(gate);
    spread += gate.monomial() ? 0 : gate.moved().length;
    hold(changed);
    error += gate.error();
    if (!gate.monomial()) {
      examine(Permutations.identity(wires));
    }
  }

  /** Returns what the slots would hold after {@link #prepend}. */
  Edge[] slotsBefore(Factor gate) {
    cutAtTopOf(gate);
    return Arrays.stream(slots)
        .map(slot -> algebra.multiply(slot, gate.edge()))
        .toArray(Edge[]::new);
  }

  /** Returns the operators from a level down, which the caller must not change. */
  Edge[] slots(int from) {
    while (level != from) {
      if (level < from) {
        lower();
      } else {
        raise();
      }
    }
    return slots;
  }

  /** Returns the operators below the present cut. */
  Edge[] slots() {
    return slots;
  }

  private void cutAtTopOf(Factor gate) {
    Node top = gate.edge().node();
    slots(top == Node.IDENTITY ? level : top.level);
  }

  private void hold(Edge[] changed) {
    double worst = 0;
    for (int i = 0; i < changed.length; i++) {
      worst = Math.max(worst, changed[i].error());
      changed[i] = changed[i].exact();
    }
    slots = changed;
    error += worst * entriesPerRow();
  }

  /** Finds out which of some ascending wires are superposed, where that of the others is known. */
  private void examine(int[] some) {
    for (int wire : some) {
      slots(wire);
      boolean splits = forks.stream().anyMatch(fork -> splits(fork.first, fork.second));
      for (int slot = 0; !splits && slot < slots.length; slot++) {
        splits = splits(slot, slot);
      }
      superposed.set(wire, splits);
    }
    spread = superposed.cardinality();
  }

  /** Returns whether two slots put the wire at the cut on different levels, for some input. */
  private boolean splits(int first, int second) {
    algebra.spend(0.2);
    for (int i = 0; i < Node.BLOCKS && !slots[first].isZero() && !slots[second].isZero(); i++) {
      Edge one = slots[first].node().block(level, i);
      for (int j = i % 3; j < Node.BLOCKS && !one.isZero(); j += 3) {
        if (i != j && algebra.shareColumn(one, slots[second].node().block(level, j))) {
          return true;
        }
      }
    }
    return false;
  }

  private void lower() {
    algebra.spend(0.3 * (slots.length + forks.size()));
    int blocks = Node.BLOCKS * slots.length;
    Layer layer = new Layer(new int[blocks], new double[blocks], new double[blocks], forks, above);
    Map<Node, Integer> places = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (int at = 0; at < blocks; at++) {
      Edge slot = slots[at / Node.BLOCKS];
      Edge block = slot.node().block(level, at % Node.BLOCKS);
      layer.slots[at] = -1;
      if (!slot.isZero() && !block.isZero()) {
        layer.slots[at] = places.computeIfAbsent(block.node(), unused -> nodes.size());
        if (layer.slots[at] == nodes.size()) {
          nodes.add(block.node());
        }
        layer.re[at] = slot.re() * block.re() - slot.im() * block.im();
        layer.im[at] = slot.re() * block.im() + slot.im() * block.re();
      }
    }
    Set<Fork> lower = new LinkedHashSet<>();
    forks.forEach(fork -> follow(fork.first, fork.second, layer, lower));
    for (int slot = 0; superposed.get(level) && slot < slots.length; slot++) {
      follow(slot, slot, layer, lower);
    }
    double[] gains = takeGains(layer, nodes.size());
    Edge[] below = new Edge[gains.length];
    Arrays.setAll(below, i -> new Edge(nodes.get(i), gains[i], 0, 1.5 * Edge.ROUNDING * gains[i]));
    hold(below);
    forks = lower;
    above = layer;
    level++;
  }

  /** Divides the weights into each slot by the largest of them, and returns those. */
  private static double[] takeGains(Layer layer, int slots) {
    double[] gains = new double[slots];
    for (int at = 0; at < layer.slots.length; at++) {
      int slot = layer.slots[at];
      if (slot >= 0) {
        gains[slot] = Math.max(gains[slot], Edge.size(layer.re[at], layer.im[at]));
      }
    }
    for (int at = 0; at < layer.slots.length; at++) {
      if (layer.slots[at] >= 0) {
        layer.re[at] /= gains[layer.slots[at]];
        layer.im[at] /= gains[layer.slots[at]];
      }
    }
    return gains;
  }

  private void follow(int first, int second, Layer layer, Set<Fork> lower) {
    for (int i = 0; i < Node.BLOCKS; i++) {
      int one = layer.slots[Node.BLOCKS * first + i];
      for (int j = i % 3; j < Node.BLOCKS && one >= 0; j += 3) {
        int other = layer.slots[Node.BLOCKS * second + j];
        if (other >= 0 && other != one && (i == j || superposed.get(level))) {
          lower.add(new Fork(Math.min(one, other), Math.max(one, other)));
        }
      }
    }
  }

  private void raise() {
    Layer layer = requireNonNull(above);
    Edge[] upper = new Edge[layer.slots.length / Node.BLOCKS];
    Edge[] blocks = new Edge[Node.BLOCKS];
    level--;
    for (int slot = 0, at = 0; slot < upper.length; slot++) {
      for (int i = 0; i < Node.BLOCKS; i++, at++) {
        int place = layer.slots[at];
        blocks[i] = place < 0 ? Edge.ZERO : slots[place].times(layer.re[at], layer.im[at]);
      }
      upper[slot] = algebra.make(level, blocks);
    }
    hold(upper);
    forks = layer.forks;
    above = layer.above;
  }
}
