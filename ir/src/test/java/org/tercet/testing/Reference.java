package org.tercet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.z3.Z3Matrix;

/**
 * Circuits as plain matrices and vectors, straight from the definitions in the manual. It uses none
 * of the gate table's meanings and none of the simulator, so that it can judge both.
 */
public final class Reference {
  private static final double THIRD = 2 * Math.PI / 3;

  private Reference() {}

  /** Returns the unitary on logical wires, with layout and global phase. */
  public static ComplexMatrix unitary(Circuit circuit) {
    int size = pow3(circuit.qutrits());
    double[] entries = new double[2 * size * size];
    for (int column = 0; column < size; column++) {
      double[] basis = new double[2 * size];
      basis[2 * column] = 1;
      double[] image = apply(circuit, basis);
      for (int row = 0; row < size; row++) {
        System.arraycopy(image, 2 * row, entries, 2 * (row * size + column), 2);
      }
    }
    return ComplexMatrix.of(entries);
  }

  /**
   * Returns how far apart two circuits take one random unit vector that has the zero wires of both
   * in |0>. The narrower is widened.
   */
  public static double distance(Circuit a, Circuit b) {
    int qutrits = Math.max(a.qutrits(), b.qutrits());
    Random random = new Random(7);
    double[] state =
        DoubleStream.generate(random::nextGaussian).limit(2L * pow3(qutrits)).toArray();
    for (int wire : Ints.concat(a.logicalZeros(), b.logicalZeros())) {
      Arrays.setAll(state, i -> digit(i / 2, wire, qutrits) == 0 ? state[i] : 0);
    }
    double[] left = apply(a.widen(qutrits), state);
    double[] right = apply(b.widen(qutrits), state);
    double apart =
        IntStream.range(0, state.length).mapToDouble(i -> Math.pow(left[i] - right[i], 2)).sum();
    return Math.sqrt(apart / Arrays.stream(state).map(x -> x * x).sum());
  }

  /** Asserts equal unitaries and equal measurements, at arbitrary values of any parameters. */
  public static void assertEqual(Circuit expected, Circuit actual) {
    Map<String, Double> values = new HashMap<>();
    Random random = new Random(3);
    Sets.union(expected.symbols(), actual.symbols())
        .forEach(name -> values.put(name, random.nextDouble(-2, 2)));
    assertThat(distance(expected.bind(values), actual.bind(values)))
        .as(() -> expected + "\nagainst\n" + actual)
        .isLessThan(1e-9);
    assertThat(actual.readout()).isEqualTo(expected.readout());
  }

  /** Runs a circuit on a state of real and imaginary parts in turn, in logical wire order. */
  public static double[] apply(Circuit circuit, double[] logical) {
    int n = circuit.qutrits();
    int[] in = physicalIndices(circuit.layout().input());
    int[] out = physicalIndices(circuit.layout().output());
    double[] state = new double[logical.length];
    for (int i = 0; i < in.length; i++) {
      System.arraycopy(logical, 2 * i, state, 2 * in[i], 2);
    }
    for (Operation op : circuit.operations()) {
      state = op.gate() == Gate.BARRIER ? state : apply(op, n, state);
    }
    double[] result = new double[state.length];
    for (int i = 0; i < out.length; i++) {
      addProduct(
          result,
          i,
          Math.cos(circuit.phase().value()),
          Math.sin(circuit.phase().value()),
          state,
          out[i]);
    }
    return result;
  }

  private static double[] apply(Operation op, int n, double[] state) {
    if (op.gate() == Gate.CTRL) {
      double[] acted = apply(op.body(), n, state);
      return IntStream.range(0, state.length)
          .mapToDouble(
              i ->
                  op.controls().stream().allMatch(c -> c.allows(digit(i / 2, c.wire(), n)))
                      ? acted[i]
                      : state[i])
          .toArray();
    } else if (op.gate() == Gate.G0 || op.gate() == Gate.G1) {
      return gadget(op.gate() == Gate.G1, op.angle().value(), op.string(), n, state);
    } else if (op.gate() == Gate.R0 || op.gate() == Gate.R1) {
      return gadget(
          op.gate() == Gate.R1,
          op.angle().value() / 2,
          WeylString.parse("Z" + op.wire(0)),
          n,
          state);
    }
    int[] strides = Arrays.stream(op.wires()).map(wire -> pow3(n - 1 - wire)).toArray();
    int[] offsets = new int[pow3(op.arity())];
    Arrays.setAll(
        offsets,
        local ->
            IntStream.range(0, strides.length)
                .map(i -> digit(local, i, strides.length) * strides[i])
                .sum());
    List<List<Entry>> columns =
        IntStream.range(0, offsets.length).mapToObj(column -> column(op, column)).toList();
    double[] result = new double[state.length];
    for (int index = 0; index < state.length / 2; index++) {
      int local = 0;
      for (int stride : strides) {
        local = 3 * local + index / stride % 3;
      }
      for (Entry entry : columns.get(local)) {
        addProduct(
            result, index - offsets[local] + offsets[entry.row], entry.re, entry.im, state, index);
      }
    }
    return result;
  }

  private record Entry(int row, double re, double im) {
    static Entry polar(int row, double size, double phase) {
      return new Entry(row, size * Math.cos(phase), size * Math.sin(phase));
    }
  }

