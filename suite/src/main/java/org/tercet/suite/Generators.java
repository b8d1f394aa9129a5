package org.tercet.suite;

import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Vectors;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.qaoa.Coloring;
import org.tercet.qaoa.ColoringGraph;
import org.tercet.synthesis.evolution.Evolution;
import org.tercet.synthesis.evolution.Hamiltonian;

/** Draws the circuits of the built-in families. */
final class Generators {
  /** A circuit, and a number of CX that it is known to need. */
  record Instance(Circuit circuit, @Nullable Integer lowerBound) {}

  private Generators() {}

  static Instance linear(int wires, Random random) {
    Z3Matrix map;
    do {
      int[][] entries = new int[wires][];
      Arrays.setAll(entries, row -> random.ints(wires, 0, 3).toArray());
      map = Z3Matrix.of(entries);
    } while (map.rank() < wires);
    int mixedRows = 0;
    for (int row = 0; row < wires; row++) {
      mixedRows += map.row(row).weight() > 1 ? 1 : 0;
    }
    return new Instance(
        Circuit.builder(wires).add(Operation.linear(map, all(wires))).build(), mixedRows);
  }

  static Instance gadgets(int wires, Random random) {
    Set<String> parities = new LinkedHashSet<>();
    while (parities.size() < 2 * wires) {
      int[] support = someWires(2 + random.nextInt(3), wires, random);
      Arrays.sort(support);
      // A string and its square are one parity, so the first power is always 1.
      StringBuilder string = new StringBuilder("Z" + support[0]);
      for (int i = 1; i < support.length; i++) {
        string.append(" Z").append(support[i]).append(random.nextBoolean() ? "" : "^2");
      }
      parities.add(string.toString());
    }
    CircuitBuilder circuit = Circuit.builder(wires);
    parities.forEach(
        string -> circuit.gadget(random.nextBoolean() ? Gate.G0 : Gate.G1, angle(random), string));
    return new Instance(circuit.build(), parities.size());
  }

  static Instance diagonal(int wires, Random random) {
    double[] phases = new double[IntMath.pow(3, wires)];
    Arrays.setAll(phases, entry -> angle(random).value());
    return new Instance(
        Circuit.builder(wires).diagonal(phases, all(wires)).build(), (phases.length - 3) / 2);
  }

