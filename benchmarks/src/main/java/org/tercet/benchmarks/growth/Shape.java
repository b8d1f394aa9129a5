package org.tercet.benchmarks.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;

/**
 * Kinds of random circuit. A gate's wires lie close together, so that on a grid of four columns the
 * best result grows as the input does.
 */
enum Shape {
  /** CX, Fourier gates and rotations. */
  MIXED,
  /** The same, with swaps and CZ. */
  SWAPS,
  /** The same as {@link #MIXED}, with one matrix now and then on two wires. */
  UNITARIES,
  /** CX and Fourier gates. */
  CLIFFORD,
  /** CX and diagonal rotations. */
  PHASES,
  /** The same, with a superposing gate now and then, whose variable the CX spread. */
  SPREADING,
  /** Runs of 20 gates on two neighbours. */
  PAIRS,
  /** One run of Z gadgets. */
  GADGETS,
  /** One run of gadgets that commute, with X on the even wires and Z on the odd ones. */
  COMMUTING,
  /** Tables of phases on three wires, which are sums of one-wire terms wrapped mod 2π. */
  DIAGONALS,
  /** Shifts under three controls. */
  CONTROLLED;

  private static final int REACH = 6;
  private static final int PAIR_RUN = 20;
  private static final int SPREADING_GAP = 20;
  private static final ComplexMatrix ENTANGLER =
      Operation.cx(0, 1, 1)
          .matrix()
          .times(Operation.of(Gate.H, 0).matrix().kron(ComplexMatrix.ofPhases(0, 1, 3)));

  Circuit circuit(Size size) {
    Random random = new Random(1);
    CircuitBuilder circuit = Circuit.builder(size.wires());
    List<Integer> near = new ArrayList<>();
    for (int i = 0; i < size.items(); i++) {
      if (this != PAIRS || i % PAIR_RUN == 0) {
        int reach = this == PAIRS ? 2 : REACH;
        int first = random.nextInt(size.wires() - reach + 1);
        near.clear();
        IntStream.range(first, first + reach).forEach(near::add);
      }
      Collections.shuffle(near, random);
      circuit.add(draw(near, random));
    }
    return circuit.build();
  }

  private Operation draw(List<Integer> near, Random random) {
    int a = near.get(0);
    int b = near.get(1);
    Angle angle = Angle.of(random.nextDouble(-3, 3));
    Operation cx = Operation.cx(a, b, random.nextInt(1, 3));
    int kind = random.nextInt(4);
    return switch (this) {
      case MIXED, PAIRS ->
          kind > 1
              ? cx
              : kind == 0 ? Operation.of(Gate.H, a) : Operation.rotation(Gate.RY01, angle, a);
      case SWAPS ->
          kind > 0
              ? MIXED.draw(near, random)
              : Operation.of(random.nextBoolean() ? Gate.SWAP : Gate.CZ, a, b);
      case UNITARIES -> kind > 0 ? MIXED.draw(near, random) : Operation.unitary(ENTANGLER, a, b);
      case CONTROLLED ->
          Operation.of(Gate.X, a)
              .controlledBy(near.subList(1, 4).stream().map(wire -> Control.of(wire, 2)).toList());
      case CLIFFORD -> kind > 0 ? cx : Operation.of(Gate.H, a);
      case PHASES -> kind > 0 ? cx : Operation.rotation(Gate.R0, angle, a);
      case SPREADING ->
          random.nextInt(SPREADING_GAP) > 0
              ? PHASES.draw(near, random)
              : Operation.rotation(Gate.RY01, angle, a);
      case GADGETS, COMMUTING -> {
        String string =
            near.subList(0, 2 + kind / 2).stream()
                .map(
                    wire ->
                        (this == COMMUTING && wire % 2 == 0 ? "X" : "Z")
                            + wire
                            + (random.nextBoolean() ? "^2" : ""))
                .collect(Collectors.joining(" "));
        yield Operation.gadget(Gate.G0, angle, WeylString.parse(string));
      }
      case DIAGONALS ->
          Operation.diagonal(
              IntStream.range(0, 27)
                  .mapToObj(
                      x ->
                          Angle.of(
                              Math.IEEEremainder(
                                  angle.value() * (x / 9 + x / 3 % 3 + x % 3), 2 * Math.PI)))
                  .toList(),
              a,
              b,
              near.get(2));
    };
  }
}
