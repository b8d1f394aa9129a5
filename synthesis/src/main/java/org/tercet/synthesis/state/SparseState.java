package org.tercet.synthesis.state;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * A state with few amplitudes, which loses one wire after another. A wire that is an affine
 * function of the others, as in a GHZ state or under a conserved charge, takes a CX for each of
 * those. Any other takes about a CX for each amplitude, or two to three where amplitudes differ in
 * that wire alone. Mutable.
 */
final class SparseState {
  /** An {@link Interpolation} takes cubic time in its points. */
  private static final int MOST_INTERPOLATED = 400;

  /** The most amplitudes that are worth a list: those of ten wires. */
  private static final int MOST_LISTED = 59_049;

  private final Device graph;
  private final List<Operation> undoing = new ArrayList<>();
  private int[] wires;

  /** The level of each wire of the graph, for each amplitude. */
  private List<int[]> points = new ArrayList<>();

  private final List<double[]> amplitudes = new ArrayList<>();
  private double error;

  private SparseState(Device graph, int[] wires) {
    this.graph = graph;
    this.wires = wires;
  }

  /**
   * Lists the amplitudes of a state on some wires of a graph, if at most a third are there. It also
   * tries the bases in which each wire's own density matrix is diagonal.
   */
  static Optional<SparseState> of(Ket ket, Device graph, double tolerance) {
    double noise = tolerance / Math.sqrt(Trits.states(ket.width()));
    SparseState state = new SparseState(graph, ket.wires());
    List<Operation> turns = Arrays.stream(ket.wires()).mapToObj(w -> ownBasis(ket, w)).toList();
    Ket turned = ket;
    for (Operation turn : turns) {
      turned = turned.after(turn.matrix(), turn.wires());
    }
    boolean isTurned = turned.support(noise).count() < ket.support(noise).count();
    Ket sparser = isTurned ? turned : ket;
    int[] support = sparser.support(noise).toArray();
    if (support.length > Math.min(MOST_LISTED, Trits.states(ket.width() - 1))) {
      return Optional.empty();
    }
    state.undoing.addAll(isTurned ? turns : List.of());
    double[] rest = sparser.parts().clone();
    for (int index : support) {
      int[] digits = Trits.digits(index, ket.width());
      int[] point = new int[graph.size()];
      IntStream.range(0, digits.length).forEach(i -> point[state.wires[i]] = digits[i]);
      state.points.add(point);
      state.amplitudes.add(Arrays.copyOfRange(rest, 2 * index, 2 * index + 2));
      Arrays.fill(rest, 2 * index, 2 * index + 2, 0);
    }
    state.error = GramSchmidt.length(rest);
    return Optional.of(state);
  }

  private static Operation ownBasis(Ket ket, int wire) {
    return Operation.unitary(Eigenvectors.ofHermitian(ket.density(wire)).adjoint(), wire);
  }

  /** Returns the state that is left. */
  Ket rest() {
    double[] parts = new double[2 * Trits.states(wires.length)];
    for (int i = 0; i < points.size(); i++) {
      int index = Trits.index(Permutations.compose(wires, points.get(i)));
      System.arraycopy(amplitudes.get(i), 0, parts, 2 * index, 2);
    }
    return new Ket(wires, parts);
  }

  /** Returns the gates that make the whole state from the {@link #rest}. */
  Preparation fromRest() {
    int price = price(undoing);
    return new Preparation(Fragment.of(undoing).inverse(), price, price, error);
  }

  private int price(List<Operation> gates) {
    return Preparation.priceOf(gates, graph);
  }

  /** Takes one more wire to |0⟩, if that can be done. */
  boolean shrink() {
    if (wires.length == 1) {
      return false;
    }
    Device live = Ground.among(graph, wires);
    int[] ends = IntStream.range(0, wires.length).filter(i -> isLoose(live, i)).toArray();
    Optional<Subtraction> affine =
        Arrays.stream(Permutations.compose(ends, wires))
            .mapToObj(this::subtraction)
            .flatMap(Optional::stream)
            .min(
                Comparator.<Subtraction>comparingInt(way -> price(way.gates))
                    .thenComparingInt(way -> depthWith(way.gates)));
    if (affine.isPresent()) {
      undoing.addAll(affine.get().gates);
      drop(affine.get().wire);
      return true;
    } else if (points.size() > MOST_INTERPOLATED) {
      return false;
    }
    int end =
        Collections.max(
            Ints.asList(ends),
            Comparator.comparingInt(i -> fibres(wires[i]).size() / points.size()));
    List<int[]> paths =
        Arrays.stream(Blocks.others(wires.length, end))
            .mapToObj(from -> Permutations.compose(live.path(from, end), wires))
            .toList();
    rotate(wires[end], paths);
    return true;
  }

  /** Returns whether the other wires stay connected without one. */
  private static boolean isLoose(Device live, int wire) {
    Graph<Integer, DefaultEdge> rest = new AsSubgraph<>(live.toGraph());
    rest.removeVertex(wire);
    return GraphTests.isConnected(rest);
  }

  private int depthWith(List<Operation> more) {
    return GateCounts.of(Stream.concat(undoing.stream(), more.stream()).toList()).depth();
  }

