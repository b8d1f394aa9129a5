package org.tercet.simulator.diagram;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.tercet.ir.Control;
import org.tercet.simulator.diagram.Histories.History;

/**
 * Finds the diagram of multiplexers that compute, use and uncompute, without that of anything in
 * between. Where a flag is false its computation is junk, which no diagram holds, but it cancels.
 *
 * <p>A run of {@link Histories} goes on until each wire has had just a gate of its own. If that
 * does not happen by the time its first gate is undone, it is tried again for each level of one of
 * that gate's wires. The cases are joined once they have all come to the same gate. So k controls
 * take about 2k cases, in a tree or a chain, and gates that follow one another add up.
 */
final class CaseSplit {
  private static final int ANY_LEVEL = 0b111;

  /** Cases within cases recurse, and no gate has more controls than this. */
  private static final int DEEPEST = 1_100;

  /**
   * The product of the gates up to a position, which is right on the inputs of its case.
   *
   * @param possible the levels that each wire can then be on, as bits
   * @param error in operator norm. The edge has none of its own.
   */
  private record Result(int end, int[] possible, Edge edge, double error) {}

  private final Algebra algebra;
  private final GateDiagrams diagrams;
  private final Histories histories;
  private final List<Multiplexer> gates;
  private final DoubleConsumer progress;
  private final BitSet superposed;

  /** The cases that wait for others, whose nodes must stay shared. */
  private final List<List<Result>> waiting = new ArrayList<>();

  private int furthest;

  private CaseSplit(Algebra algebra, List<Multiplexer> gates, DoubleConsumer progress) {
    this.algebra = algebra;
    this.gates = gates;
    this.progress = progress;
    diagrams = new GateDiagrams(algebra);
    histories = new Histories(algebra);
    superposed = Multiplexer.superposed(gates);
  }

  /** Returns the product of some gates, on the inputs that have some wires in |0⟩. */
  static Product multiply(
      Algebra algebra, List<Multiplexer> gates, int[] zeros, int wires, DoubleConsumer progress) {
    CaseSplit split = new CaseSplit(algebra, gates, progress);
    int[] possible = new int[wires];
    Arrays.fill(possible, ANY_LEVEL);
    Arrays.stream(zeros).forEach(wire -> possible[wire] = 1);
    List<Result> all = new ArrayList<>(List.of(new Result(0, possible, Edge.ONE, 0)));
    split.align(all, gates.size(), 0);
    Result whole = all.get(0);
    Edge edge = algebra.multiply(whole.edge, split.diagrams.zeros(zeros).edge());
    double error = whole.error + gates.stream().mapToDouble(gate -> gate.gates().error()).sum();
    return new Product(algebra, wires, edge, split.superposed, error);
  }

  /**
   * Takes each case further, until they all end at one position, and not before a given one.
   *
   * @param scope the position up to which junk may yet cancel
   */
  private void align(List<Result> cases, int least, int scope) {
    waiting.add(cases);
    if (waiting.size() > DEEPEST) {
      throw new Algebra.Exhausted();
    }
    for (int goal = least, i = 0; i < cases.size(); ) {
      Result first = cases.get(i);
      if (first.end < goal) {
        cases.set(i, joined(first, advance(first.end, first.possible, goal, scope)));
        algebra.keepOnly(
            () -> waiting.stream().flatMap(List::stream).map(Result::edge).toArray(Edge[]::new));
      } else if (first.end > goal) {
        goal = first.end;
        i = 0;
      } else {
        i++;
      }
    }
    waiting.remove(waiting.size() - 1);
  }

  private Result joined(Result first, Result next) {
    return counted(
        next.end, next.possible, algebra.multiply(next.edge, first.edge), first.error + next.error);
  }

  /** On the inputs of a case, no row or column has more entries than the superposed wires allow. */
  private Result counted(int end, int[] possible, Edge edge, double error) {
    double entries = Math.pow(3, superposed.cardinality());
    return new Result(end, possible, edge.exact(), error + entries * edge.error());
  }