  private static List<Entry> column(Operation op, int j) {
    int a = j / 3;
    int b = j % 3;
    return switch (op.gate()) {
      case X -> moved((j + 1) % 3);
      case X2 -> moved((j + 2) % 3);
      case X01 -> moved(new int[] {1, 0, 2}[j]);
      case X02 -> moved(new int[] {2, 1, 0}[j]);
      case X12 -> moved(new int[] {0, 2, 1}[j]);
      case CX -> moved(3 * a + (b + a) % 3);
      case CX2 -> moved(3 * a + (b + 2 * a) % 3);
      case SWAP -> moved(3 * b + a);
      case Z -> List.of(Entry.polar(j, 1, THIRD * j));
      case Z2 -> List.of(Entry.polar(j, 1, THIRD * 2 * j));
      case CZ -> List.of(Entry.polar(j, 1, THIRD * a * b));
      case CZ2 -> List.of(Entry.polar(j, 1, THIRD * 2 * a * b));
      case LS -> List.of(Entry.polar(j, 1, a == b ? -op.angle().value() : 0));
      case MS -> molmerSorensen(op.angle().value(), a, b);
      case DIAG -> List.of(Entry.polar(j, 1, op.angles().get(j).value()));
      case H, HDG ->
          IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      Entry.polar(
                          k, Math.sqrt(1 / 3.0), (op.gate() == Gate.H ? THIRD : -THIRD) * j * k))
              .toList();
      case U ->
          IntStream.range(0, op.matrix().size())
              .mapToObj(k -> new Entry(k, op.matrix().re(k, j), op.matrix().im(k, j)))
              .toList();
      case PERMUTE -> moved(op.images()[j]);
      case STATE -> {
        double[] parts = op.amplitudes();
        yield IntStream.range(0, j == 0 ? parts.length / 2 : 0)
            .mapToObj(k -> new Entry(k, parts[2 * k], parts[2 * k + 1]))
            .toList();
      }
      case LINEAR -> moved(image(op.map(), j));
      case RX01, RX02, RX12, RY01, RY02, RY12, RZ01, RZ02, RZ12 ->
          levelRotation(op.gate().mnemonic(), op.angle().value() / 2, j);
      default ->
          throw new AssertionError(
              "Reference.column needs a case that defines " + op.gate() + " apart from its row");
    };
  }

  /** The generator is 2 + 2 S⊗S if both wires are on levels 0 and 1, and else counts those. */
  private static List<Entry> molmerSorensen(double angle, int a, int b) {
    if (a == 2 || b == 2) {
      return List.of(Entry.polar(3 * a + b, 1, a == b ? 0 : -angle / 4));
    }
    return List.of(
        Entry.polar(3 * a + b, Math.cos(angle / 2), -angle / 2),
        Entry.polar(3 * (1 - a) + 1 - b, Math.sin(angle / 2), -(angle + Math.PI) / 2));
  }

  private static List<Entry> moved(int row) {
    return List.of(new Entry(row, 1, 0));
  }

  private static int image(Z3Matrix map, int index) {
    int image = 0;
    for (int row = 0; row < map.rows(); row++) {
      int sum = 0;
      for (int column = 0; column < map.rows(); column++) {
        sum += map.get(row, column) * digit(index, column, map.rows());
      }
      image = 3 * image + sum % 3;
    }
    return image;
  }

  private static List<Entry> levelRotation(String name, double half, int j) {
    int low = name.charAt(2) - '0';
    int high = name.charAt(3) - '0';
    if (j != low && j != high) {
      return moved(j);
    }
    double sign = j == low ? 1 : -1;
    Entry stay = new Entry(j, Math.cos(half), 0);
    return switch (name.charAt(1)) {
      case 'x' -> List.of(stay, new Entry(low + high - j, 0, -Math.sin(half)));
      case 'y' -> List.of(stay, new Entry(low + high - j, sign * Math.sin(half), 0));
      default -> List.of(Entry.polar(j, 1, -sign * half));
    };
  }

  /** Splits the state into the string's three eigenspaces, and gives each its phase. */
  private static double[] gadget(
      boolean timesI, double angle, WeylString string, int n, double[] state) {
    double[] result = new double[state.length];
    double[] power = state;
    for (int k = 0; k < 3; k++) {
      for (int j = 0; j < 3; j++) {
        double phase = -2 * angle * Math.cos(THIRD * j + (timesI ? Math.PI / 2 : 0));
        Entry weight = Entry.polar(0, 1 / 3.0, phase - THIRD * j * k);
        for (int i = 0; i < state.length / 2; i++) {
          addProduct(result, i, weight.re, weight.im, power, i);
        }
      }
      for (WeylString.Factor factor :
          k < 2 ? Lists.reverse(string.factors()) : List.<WeylString.Factor>of()) {
        Gate gate = Gate.valueOf(factor.axis() + (factor.power() == 1 ? "" : "2"));
        power = apply(Operation.of(gate, factor.wire()), n, power);
      }
    }
    return result;
  }

  private static int[] physicalIndices(int[] place) {
    int n = place.length;
    int[] indices = new int[pow3(n)];
    for (int index = 0; index < indices.length; index++) {
      for (int wire = 0; wire < n; wire++) {
        indices[index] += digit(index, wire, n) * pow3(n - 1 - place[wire]);
      }
    }
    return indices;
  }

  private static void addProduct(
      double[] sum, int to, double re, double im, double[] state, int from) {
    sum[2 * to] += re * state[2 * from] - im * state[2 * from + 1];
    sum[2 * to + 1] += re * state[2 * from + 1] + im * state[2 * from];
  }

  private static int digit(int index, int position, int length) {
    return index / pow3(length - 1 - position) % 3;
  }

  private static int pow3(int exponent) {
    return IntMath.pow(3, exponent);
  }
}
