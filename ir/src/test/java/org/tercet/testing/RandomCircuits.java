package org.tercet.testing;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.z3.Z3Matrix;

/** Seeded random circuits and their parts. */
public final class RandomCircuits {
  private final Random random;

  public RandomCircuits(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public Random random() {
    return random;
  }

  /** Returns a circuit of every gate, with a layout, a global phase and measurements. */
  public Circuit anything(int qutrits, int length) {
    return decorated(circuit(qutrits, length, op -> true));
  }

  /** Returns a circuit of those random operations that pass the filter. */
  public Circuit circuit(int qutrits, int length, Predicate<Operation> allowed) {
    Gate[] gates =
        Arrays.stream(Gate.values())
            .filter(gate -> gate.arity() <= qutrits && gate.compareTo(Gate.BARRIER) <= 0)
            .toArray(Gate[]::new);
    Stream<Operation> operations =
        Stream.generate(() -> operation(gates[random.nextInt(gates.length)], qutrits));
    return Circuit.builder(qutrits)
        .addAll(operations.filter(allowed).limit(length).toList())
        .build();
  }

  /** Returns a circuit of the given gates, each as likely as it is listed often. */
  public Circuit circuit(int qutrits, int length, Gate... gates) {
    Stream<Operation> operations =
        Stream.generate(() -> operation(gates[random.nextInt(gates.length)], qutrits));
    return Circuit.builder(qutrits).addAll(operations.limit(length).toList()).build();
  }

  /** Adds a random layout, global phase and measurements. */
  public Circuit decorated(Circuit circuit) {
    int n = circuit.qutrits();
    return circuit
        .emptyCopy()
        .addAll(circuit.operations())
        .layout(Layout.of(wires(n, n), wires(n, n)))
        .phase(angle())
        .measure(wires(random.nextInt(n + 1), n))
        .build();
  }

  /** Adds a multiple of the parameter {@code a} or {@code b} to about half of the angles. */
  public Circuit symbolic(Circuit circuit) {
    UnaryOperator<Angle> blur =
        angle ->
            random.nextBoolean()
                ? angle
                : angle.plus(
                    Angle.symbol(random.nextBoolean() ? "a" : "b").times(random.nextGaussian()));
    return circuit.withOperations(
        circuit.operations().stream().map(op -> op.mapAngles(blur)).toList());
  }

  public Operation operation(Gate gate, int qutrits) {
    boolean dense = gate == Gate.U || gate == Gate.PERMUTE || gate == Gate.STATE;
    int most = Math.min(qutrits, dense ? 2 : gate == Gate.DIAG ? 3 : 4);
    int[] wires = wires(gate.arity() > 0 ? gate.arity() : 1 + random.nextInt(most), qutrits);
    int states = IntMath.pow(3, wires.length);
    return switch (gate.arguments()) {
      case NONE -> Operation.of(gate, wires);
      case ANGLE -> Operation.rotation(gate, angle(), wires);
      case GADGET -> Operation.gadget(gate, angle(), string(wires, random.nextInt(3) == 0));
      case PHASES -> Operation.diagonal(Stream.generate(this::angle).limit(states).toList(), wires);
      case MAP -> Operation.linear(invertible(wires.length), wires);
      case MATRIX -> Operation.unitary(unitary(states), wires);
      case IMAGES -> Operation.permutation(wires(states, states), wires);
      case AMPLITUDES ->
          Operation.state(Arrays.copyOf(unitary(states).toArray(), 2 * states), wires);
      case CONTROLS -> controlled(wires(Math.max(2, wires.length), qutrits));
    };
  }

  /** Returns a random gate on the first of the wires, under controls on the others. */
  private Operation controlled(int[] wires) {
    int targets = 1 + random.nextInt(wires.length - 1);
    Operation body =
        circuit(targets, 1, op -> !op.isFence()).operations().get(0).mapWires(wire -> wires[wire]);
    return body.controlledBy(
        Arrays.stream(wires, targets, wires.length)
            .mapToObj(wire -> Control.of(wire, wires(1 + random.nextInt(2), 3)))
            .toList());
  }

  /** Returns a string on the wires, in which some appear twice. */
  public WeylString string(int[] wires, boolean withShifts) {
    IntStream repeats =
        IntStream.range(0, random.nextInt(4) / 2 * 2).map(i -> wires[random.nextInt(wires.length)]);
    return WeylString.of(
        IntStream.concat(Arrays.stream(wires), repeats)
            .mapToObj(
                wire ->
                    new WeylString.Factor(
                        withShifts && random.nextBoolean() ? WeylString.Axis.X : WeylString.Axis.Z,
                        wire,
                        1 + random.nextInt(2)))
            .toList());
  }

  /** Returns an angle, which is a multiple of π/3 one time in five. */
  public Angle angle() {
    return Angle.of(
        random.nextInt(5) == 0 ? random.nextInt(-6, 13) * Math.PI / 3 : random.nextDouble(-7, 7));
  }

  public int[] wires(int count, int qutrits) {
    return random.ints(0, qutrits).distinct().limit(count).toArray();
  }

  public Z3Matrix matrix(int rows, int columns) {
    return Z3Matrix.of(
        Stream.generate(() -> random.ints(columns, 0, 3).toArray())
            .limit(rows)
            .toArray(int[][]::new));
  }

  public Z3Matrix invertible(int size) {
    return Stream.generate(() -> matrix(size, size))
        .filter(map -> map.rank() == size)
        .findFirst()
        .orElseThrow();
  }

  /** Returns a Haar-random unitary, by Gram-Schmidt on Gaussian rows. */
  public ComplexMatrix unitary(int size) {
    int width = 2 * size;
    double[] m = DoubleStream.generate(random::nextGaussian).limit((long) width * size).toArray();
    for (int row = 0; row < m.length; row += width) {
      for (int twice = 0; twice < 2 * row; twice += width) {
        int done = twice % row;
        double re = 0;
        double im = 0;
        for (int j = 0; j < width; j += 2) {
          re += m[done + j] * m[row + j] + m[done + j + 1] * m[row + j + 1];
          im += m[done + j] * m[row + j + 1] - m[done + j + 1] * m[row + j];
        }
        for (int j = 0; j < width; j += 2) {
          m[row + j] -= re * m[done + j] - im * m[done + j + 1];
          m[row + j + 1] -= re * m[done + j + 1] + im * m[done + j];
        }
      }
      double norm = Math.sqrt(Arrays.stream(m, row, row + width).map(x -> x * x).sum());
      for (int j = 0; j < width; j++) {
        m[row + j] /= norm;
      }
    }
    return ComplexMatrix.of(m);
  }
}
