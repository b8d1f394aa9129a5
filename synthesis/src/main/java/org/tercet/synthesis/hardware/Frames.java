package org.tercet.synthesis.hardware;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.synthesis.unitary.Pulses;

/**
 * Chooses a {@link Form} for each entangler and each gate with a parameter, so that the runs of
 * constant one-wire gates between them take few pulses.
 *
 * <p>It takes one wire at a time, and finds the best forms along it by Viterbi's algorithm. For CZ
 * that is the optimum over all frames, since the wires do not affect each other. For the other
 * gates it is a local search, of a few rounds. Last, a run that commutes with an entangler moves on
 * to the next run. No step adds a pulse, and each takes linear time.
 */
public final class Frames {

  /** Later rounds seldom save anything. */
  private static final int ROUNDS = 3;

  /** A pulse outweighs any number of changed forms, which only break ties. */
  private static final long PULSE = 1L << 32;

  /** Keeps the memory small where no angle repeats. */
  private static final int MOST_KNOWN = 1 << 12;

  private final Pulses pulses;
  private final List<Node> nodes = new ArrayList<>();

  /** The gaps along each wire, in time order. */
  private final List<List<Gap>> wires = new ArrayList<>();

  private final Map<Operation, List<Form>> known = new HashMap<>();
  private final boolean mayTurn;

  /** A gate that is no part of a run. */
  private static final class Node {
    final Operation op;
    final Gap[] in;
    final Gap[] out;
    Form form;

    Node(Operation op, Form form) {
      this.op = op;
      this.form = form;
      in = new Gap[op.arity()];
      out = new Gap[op.arity()];
    }
  }

  /** The run, which may be empty, between two nodes or the ends of a wire. */
  private final class Gap {
    final int wire;
    final @Nullable Node from;
    @Nullable Node to;
    ComplexMatrix run = Form.IDENTITY;
    boolean fromZero;

    Gap(int wire, @Nullable Node from) {
      this.wire = wire;
      this.from = from;
    }

    /** Returns the run with what the node before it adds. */
    ComplexMatrix opening() {
      return from == null ? run : run.times(from.form.after().get(from.op.positionOf(wire)));
    }

    ComplexMatrix closing() {
      return to == null ? Form.IDENTITY : to.form.before().get(to.op.positionOf(wire));
    }

    ComplexMatrix matrix() {
      return closing().times(opening());
    }

    int cost() {
      return pulses.count(matrix(), fromZero);
    }
  }

  private Frames(Circuit circuit, Pulses pulses) {
    this.pulses = pulses;
    mayTurn =
        pulses.isRestricted()
            || circuit.operations().stream()
                .anyMatch(op -> !op.isAffine() && !op.isDiagonal() && !op.isFence());
    for (int wire = 0; wire < circuit.qutrits(); wire++) {
      wires.add(new ArrayList<>(List.of(new Gap(wire, null))));
    }
    Arrays.stream(circuit.zeros()).forEach(wire -> last(wire).fromZero = true);
    for (Operation op : circuit.operations()) {
      if (isNode(op)) {
        Node node = new Node(op, forms(op).get(0));
        nodes.add(node);
        for (int side = 0; side < op.arity(); side++) {
          node.in[side] = last(op.wire(side));
          node.in[side].to = node;
          node.out[side] = new Gap(op.wire(side), node);
          wires.get(op.wire(side)).add(node.out[side]);
        }
      } else {
        last(op.wire(0)).run = op.matrix().times(last(op.wire(0)).run);
      }
    }
  }

  /** Returns the circuit with the chosen forms, whose one-wire gates are yet to be merged. */
  public static Circuit choose(Circuit circuit, Pulses pulses) {
    Frames frames = new Frames(circuit, pulses);
    boolean saves = true;
    for (int round = 0; round < ROUNDS && saves; round++) {
      saves = false;
      for (List<Gap> gaps : frames.wires) {
        saves |= frames.improve(gaps);
      }
    }
    frames.nodes.forEach(frames::carryForward);
    return Regions.each(circuit, Frames::isNode)
        .replaceAll(
            frames.nodes.stream()
                .filter(node -> !node.op.isFence())
                .map(node -> node.form.fragment().mapWires(node.op::wire))
                .toList());
  }

