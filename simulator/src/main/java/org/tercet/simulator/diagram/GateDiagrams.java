package org.tercet.simulator.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.Phase;

/** The diagrams of gates, whose wires are levels. A control costs a few nodes. */
final class GateDiagrams {
  private final Algebra algebra;

  GateDiagrams(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Returns whether an operation has a diagram here. A wide linear map or gadget may have none. */
  static boolean accepts(Operation op) {
    Operation body = op.body();
    return body.arity() <= Limits.UNITARY_WIRES
        || body.isDiagonal()
        || body.gate() == Gate.PERMUTE
        || body.gate() == Gate.STATE;
  }

  /** A {@code state} becomes |ψ⟩⟨0|, which is right only on wires that hold |0⟩. */
  Factor of(Step step) {
    if (step instanceof Step.Fused fused) {
      return of(fused);
    }
    Operation op = ((Step.Single) step).op();
    Operation body = op.body();
    Edge edge = of(body);
    if (!op.controls().isEmpty()) {
      Edge change = algebra.add(edge, Edge.scalar(-1, 0));
      Edge held = algebra.multiply(projector(op.controls()), change).plusError(change.error());
      edge = algebra.add(Edge.ONE, held);
    }
    boolean monomial = body.isDiagonal() || body.isAffine() || body.gate() == Gate.PERMUTE;
    int[] moved = Arrays.stream(body.wires()).filter(wire -> !step.keepsLevel(wire)).toArray();
    return Factor.of(edge, moved, monomial, Miter.rounding(op));
  }

  /** Drops the entries that are only noise, before they count as superposition. */
  private Factor of(Step.Fused step) {
    int size = step.matrix().size();
    double[] entries = step.matrix().toArray();
    double dropped = Algebra.dropNoise(entries);
    int kept = 0;
    boolean[] moves = new boolean[2];
    for (int i = 0; i < size * size; i++) {
      if (entries[2 * i] != 0 || entries[2 * i + 1] != 0) {
        kept++;
        moves[0] |= i / size / (size / 3) != i % size / (size / 3);
        moves[1] |= i / size % 3 != i % 3;
      }
    }
    int[] wires = step.wires();
    return Factor.of(
        dense(ComplexMatrix.of(entries), wires),
        IntStream.range(0, wires.length).filter(i -> moves[i]).map(i -> wires[i]).toArray(),
        kept == size,
        step.error() + dropped);
  }

  private Edge of(Operation op) {
    if (op.gate().arguments() == Gate.Arguments.GADGET && op.isDiagonal()) {
      return gadget(op);
    }
    int[] wires = op.wires();
    int states = Trits.states(wires.length);
    Edge table;
    if (op.gate() == Gate.STATE) {
      double[] parts = op.amplitudes();
      table =
          sparse(wires, states, j -> j, j -> 0, j -> Edge.scalar(parts[2 * j], parts[2 * j + 1]));
    } else if (op.gate() == Gate.PERMUTE) {
      int[] images = op.images();
      table = sparse(wires, states, j -> images[j], j -> j, j -> Edge.ONE);
    } else if (op.isDiagonal()) {
      List<Angle> phases = op.phases();
      table = sparse(wires, states, j -> j, j -> j, j -> turn(phases.get(j).value()));
    } else {
      table = dense(op.matrix(), wires);
    }
    return table;
  }

  static Edge turn(double radians) {
    return Edge.scalar(Math.cos(radians), Math.sin(radians)).plusError(Edge.ROUNDING);
  }

  /** Returns the projector on the states that have some wires in |0⟩. */
  Factor zeros(int[] wires) {
    Edge edge = projector(Arrays.stream(wires).mapToObj(wire -> Control.of(wire, 0)).toList());
    return Factor.of(edge, new int[0], true, 0);
  }

  Edge projector(List<Control> controls) {
    Edge below = Edge.ONE;
    for (Control control :
        controls.stream().sorted(Comparator.comparingInt(c -> -c.wire())).toList()) {
      Edge rest = below;
      below = diagonal(control.wire(), level -> control.allows(level) ? rest : Edge.ZERO);
    }
    return below.exact(); // as all its weights are 1
  }

  /**
   * Returns a one-wire gate above another operator. Only some levels can come in, given as bits. If
   * the gate keeps them, the others get the first one's phase, so that it may need no node.
   */
  Edge beside(int wire, ComplexMatrix gate, int possible, Edge below) {
    int first = Integer.numberOfTrailingZeros(possible);
    Edge[] blocks = new Edge[Node.BLOCKS];
    Arrays.setAll(
        blocks,
        i -> {
          boolean idle = Node.isDiagonal(i) && ((possible >> (i / 4)) & 1) == 0;
          int at = idle ? 4 * first : i;
          return below.times(gate.re(at / 3, at % 3), gate.im(at / 3, at % 3));
        });
    return algebra.make(wire, blocks);
  }

  private Edge diagonal(int level, IntFunction<Edge> entries) {
    Edge[] blocks = new Edge[Node.BLOCKS];
    Arrays.setAll(blocks, i -> Node.isDiagonal(i) ? entries.apply(i / 4) : Edge.ZERO);
    return algebra.make(level, blocks);
  }

  /** Has a node on each level for each value of the parity so far. */
  private Edge gadget(Operation op) {
    Edge[] byParity =
        Arrays.stream(Phase.spectrum(op)).map(phase -> turn(phase.radians())).toArray(Edge[]::new);
    int[] powers = op.string().zPowers();
    int[] positions = byLevel(op.wires());
    for (int i = positions.length - 1; i >= 0; i--) {
      Edge[] below = byParity.clone();
      int at = positions[i];
      Arrays.setAll(
          byParity, sum -> diagonal(op.wire(at), level -> below[(sum + powers[at] * level) % 3]));
    }
    return byParity[op.string().omegaPower()];
  }

  private Edge dense(ComplexMatrix matrix, int[] wires) {
    int size = matrix.size();
    return sparse(
        wires,
        size * size,
        i -> i / size,
        i -> i % size,
        i -> Edge.scalar(matrix.re(i / size, i % size), matrix.im(i / size, i % size)));
  }

  /** Takes a number of entries, each with its row, column and value. */
  private Edge sparse(
      int[] wires,
      int entries,
      IntUnaryOperator rows,
      IntUnaryOperator columns,
      IntFunction<Edge> values) {
    algebra.spend(0.05 * entries * wires.length);
    return new Table(wires, rows, columns, values).part(0, Permutations.identity(entries));
  }

  private static int[] byLevel(int[] wires) {
    return IntStream.range(0, wires.length)
        .boxed()
        .sorted(Comparator.comparingInt(position -> wires[position]))
        .mapToInt(position -> position)
        .toArray();
  }

  private final class Table {
    private final int[] wires;
    private final int[] positions;
    private final IntUnaryOperator rows;
    private final IntUnaryOperator columns;
    private final IntFunction<Edge> values;

    Table(int[] wires, IntUnaryOperator rows, IntUnaryOperator columns, IntFunction<Edge> values) {
      this.wires = wires;
      this.positions = byLevel(wires);
      this.rows = rows;
      this.columns = columns;
      this.values = values;
    }

    /** Returns the diagram of entries that agree on a number of the upper wires. */
    Edge part(int depth, int[] entries) {
      if (entries.length == 0 || depth == wires.length) {
        return entries.length == 0 ? Edge.ZERO : values.apply(entries[0]);
      }
      int stride = Trits.states(wires.length - 1 - positions[depth]);
      int[] blockOf = new int[entries.length];
      int[] counts = new int[Node.BLOCKS];
      for (int i = 0; i < entries.length; i++) {
        blockOf[i] =
            rows.applyAsInt(entries[i]) / stride % 3 * 3
                + columns.applyAsInt(entries[i]) / stride % 3;
        counts[blockOf[i]]++;
      }
      int[][] parts = new int[Node.BLOCKS][];
      Arrays.setAll(parts, block -> new int[counts[block]]);
      for (int i = 0; i < entries.length; i++) {
        parts[blockOf[i]][--counts[blockOf[i]]] = entries[i];
      }
      Edge[] blocks = new Edge[Node.BLOCKS];
      Arrays.setAll(blocks, block -> part(depth + 1, parts[block]));
      return algebra.make(wires[positions[depth]], blocks);
    }
  }
}