  static Instance coloring(int vertices, Random random) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, vertices).forEach(graph::addVertex);
    int edges = 3 * vertices / 2;
    while (graph.edgeSet().size() < edges) {
      int[] ends = someWires(2, vertices, random);
      graph.addEdge(ends[0], ends[1]);
    }
    return new Instance(
        new Coloring(ColoringGraph.of(graph), 3).cost().layer(angle(random)), edges);
  }

  static Instance mixed(int wires, Random random) {
    CircuitBuilder circuit = Circuit.builder(wires);
    for (int gate = 0; gate < 6 * wires; gate++) {
      int[] on = someWires(3, wires, random);
      switch (random.nextInt(10)) {
        case 0 -> circuit.h(on[0]);
        case 1 -> circuit.rotate(Gate.RY01, angle(random), on[0]);
        case 2 -> circuit.rotate(Gate.R0, angle(random), on[0]);
        case 3 -> circuit.add(Gate.CZ, on[0], on[1]);
        case 4 -> circuit.add(Gate.SWAP, on[0], on[1]);
        case 5 ->
            circuit.gadget(Gate.G0, angle(random), "Z" + on[0] + " Z" + on[1] + "^2 Z" + on[2]);
        case 6 -> circuit.gadget(Gate.G1, angle(random), "X" + on[0] + " Z" + on[1]);
        default -> circuit.add(Operation.cx(on[0], on[1], 1 + random.nextInt(2)));
      }
    }
    return new Instance(circuit.build(), null);
  }

  static Instance clifford(int wires, Random random) {
    CircuitBuilder circuit = Circuit.builder(wires);
    for (int gate = 0; gate < 2 * wires * wires; gate++) {
      int[] pair = someWires(2, wires, random);
      for (int turn = 0; turn < 4; turn++) {
        int wire = pair[turn % 2];
        switch (random.nextInt(3)) {
          case 0 -> circuit.h(wire);
          case 1 -> circuit.add(Gate.X, wire);
          default -> circuit.diagonal(new double[] {0, 0, 2 * Math.PI / 3}, wire);
        }
      }
      circuit.cx(pair[0], pair[1]);
    }
    return new Instance(circuit.build(), null);
  }

  static Instance weyl(int wires, Random random) {
    List<String> letters =
        List.of("Z#", "Z#^2", "X#", "X#^2", "X# Z#", "X# Z#^2", "X#^2 Z#", "X#^2 Z#^2");
    CircuitBuilder circuit = Circuit.builder(wires);
    for (int gadget = 0; gadget < 4 * wires; gadget++) {
      StringBuilder string = new StringBuilder();
      for (int wire : someWires(2 + random.nextInt(3), wires, random)) {
        string
            .append(letters.get(random.nextInt(letters.size())).replace("#", "" + wire))
            .append(' ');
      }
      circuit.gadget(random.nextBoolean() ? Gate.G0 : Gate.G1, angle(random), string.toString());
    }
    return new Instance(circuit.build(), null);
  }

  static Instance spinChain(int spins, Random random) {
    StringBuilder text = new StringBuilder("qutrits " + spins + "\n");
    for (int site = 0; site + 1 < spins; site++) {
      double coupling = 0.5 + random.nextDouble();
      for (String axis : List.of("Sx", "Sy", "Sz")) {
        text.append(coupling + " " + axis + site + " " + axis + (site + 1) + "\n");
      }
    }
    Hamiltonian chain = Hamiltonian.parse(text.toString());
    return new Instance(Evolution.builder(chain, 0.5).order(2).steps(1).build().circuit(), null);
  }

  static Instance unitary(int wires, Random random) {
    int size = IntMath.pow(3, wires);
    // The one-wire gates at the start have 8 parameters each, and each CX brings at most 12 more.
    int bound = (int) Math.ceil((size * size - 1 - 8 * wires) / 12.0);
    return new Instance(
        Circuit.builder(wires).add(Operation.unitary(haar(size, random), all(wires))).build(),
        bound);
  }

  static Instance state(int wires, Random random) {
    int size = IntMath.pow(3, wires);
    double[] amplitudes = DoubleStream.generate(random::nextGaussian).limit(2L * size).toArray();
    Operation state = Operation.state(Vectors.normalised(amplitudes), all(wires));
    // A product state has 4 parameters on each wire.
    int bound = (int) Math.ceil((2 * size - 2 - 4 * wires) / 12.0);
    return new Instance(Circuit.builder(wires).add(state).build(), bound);
  }

  static Instance chainState(int wires, Random random) {
    double[] amplitudes = {1, 0, 0, 0, 0, 0};
    for (int site = 1; site < wires; site++) {
      // A new last wire starts in |0>, and meets the one before it.
      ComplexMatrix bond = haar(9, random);
      double[][] longer = new double[amplitudes.length / 6][];
      for (int rest = 0; rest < longer.length; rest++) {
        double[] pair = new double[18];
        for (int level = 0; level < 3; level++) {
          System.arraycopy(amplitudes, 6 * rest + 2 * level, pair, 6 * level, 2);
        }
        longer[rest] = Vectors.times(bond, pair);
      }
      amplitudes = Doubles.concat(longer);
    }
    Operation state = Operation.state(amplitudes, someWires(wires, wires, random));
    return new Instance(Circuit.builder(wires).add(state).build(), wires - 1);
  }

  static Instance controls(int wires, Random random) {
    int[] order = someWires(wires, wires, random);
    List<Control> controls =
        Arrays.stream(order, 2, wires)
            .mapToObj(wire -> Control.of(wire, random.nextInt(3)))
            .toList();
    Operation gate = Operation.unitary(haar(3, random), order[0]).controlledBy(controls);
    return new Instance(Circuit.builder(wires).zero(order[1]).add(gate).build(), controls.size());
  }

  /** Gram-Schmidt on Gaussian rows gives the Haar measure. A second round removes rounding. */
  private static ComplexMatrix haar(int size, Random random) {
    double[][] rows = new double[size][2 * size];
    for (int row = 0; row < size; row++) {
      double[] next = rows[row];
      Arrays.setAll(next, entry -> random.nextGaussian());
      for (int earlier = 0; earlier < 2 * row; earlier++) {
        projectOut(rows[earlier % row], next);
      }
      double norm = Math.sqrt(Arrays.stream(next).map(part -> part * part).sum());
      Arrays.setAll(next, entry -> next[entry] / norm);
    }
    return ComplexMatrix.of(Doubles.concat(rows));
  }

  private static void projectOut(double[] unit, double[] vector) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < unit.length; i += 2) {
      re += unit[i] * vector[i] + unit[i + 1] * vector[i + 1];
      im += unit[i] * vector[i + 1] - unit[i + 1] * vector[i];
    }
    for (int i = 0; i < unit.length; i += 2) {
      vector[i] -= re * unit[i] - im * unit[i + 1];
      vector[i + 1] -= re * unit[i + 1] + im * unit[i];
    }
  }

  private static Angle angle(Random random) {
    return Angle.of(Math.PI * (2 * random.nextDouble() - 1));
  }

  private static int[] all(int wires) {
    return IntStream.range(0, wires).toArray();
  }

  private static int[] someWires(int count, int wires, Random random) {
    return IntStream.generate(() -> random.nextInt(wires)).distinct().limit(count).toArray();
  }
}