  private record Subtraction(int wire, List<Operation> gates) {}

  /** Returns gates that subtract from a wire what it equals, by near and idle wires first. */
  private Optional<Subtraction> subtraction(int wire) {
    List<Integer> columns = new ArrayList<>(Ints.asList(wires));
    columns.remove(Integer.valueOf(wire));
    columns.sort(
        Comparator.<Integer>comparingInt(other -> graph.distance(wire, other))
            .thenComparingInt(other -> depthWith(List.of(Operation.cx(other, wire, 1)))));
    columns.add(wire);
    Z3Matrix system = Z3Matrix.zero(points.size(), wires.length + 1);
    for (int row = 0; row < points.size(); row++) {
      system.set(row, 0, 1);
      for (int column = 0; column < wires.length; column++) {
        system.set(row, column + 1, points.get(row)[columns.get(column)]);
      }
    }
    int[] pivots = system.eliminate();
    if (Ints.contains(pivots, wires.length)) {
      return Optional.empty();
    }
    List<Operation> gates = new ArrayList<>();
    for (int row = 0; row < pivots.length; row++) {
      int factor = system.get(row, wires.length);
      if (factor != 0) {
        gates.add(
            row == 0
                ? Operation.of(factor == 1 ? Gate.X2 : Gate.X, wire)
                : Operation.cx(columns.get(pivots[row] - 1), wire, -factor));
      }
    }
    return Optional.of(new Subtraction(wire, gates));
  }

  static void add(Operation cx, int[] point) {
    point[cx.wire(1)] = (point[cx.wire(1)] + cx.power() * point[cx.wire(0)]) % 3;
  }

  private void drop(int wire) {
    wires = Arrays.stream(wires).filter(other -> other != wire).toArray();
    points.forEach(point -> point[wire] = 0);
  }

  /** The state of one wire, at one value of the others. */
  private record Fibre(int[] point, double[] state) {
    boolean isSpread() {
      return IntStream.range(0, 3).filter(level -> Vectors.abs(state, level) > 0).count() > 1;
    }
  }

  private List<Fibre> fibres(int wire) {
    Map<Integer, Fibre> fibres = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      int[] point = points.get(i).clone();
      point[wire] = 0;
      double[] state =
          fibres.computeIfAbsent(Trits.index(point), key -> new Fibre(point, new double[6])).state;
      System.arraycopy(amplitudes.get(i), 0, state, 2 * points.get(i)[wire], 2);
    }
    return List.copyOf(fibres.values());
  }

  /**
   * Takes each fibre to |0⟩, by phases between Fourier gates. With its phases aligned, a vector's
   * transform has the sizes (a, b, b), and b ≤ a. One more phase then makes the next transform
   * flat, and a flat vector with aligned phases is the transform of |0⟩. A shift spoils none of
   * this.
   */
  private void rotate(int wire, List<int[]> paths) {
    List<Fibre> fibres = fibres(wire);
    Operation fourier = Operation.of(Gate.H, wire);
    if (fibres.size() < points.size()) {
      turn(fibres, Fibre::isSpread, wire, paths, state -> aligning(state, 0));
      run(fourier, fibres, wire);
      turn(fibres, fibre -> true, wire, paths, SparseState::flattening);
    }
    run(fourier, fibres, wire);
    turn(fibres, fibre -> true, wire, paths, state -> aligning(state, 0));
    run(fourier.inverse(), fibres, wire);
    points = fibres.stream().map(Fibre::point).toList();
    amplitudes.clear();
    for (Fibre fibre : fibres) {
      amplitudes.add(Arrays.copyOf(fibre.state, 2));
      error = Math.hypot(error, GramSchmidt.length(Arrays.copyOfRange(fibre.state, 2, 6)));
    }
    drop(wire);
  }

  private static double[] aligning(double[] state, double lead) {
    return new double[] {
      -Vectors.arg(state, 0), lead - Vectors.arg(state, 1), lead - Vectors.arg(state, 2)
    };
  }

  private static double[] flattening(double[] state) {
    return aligning(state, StrictMath.acos(-Vectors.abs(state, 1) / (2 * Vectors.abs(state, 0))));
  }

  /** Gives the chosen fibres their phases. The others get whatever comes of that. */
  private void turn(
      List<Fibre> fibres,
      Predicate<Fibre> chosen,
      int wire,
      List<int[]> paths,
      UnaryOperator<double[]> phases) {
    List<Fibre> some = fibres.stream().filter(chosen).toList();
    new Interpolation(some.stream().map(Fibre::point).toList(), wire, paths)
        .gates(some.stream().map(fibre -> phases.apply(fibre.state)).toArray(double[][]::new))
        .forEach(op -> run(op, fibres, wire));
  }

  private void run(Operation op, List<Fibre> fibres, int wire) {
    undoing.add(op);
    ComplexMatrix matrix = op.matrix();
    for (Fibre fibre : fibres) {
      if (op.arity() == 1) {
        System.arraycopy(Vectors.times(matrix, fibre.state), 0, fibre.state, 0, 6);
      } else if (op.wire(1) == wire) {
        Doubles.rotate(fibre.state, 2 * op.power() * fibre.point[op.wire(0)]);
      } else {
        add(op, fibre.point);
      }
    }
  }
}
