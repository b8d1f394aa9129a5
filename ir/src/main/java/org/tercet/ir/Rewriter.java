package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.PhaseSum;

/**
 * The way to change a circuit: def-use chains that can be edited. {@link #apply} drives rules over
 * them, and {@link Regions} whole regions.
 *
 * <p>The result remembers what replaced what, as a {@link Revision}, so that the self-check can
 * follow a pass at any width. An edit costs time in its own size, and in the number of operations
 * that it has to move past.
 */
public final class Rewriter extends Chains {
  /** Rules that edit more than this, for each operation and beyond, are taken not to settle. */
  private static final int EDITS_PER_OPERATION = 1_000;

  private static final int SPARE_EDITS = 1_000_000;

  /** Stands in for erased operations, so that their memory can be reclaimed. */
  private static final Operation GONE = Operation.of(Gate.BARRIER, 0);

  private final Circuit source;
  private final Timeline timeline;
  private final EditLog log;
  private final BitSet erased = new BitSet();
  private final Deque<Op> revisit = new ArrayDeque<>();

  /** Not a BitSet, where clearing the highest bit searches for the next one. */
  private boolean[] queued;

  /** For each wire, a live value near the latest edit there. */
  private final int[] finger;

  /** For each operation, the last search that met it: negated if it is to be replaced. */
  private int[] seen;

  private int search;
  private boolean driven;
  private long edits;

  private Rewriter(Circuit source) {
    super(source);
    this.source = source;
    timeline = new Timeline(operations.size());
    log = new EditLog(operations.size());
    queued = new boolean[operations.size()];
    Arrays.fill(queued, true);
    finger = Permutations.identity(source.qutrits());
    seen = new int[operations.size()];
  }

  /** Starts to edit a circuit. Each operation's id is its index. */
  public static Rewriter of(Circuit circuit) {
    return new Rewriter(circuit);
  }

  /**
   * Tries the rules on each operation in time order, and again wherever an edit may have made a new
   * match: on new operations, and on the neighbours of erased ones. The driver sees for itself
   * whether a rule changed anything, so there is no flag to get wrong.
   *
   * @throws IllegalStateException if the rules go on rewriting without end
   */
  public static Circuit apply(Circuit circuit, Rule... rules) {
    Rewriter rewriter = new Rewriter(circuit);
    rewriter.driven = true;
    int size = circuit.operations().size();
    long budget = SPARE_EDITS + (long) EDITS_PER_OPERATION * size;
    for (int id = 0; id < size; id++) {
      for (Op op = new Op(id); op != null; op = rewriter.revisit.poll()) {
        rewriter.visit(op, rules);
        checkState(
            rewriter.edits <= budget, "the rules do not settle: they made over %s edits", budget);
      }
    }
    return rewriter.build();
  }

  private void visit(Op op, Rule[] rules) {
    queued[op.id()] = false;
    for (int i = 0; i < rules.length && !erased.get(op.id()); i++) {
      log.startGroup();
      rules[i].apply(op, this);
    }
  }

  @Override
  public Operation operation(Op op) {
    checkState(!erased.get(op.id()), "%s is used after it was erased or replaced", op);
    return super.operation(op);
  }

  /** Removes an operation, and joins its neighbours. */
  public void erase(Op op) {
    replace(op, List.of());
  }

  /** Puts operations in the place of one, and returns their ids. */
  public List<Op> replace(Op op, Operation... replacement) {
    return replace(op, List.of(replacement));
  }

  /**
   * Puts operations in the place of one, and returns their ids. They need not equal it, if the
   * rule's other edits make up for that.
   */
  public List<Op> replace(Op op, List<Operation> replacement) {
    return edit(List.of(op), replacement, false);
  }

  /**
   * Puts a fragment in the place of several operations that it equals, global phase included, and
   * returns its ids. It may pass through other wires.
   *
   * @throws IllegalArgumentException unless the operations {@link #areConvex}
   */
  public List<Op> replace(List<Op> old, Fragment replacement) {
    List<Op> added = edit(old, replacement.operations(), true);
    addPhase(replacement.phase());
    return added;
  }

  /** Multiplies the circuit by e<sup>i angle</sup>. */
  public void addPhase(Angle angle) {
    log.addPhase(angle);
  }

  /** Returns whether no other operation has to come after one of these and before another. */
  public boolean areConvex(List<Op> ops) {
    return dependentsAmid(inTimeOrder(ops)) != null;
  }

  private int[] inTimeOrder(List<Op> ops) {
    checkArgument(!ops.isEmpty(), "there is no operation to replace");
    List<Op> sorted = new ArrayList<>(ops);
    sorted.sort(Comparator.comparingLong(op -> timeline.rank(op.id())));
    search++;
    int[] ids = new int[sorted.size()];
    for (int i = 0; i < ids.length; i++) {
      Op op = sorted.get(i);
      checkState(!erased.get(op.id()), "%s is used after it was erased or replaced", op);
      checkArgument(seen[op.id()] != -search, "%s is given twice", op);
      seen[op.id()] = -search;
      ids[i] = op.id();
    }
    return ids;
  }

