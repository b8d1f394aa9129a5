package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tercet.ir.math.Components;

/**
 * Parts of a circuit that can each be replaced as a whole. They are found in linear time, share no
 * operation, and never hold a fence.
 *
 * <pre>{@code
 * return Regions.largest(circuit, Operation::isLinear).replace(block -> shorten(block));
 * }</pre>
 */
public final class Regions {
  private final Circuit circuit;

  /** The circuit's operations, in an equal order that has each region in one stretch. */
  private final List<Operation> ordered = new ArrayList<>();

  private final List<Fragment> regions = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();

  private Regions(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Returns each member as a region of its own. */
  public static Regions each(Circuit circuit, Predicate<Operation> member) {
    Regions found = new Regions(circuit);
    for (Operation op : circuit.operations()) {
      if (!op.isFence() && member.test(op)) {
        found.add(List.of(op));
      } else {
        found.ordered.add(op);
      }
    }
    return found;
  }

  /** Returns the circuit with an equal fragment in the place of each member. */
  public static Circuit expand(
      Circuit circuit, Predicate<Operation> member, Function<Operation, Fragment> expansion) {
    return each(circuit, member).replace(one -> expansion.apply(one.operations().get(0)));
  }

  /** Returns the largest connected stretches of members. A gate on other wires never ends one. */
  public static Regions runs(Circuit circuit, Predicate<Operation> member) {
    return inStages(circuit, member, false);
  }

  /** Returns the same as {@link #runs}, but a member also passes the gates it commutes with. */
  public static Regions largest(Circuit circuit, Predicate<Operation> member) {
    return inStages(circuit, member, true);
  }

  /** Moves each operation to the earliest stage that it can reach: members even, the others odd. */
  private static Regions inStages(Circuit circuit, Predicate<Operation> member, boolean commuting) {
    Regions found = new Regions(circuit);
    List<Operation> operations = circuit.operations();
    if (operations.stream().noneMatch(member)) {
      found.ordered.addAll(operations);
      return found;
    }
    Commutation commutation = Commutation.of(commuting ? operations : List.of());
    List<List<Operation>> stages = new ArrayList<>();
    int[] run = new int[circuit.qutrits()];
    int[] beforeRun = new int[run.length];
    int[] reached = new int[run.length];
    for (int index = 0; index < operations.size(); index++) {
      Operation op = operations.get(index);
      if (op.gate() == Gate.STATE && !member.test(op)) {
        // It goes first, so that what replaces a region may pass through its wires.
        found.ordered.add(op);
        continue;
      }
      int stage = 0;
      for (int i = 0; i < op.arity(); i++) {
        int wire = op.wire(i);
        int own = commuting ? commutation.run(index, i) : index;
        beforeRun[wire] = own == run[wire] ? beforeRun[wire] : reached[wire];
        run[wire] = own;
        stage = Math.max(stage, beforeRun[wire]);
      }
      stage += (stage % 2 == 0) == (!op.isFence() && member.test(op)) ? 0 : 1;
      for (int i = 0; i < op.arity(); i++) {
        reached[op.wire(i)] = Math.max(reached[op.wire(i)], stage);
      }
      while (stages.size() <= stage) {
        stages.add(new ArrayList<>());
      }
      stages.get(stage).add(op);
    }
    for (int stage = 0; stage < stages.size(); stage++) {
      if (stage % 2 == 0) {
        Components.of(stages.get(stage), Operation::wires).forEach(found::add);
      } else {
        found.ordered.addAll(stages.get(stage));
      }
    }
    return found;
  }

  /**
   * Returns stretches of members on at most {@code width} wires, each grown in time order until the
   * next gate does not fit. A block starts and ends on each wire with an entangling gate.
   */
  public static Regions blocks(Circuit circuit, int width, Predicate<Operation> member) {
    Regions found = new Regions(circuit);
    new BlockFinder(circuit.qutrits(), width, found::add, found.ordered::add)
        .scan(circuit.operations(), op -> !op.isFence() && member.test(op));
    return found;
  }

  private void add(List<Operation> region) {
    starts.add(ordered.size());
    regions.add(Fragment.of(region));
    ordered.addAll(region);
  }

  /** Returns these regions, and as further ones the stretches of members that lie between them. */
  public Regions andBetween(Predicate<Operation> member) {
    Regions more = new Regions(circuit);
    for (int next = 0; more.ordered.size() < ordered.size(); ) {
      int start = more.ordered.size();
      int limit = next < starts.size() ? starts.get(next) : ordered.size();
      int end = start;
      while (end < limit && !ordered.get(end).isFence() && member.test(ordered.get(end))) {
        end++;
      }
      if (start == limit) {
        more.add(regions.get(next++).operations());
      } else if (end > start) {
        more.add(ordered.subList(start, end));
      } else {
        more.ordered.add(ordered.get(start));
      }
    }
    return more;
  }

  /** Returns these regions, each cut into the consecutive parts that a function gives for it. */
  public Regions split(Function<Fragment, List<List<Operation>>> parts) {
    Regions finer = new Regions(circuit);
    for (int i = 0; i < regions.size(); i++) {
      finer.ordered.addAll(ordered.subList(finer.ordered.size(), starts.get(i)));
      parts.apply(regions.get(i)).forEach(finer::add);
      checkArgument(
          finer.ordered.size() == starts.get(i) + regions.get(i).operations().size(),
          "the parts of a region must hold each of its operations once");
    }
    finer.ordered.addAll(ordered.subList(finer.ordered.size(), ordered.size()));
    return finer;
  }

  /** Returns the regions, in time order. */
  public List<Fragment> list() {
    return List.copyOf(regions);
  }

  /** Returns all the operations that come before the region with an index. */
  public List<Operation> preceding(int index) {
    return Collections.unmodifiableList(ordered.subList(0, starts.get(index)));
  }

  /** Returns all the operations that come after the region with an index. */
  public List<Operation> following(int index) {
    int end = starts.get(index) + regions.get(index).operations().size();
    return Collections.unmodifiableList(ordered.subList(end, ordered.size()));
  }

  /**
   * Returns the circuit with an equal fragment in the place of each region, or the very same
   * circuit if the function changes none.
   */
  public Circuit replace(UnaryOperator<Fragment> replacement) {
    return replaceAll(regions.stream().map(replacement).toList());
  }

  /** Returns the same as {@link #replace}, given one fragment for each region of the list. */
  public Circuit replaceAll(List<Fragment> replacements) {
    checkArgument(
        replacements.size() == regions.size(),
        "there are %s regions, but %s replacements",
        regions.size(),
        replacements.size());
    if (replacements.equals(regions)) {
      return circuit;
    }
    Rewriter rewriter = Rewriter.of(circuit.withOperations(ordered));
    for (int i = 0; i < regions.size(); i++) {
      if (!replacements.get(i).equals(regions.get(i))) {
        Op[] ops = new Op[regions.get(i).operations().size()];
        int start = starts.get(i);
        Arrays.setAll(ops, offset -> new Op(start + offset));
        rewriter.replace(List.of(ops), replacements.get(i));
      }
    }
    return rewriter.build();
  }
}
