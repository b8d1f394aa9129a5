package org.tercet.synthesis.evolution;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tercet.ir.math.Components;

/** Ways to cut a Hamiltonian into pieces. Each term stands for itself plus its conjugate. */
final class Groupings {

  /** Bounds the strings that expanding may add, and so the memory. */
  private static final int MOST_GADGETS = 200_000;

  private Groupings() {}

  /** Returns one gadget for each Weyl string, unless they are too many. */
  static Optional<List<Piece>> byString(List<Term> terms) {
    double extra = terms.stream().mapToDouble(term -> term.strings() - 1).sum();
    return extra <= MOST_GADGETS && expandable(terms)
        ? Optional.of(List.copyOf(WeylSum.of(terms).gadgets()))
        : Optional.empty();
  }

  /** Returns one block for each connected set of wires, if all those sets are small. */
  static Optional<List<Piece>> byComponent(List<Term> terms) {
    List<Piece> pieces = new ArrayList<>();
    for (List<Term> component : Components.of(terms, Term::wires)) {
      if (Components.wires(component, Term::wires).length > Block.MOST_WIRES) {
        return Optional.empty();
      }
      pieces.add(Block.of(component));
    }
    return Optional.of(pieces);
  }

  /**
   * Returns a block for the terms on each small support, with all that lies within it.
   *
   * @param mixed whether to take gadgets or products in place of a block where they cost less
   */
  static List<Piece> bySupport(List<Term> terms, boolean mixed) {
    SortedMap<int[], List<Term>> supports = new TreeMap<>(Arrays::compare);
    terms.forEach(t -> supports.computeIfAbsent(t.wires(), unused -> new ArrayList<>()).add(t));
    List<Piece> pieces = new ArrayList<>();
    WeylSum strings = new WeylSum();
    for (List<Term> group : supports.values()) {
      for (Piece piece : cut(group, mixed)) {
        if (piece instanceof Gadget gadget) {
          strings.add(gadget);
        } else {
          pieces.add(piece);
        }
      }
    }
    for (Gadget gadget : strings.gadgets()) {
      pieces.add(gadget.wires().length == 1 ? new Block(gadget.wires(), gadget.matrix()) : gadget);
    }
    return fold(pieces);
  }

  private static List<Piece> cut(List<Term> group, boolean mixed) {
    int width = group.get(0).factors().size();
    if (width > Block.MOST_WIRES) {
      return split(group);
    }
    Block block = Block.of(group);
    if (mixed && width > 1) {
      List<Piece> parts = split(group);
      // Parts that may not commute are mostly applied twice in a step, and add to the error.
      int penalty = parts.size() == 1 || block.isDiagonal() ? 1 : 2;
      if (penalty * Layers.cost(parts) < block.cost() || block.isDiagonal()) {
        return parts;
      }
    }
    return List.of(block);
  }

  /** Cuts the terms on one support into products or gadgets, whichever cost less. */
  private static List<Piece> split(List<Term> group) {
    List<Piece> products = new ArrayList<>();
    WeylSum rest = new WeylSum();
    for (Term term : group) {
      Optional<Product> product = term.strings() == 1 ? Optional.empty() : Product.of(term);
      product.ifPresentOrElse(products::add, () -> rest.add(term));
    }
    products.addAll(rest.gadgets());
    if (!expandable(group)) {
      return products;
    }
    List<Piece> gadgets = List.copyOf(WeylSum.of(group).gadgets());
    boolean diagonal = gadgets.stream().allMatch(Piece::isDiagonal);
    long apart = diagonal ? Layers.cost(gadgets) : gadgets.stream().mapToLong(Piece::cost).sum();
    return apart <= Layers.cost(products) ? gadgets : products;
  }

  private static boolean expandable(List<Term> terms) {
    return terms.stream().allMatch(term -> term.strings() <= WeylSum.MOST_STRINGS);
  }

  /** Adds each piece to the first block that covers its wires, where it costs no more CX. */
  private static List<Piece> fold(List<Piece> pieces) {
    pieces.sort(
        Comparator.comparingInt((Piece piece) -> -piece.wires().length)
            .thenComparing(piece -> !(piece instanceof Block)));
    List<Piece> kept = new ArrayList<>();
    Map<List<Integer>, Integer> hosts = new HashMap<>();
    for (Piece piece : pieces) {
      Integer host = hosts.get(Ints.asList(piece.wires()));
      if (host != null) {
        kept.set(host, ((Block) kept.get(host)).plus(piece));
        continue;
      }
      if (piece instanceof Block) {
        for (Set<Integer> part : Sets.powerSet(ImmutableSet.copyOf(Ints.asList(piece.wires())))) {
          if (!part.isEmpty()) {
            hosts.putIfAbsent(List.copyOf(part), kept.size());
          }
        }
      }
      kept.add(piece);
    }
    return kept;
  }
}