  /**
   * Returns the operations that depend on the members but stand before the last of them, in order,
   * or null if a member depends on one of those.
   */
  private int @Nullable [] dependentsAmid(int[] members) {
    long end = timeline.rank(members[members.length - 1]);
    List<Integer> found = new ArrayList<>();
    for (int at = 0; at < members.length + found.size(); at++) {
      int id = at < members.length ? members[at] : found.get(at - members.length);
      for (int i = 0; i < operations.get(id).arity(); i++) {
        int value = later[firstResult[id] + i];
        if (value == NONE || timeline.rank(producer[value]) > end) {
          continue;
        }
        if (seen[producer[value]] == -search && at >= members.length) {
          return null;
        } else if (Math.abs(seen[producer[value]]) != search) {
          seen[producer[value]] = search;
          found.add(producer[value]);
        }
      }
    }
    found.sort(Comparator.comparingLong(timeline::rank));
    return Ints.toArray(found);
  }

  private List<Op> edit(List<Op> old, List<Operation> replacement, boolean equal) {
    int[] members = inTimeOrder(old);
    int[] dependents = dependentsAmid(members);
    if (dependents == null) {
      throw new IllegalArgumentException(
          old + " cannot be replaced together, since another operation comes between them");
    }
    for (Operation operation : replacement) {
      for (int i = 0; i < operation.arity(); i++) {
        Verifier.checkWire(operation.wire(i), finger.length);
      }
    }
    if (equal && !driven) {
      log.startGroup();
    }
    int last = members[members.length - 1];
    if (dependents.length > 0) {
      Arrays.stream(dependents).forEach(timeline::remove);
      timeline.insertAfter(last, dependents);
    }
    int[] added = new int[replacement.size()];
    Op[] ids = new Op[added.length];
    for (int i = 0; i < added.length; i++) {
      added[i] = allocate(replacement.get(i));
      ids[i] = new Op(added[i]);
      queued = Booleans.ensureCapacity(queued, added[i] + 1, added[i] / 2);
      enqueue(added[i]);
    }
    seen = grown(seen, operations.size());
    timeline.insertAfter(last, added);
    for (int id : members) {
      unlink(id);
    }
    for (int id : added) {
      splice(id);
    }
    log.replaced(members, added, equal);
    edits++;
    return List.of(ids);
  }

  private void unlink(int id) {
    Operation old = operations.get(id);
    for (int i = 0; i < old.arity(); i++) {
      int from = earlier[firstResult[id] + i];
      int to = later[firstResult[id] + i];
      link(from, to);
      finger[old.wire(i)] = from;
      enqueue(producer[from]);
      enqueue(to == NONE ? NONE : producer[to]);
    }
    timeline.remove(id);
    erased.set(id);
    operations.set(id, GONE);
  }

  /** Links an operation into its wires, where its place in the timeline says. */
  private void splice(int id) {
    Operation operation = operations.get(id);
    for (int i = 0; i < operation.arity(); i++) {
      int from = finger[operation.wire(i)];
      while (producer[from] != NONE && timeline.rank(producer[from]) > timeline.rank(id)) {
        from = earlier[from];
      }
      while (later[from] != NONE && timeline.rank(producer[later[from]]) < timeline.rank(id)) {
        from = later[from];
      }
      link(firstResult[id] + i, later[from]);
      link(from, firstResult[id] + i);
      finger[operation.wire(i)] = firstResult[id] + i;
    }
  }

  private void enqueue(int id) {
    if (driven && id != NONE && !queued[id]) {
      queued[id] = true;
      revisit.add(new Op(id));
    }
  }

  /** Returns the edited circuit, or the very same one if nothing was edited. Call it once. */
  public Circuit build() {
    if (edits == 0 && log.phases().isEmpty()) {
      return source;
    }
    int[] order = new int[operations.size() - erased.cardinality()];
    CircuitBuilder builder = source.emptyCopy();
    if (!log.phases().isEmpty()) {
      PhaseSum phase = new PhaseSum().add(source.phase());
      log.phases().forEach(added -> phase.add(added.angle()));
      // A phase and its negative cancel exactly, which leaves room for the new one.
      builder.phase(source.phase().negate()).phase(phase.total());
    }
    for (int i = 0, id = timeline.next(Timeline.END); i < order.length; i++) {
      builder.add(operations.get(id));
      order[i] = id;
      id = timeline.next(id);
    }
    Circuit result = builder.build();
    return result.remembering(new Revision(source, result, log, order));
  }
}