  /** Gets past at least one gate. */
  private Result advance(int start, int[] possible, int goal, int scope) {
    Run run = new Run(start, possible);
    int closed = start;
    History[] last = run.wires.clone();
    while (run.open == 0 && closed < goal) {
      int target = gates.get(closed).target();
      run.step();
      if (run.open == 0) {
        last[target] = run.wires[target];
        closed++;
      }
    }
    if (closed > start) {
      return leaf(closed, possible, last);
    }
    int target = gates.get(start).target();
    int before = last[target].value;
    BitSet suspects = run.suspects();
    run.until(() -> run.wires[target].value == before);
    int end = start + 1;
    if (run.wires[target].value == before && !superposed.get(target)) {
      end = run.position;
      suspects = run.suspects();
    }
    run.until(() -> run.position >= scope);
    if (run.open == 0) {
      return leaf(run.position, possible, run.wires);
    }
    boolean workspace =
        Integer.bitCount(possible[target]) > 1
            && gates.subList(start, end).stream()
                .anyMatch(later -> Ints.contains(later.gates().keys(), target));
    int wire = workspace ? target : mostRead(suspects, run, start);
    return split(start, possible, wire, end, workspace ? gates.size() : scope, scope);
  }

  /**
   * Picks the input on which the most open histories depend, such as an incrementer's lowest digit,
   * and then the first to be used, such as the top of a tree.
   */
  private int mostRead(BitSet suspects, Run run, int start) {
    int[] readers = new int[run.wires.length];
    for (History history : run.wires) {
      history.reads.stream().forEach(wire -> readers[wire]++);
    }
    int most = suspects.stream().map(wire -> readers[wire]).max().orElseThrow();
    return gates.subList(start, gates.size()).stream()
        .flatMapToInt(
            gate ->
                IntStream.concat(Arrays.stream(gate.gates().keys()), IntStream.of(gate.target())))
        .filter(wire -> suspects.get(wire) && readers[wire] == most)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Takes how far to run each case at first. A workspace on the wrong level makes junk of
   * everything, which cancels only much later, and that tells the other cases their scope.
   */
  private Result split(int start, int[] possible, int wire, int end, int reach, int scope) {
    List<Result> cases = new ArrayList<>();
    int goal = end;
    for (int level = 0; level < 3; level++) {
      if ((possible[wire] >> level & 1) != 0) {
        int[] fixed = possible.clone();
        fixed[wire] = 1 << level;
        Result first =
            new Result(start, fixed, diagrams.projector(List.of(Control.of(wire, level))), 0);
        Run run = new Run(start, fixed);
        while (run.position < end || (run.open > 0 && run.position < reach)) {
          run.step();
        }
        if (run.open == 0) {
          first = joined(first, leaf(run.position, fixed, run.wires));
          goal = Math.max(goal, first.end);
        }
        cases.add(first);
      }
    }
    align(cases, goal, Math.max(goal, scope));
    int[] reached = new int[possible.length];
    Edge sum = Edge.ZERO;
    double squares = 0;
    for (Result one : cases) {
      Arrays.setAll(reached, i -> reached[i] | one.possible[i]);
      sum = algebra.add(sum, one.edge);
      squares += one.error * one.error;
    }
    // The cases are different columns.
    return counted(cases.get(0).end, reached, sum, Math.sqrt(squares));
  }

  /** Returns the product of each wire's gate. */
  private Result leaf(int end, int[] possible, History[] wires) {
    furthest = Math.max(furthest, end);
    progress.accept((double) furthest / gates.size());
    int[] reached = new int[wires.length];
    Edge edge = Edge.ONE;
    double error = 0;
    for (int wire = wires.length - 1; wire >= 0; wire--) {
      reached[wire] = wires[wire].possible();
      if (wires[wire] != histories.start(wire, possible[wire])) {
        edge = diagrams.beside(wire, wires[wire].top.gates()[0], possible[wire], edge);
        error += wires[wire].top.error();
      }
    }
    return counted(end, reached, edge, error);
  }

  /** The histories of all the wires, from some position on. */
  private final class Run {
    final History[] wires;
    int position;
    int open;

    Run(int start, int[] possible) {
      algebra.spend(0.05 * possible.length);
      position = start;
      wires = new History[possible.length];
      Arrays.setAll(wires, wire -> histories.start(wire, possible[wire]));
    }

    /** Goes on until a condition holds, or each history is closed. */
    void until(BooleanSupplier condition) {
      while (open > 0 && position < gates.size() && !condition.getAsBoolean()) {
        step();
      }
    }

    /** Returns the inputs on which the open histories depend. */
    BitSet suspects() {
      BitSet inputs = new BitSet();
      Arrays.stream(wires).forEach(history -> inputs.or(history.reads));
      return inputs;
    }

    void step() {
      Multiplexer gate = gates.get(position);
      History next = histories.after(position++, gate, wires);
      open += (next.isClosed() ? 0 : 1) - (wires[gate.target()].isClosed() ? 0 : 1);
      wires[gate.target()] = next;
    }
  }
}