  private static boolean isNode(Operation op) {
    return op.arity() > 1 || op.isFence() || op.isSymbolic() || op.gate() == Gate.STATE;
  }

  private Gap last(int wire) {
    List<Gap> gaps = wires.get(wire);
    return gaps.get(gaps.size() - 1);
  }

  private List<Form> forms(Operation op) {
    if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(
        op.mapWires(op::positionOf), local -> Form.of(local, pulses, mayTurn));
  }

  /** The cheapest choice of forms up to a node that ends in one form, and what it hands on. */
  private record Path(@Nullable Path earlier, Form form, ComplexMatrix opening, long cost) {}

  /** Returns whether other forms along one wire have saved a pulse. */
  private boolean improve(List<Gap> gaps) {
    List<Node> own = gaps.stream().skip(1).map(gap -> requireNonNull(gap.from)).toList();
    List<Gap> touched =
        own.stream()
            .filter(node -> node.op.arity() <= 2)
            .flatMap(node -> Stream.concat(Stream.of(node.in), Stream.of(node.out)))
            .distinct()
            .toList();
    long before = cost(touched);
    if (before == 0) {
      return false;
    }
    List<Form> old = own.stream().map(node -> node.form).toList();
    List<Path> paths = List.of(new Path(null, old.get(0), gaps.get(0).run, 0));
    for (int i = 0; i < own.size(); i++) {
      paths = extend(paths, gaps.get(i), own.get(i), gaps.get(i + 1));
    }
    Path path = cheapest(paths, Form.IDENTITY, false).path;
    for (Node node : Lists.reverse(own)) {
      node.form = path.form;
      path = requireNonNull(path.earlier);
    }
    // The other wires were priced node by node, which may be wrong where two nodes share both.
    if (cost(touched) < before) {
      return true;
    }
    for (int i = 0; i < own.size(); i++) {
      own.get(i).form = old.get(i);
    }
    return false;
  }

  private static long cost(List<Gap> gaps) {
    return gaps.stream().mapToLong(Gap::cost).sum();
  }

  private List<Path> extend(List<Path> paths, Gap in, Node node, Gap out) {
    int side = node.op.positionOf(in.wire);
    Form current = node.form;
    List<Form> choices = forms(node.op);
    // A generic light shift has only six frames, each of which moves both wires.
    boolean holdsOther = node.op.arity() == 2 && choices.size() > 1 + 2 * Levels.ALL.size();
    List<Path> longer = new ArrayList<>();
    for (Form form : choices) {
      if (holdsOther && !form.frames().get(1 - side).equals(current.frames().get(1 - side))) {
        continue;
      }
      node.form = form;
      Priced best = cheapest(paths, in.closing(), in.fromZero);
      int elsewhere =
          choices.size() > 1 && node.op.arity() == 2
              ? node.in[1 - side].cost() + node.out[1 - side].cost()
              : 0;
      long cost = best.cost + PULSE * elsewhere + (form.equals(choices.get(0)) ? 0 : 1);
      longer.add(new Path(best.path, form, out.opening(), cost));
    }
    node.form = current;
    return longer;
  }

  private record Priced(Path path, long cost) {}

  private Priced cheapest(List<Path> paths, ComplexMatrix closing, boolean fromZero) {
    Priced best = new Priced(paths.get(0), Long.MAX_VALUE);
    for (Path path : paths) {
      if (path.cost < best.cost) {
        long cost = path.cost + PULSE * pulses.count(closing.times(path.opening), fromZero);
        best = cost < best.cost ? new Priced(path, cost) : best;
      }
    }
    return best;
  }

  /** A tie moves too, since the run may yet meet another. */
  private void carryForward(Node node) {
    for (int side = 0; side < node.op.arity(); side++) {
      Gap in = node.in[side];
      Form old = node.form;
      if (in.cost() > 0 && old.passes(in.matrix(), side)) {
        int before = in.cost() + node.out[side].cost();
        node.form = old.carrying(in.matrix(), side);
        node.form = in.cost() + node.out[side].cost() <= before ? node.form : old;
      }
    }
  }
}
