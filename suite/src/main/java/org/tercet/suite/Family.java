package org.tercet.suite;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** The built-in families: what they hold, at which sizes and on which shapes of device. */
@SuppressWarnings(
    "ImmutableEnumChecker") // The lists are immutable, and the generators have no state.
enum Family {
  LINEAR(
      "A random invertible matrix over Z3.",
      "among circuits of CX and level permutations, each output that mixes inputs is the target of a CX.",
      Generators::linear,
      List.of(4, 6, 9),
      List.of("line", "grid", "full")),
  GADGETS(
      "2N Z gadgets on distinct parities of two to four wires.",
      "among circuits of CX and diagonal gates, a CX shows at most one new parity.",
      Generators::gadgets,
      List.of(4, 6, 9),
      List.of("line", "grid")),
  DIAGONAL(
      "A table of random phases.",
      "circuits of CX and diagonal gates need (3^N − 3)/2 CX.",
      Generators::diagonal,
      List.of(2, 3, 4, 5),
      List.of("line", "full")),
  COLORING(
      "The QAOA cost layer for three colours, on a random graph with 3N/2 edges.",
      "among circuits of CX and diagonal gates, each edge needs a CX.",
      Generators::coloring,
      List.of(6, 9, 12),
      List.of("grid", "full")),
  MIXED(
      "6N random gates: CX, CZ, swaps, gadgets, rotations and Fourier gates.",
      "",
      Generators::mixed,
      List.of(4, 6, 8),
      List.of("ring", "grid")),
  SPIN_CHAIN(
      "One second-order step of a spin-1 Heisenberg chain with random couplings.",
      "",
      Generators::spinChain,
      List.of(3, 4, 6),
      List.of("line", "star")),
  UNITARY(
      "A Haar-random unitary.",
      "counting parameters, any circuit needs (9^N − 1 − 8N)/12 CX.",
      Generators::unitary,
      List.of(2, 3),
      List.of("line", "full")),
  CLIFFORD(
      "2N² random CX between random one-wire Cliffords.",
      "",
      Generators::clifford,
      List.of(3, 5, 8),
      List.of("line", "full")),
  WEYL(
      "4N gadgets on random Weyl strings of two to four wires.",
      "",
      Generators::weyl,
      List.of(4, 6),
      List.of("grid", "full")),
  STATE(
      "A Haar-random state.",
      "counting parameters, any circuit needs (3^N − 1 − 2N)/6 CX.",
      Generators::state,
      List.of(3, 4, 5),
      List.of("line", "full")),
  CHAIN_STATE(
      "A random matrix-product state of bond dimension 3, on shuffled wires.",
      "entangling N wires takes N − 1 CX.",
      Generators::chainState,
      List.of(4, 6, 8),
      List.of("line", "grid")),
  CONTROLS(
      "A random one-wire gate under N − 2 controls on random levels, with a zero wire.",
      "each control needs a CX.",
      Generators::controls,
      List.of(4, 6, 9),
      List.of("line", "full"));

  private final String description;
  private final String boundReason;
  final List<Integer> sizes;
  final List<String> shapes;
  private final BiFunction<Integer, Random, Generators.Instance> generator;

  Family(
      String description,
      String boundReason,
      BiFunction<Integer, Random, Generators.Instance> generator,
      List<Integer> sizes,
      List<String> shapes) {
    this.description = description;
    this.boundReason = boundReason;
    this.generator = generator;
    this.sizes = sizes;
    this.shapes = shapes;
  }

  static Optional<Family> find(String name) {
    return Stream.of(values())
        .filter(family -> family.toString().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  static Family named(String name) {
    List<String> names = Stream.of(values()).map(Family::toString).toList();
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "the families are "
                        + String.join(", ", names)
                        + ", but got "
                        + Words.quote(name)
                        + Words.suggestion(name, names)));
  }

  String describe() {
    return description + (boundReason.isEmpty() ? "" : " Lower bound: " + boundReason);
  }

  /** Draws a circuit, which does not depend on what else the suite holds. */
  Generators.Instance draw(int qutrits, int sample, long seed) {
    return generator.apply(
        qutrits,
        new Random(Long.parseUnsignedLong(Digests.of(toString(), qutrits, sample, seed), 16)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
