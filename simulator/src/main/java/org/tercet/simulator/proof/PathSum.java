package org.tercet.simulator.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;

/**
 * A unitary as a sum over paths. Each wire holds an affine form of the inputs and of one new
 * variable for each superposing gate, and the phase is a sum of {@link Term}s. That does not depend
 * on how the gates between the superposing ones are written, ordered or routed.
 *
 * <p>A superposing gate on a variable that nothing else uses any more is multiplied into the {@link
 * Block} that made the variable, and a block that no longer superposes dissolves into forms and
 * terms. So a circuit and the inverse of a rewritten copy cancel from the middle outwards. Each
 * step is an identity, or else inserts a gate whose distance from 1 is added to the {@link #error}.
 *
 * <p>CX gates soon spread every variable to every form, so forms written out would grow with the
 * circuit. A path variable is therefore a fingerprint: 64 random trits, which add as the variables
 * would. Two different forms agree with probability 2·3<sup>−64</sup>, and a gate costs the same
 * however many came before it. Forms of the inputs alone stay exact.
 */
final class PathSum {
  /** What is smaller is charged to the error, where it would keep two gates from cancelling. */
  static final double NEGLIGIBLE = 1e-11;

  /** What is smaller is taken for rounding even by a {@link #setStrict strict} sum. */
  private static final double NOISE = 1e-14;

  private static final double PRODUCT_ROUNDING = 2e-15;
  private static final double ARGUMENT_ROUNDING = Math.ulp(Math.PI);
  private static final long SEED = 7;

  /**
   * What a wire holds, and what depends on it. The wires and the blocks' inputs are a basis of all
   * forms. Each variable and each term that matters has a random tag, and a wire's load is the sum
   * of the tags, each times the wire's coefficient in the tagged form. So nothing else uses a
   * variable exactly when one wire has it as its form and its tag as its load.
   */
  record Wire(Affine form, Parity load) {
    /** A path variable is its own tag. */
    static Wire holding(Parity variable) {
      return new Wire(new Affine(variable, 0), variable);
    }

    Wire plusLoad(Parity tag, int factor) {
      return new Wire(form, load.plus(tag, factor));
    }
  }

  /**
   * A matrix whose column is given by forms, and whose row by variables.
   *
   * @param error how far the matrix is from the product of its gates
   * @param birth the {@link #clock} when its first gate came
   */
  record Block(
      List<Wire> inputs,
      List<Parity> outputs,
      ComplexMatrix matrix,
      double error,
      int birth,
      @Nullable Merge merge) {}

  /** A block's last gate and what came before it, so that its inverse cancels it exactly. */
  record Merge(ComplexMatrix gate, Block earlier, @Nullable Term between, Wire wire) {}

  /** A gate that is too large to look into, on its first wires. Only its inverse cancels it. */
  private record Sealed(Operation gate, List<Wire> inputs, List<Parity> outputs) {}

  private final Affine[] start;
  private final Wire[] wires;
  private final Map<Parity, Term> terms = new LinkedHashMap<>();
  private final Map<Parity, Parity> tags = new HashMap<>();

  /** By first output. */
  private final Map<Parity, Block> blocks = new LinkedHashMap<>();

  private final Map<Parity, Sealed> sealed = new HashMap<>();

  private final SplittableRandom random = new SplittableRandom(SEED);
  private Phase global = Phase.ZERO;
  private double error;
  private int clock;
  private boolean strict;
  private boolean keptNegligible;

  /** Starts with the given forms, of variables below their number, on the wires. */
  PathSum(Affine[] start) {
    this.start = start;
    wires = new Wire[start.length];
    Arrays.setAll(wires, wire -> new Wire(start[wire], fingerprint()));
  }

  /** Starts with each wire's own variable, or with 0. */
  static PathSum identity(int wires, BitSet zeros) {
    return new PathSum(
        IntStream.range(0, wires)
            .mapToObj(wire -> zeros.get(wire) ? Affine.ZERO : Affine.variable(wire))
            .toArray(Affine[]::new));
  }

  private Parity fingerprint() {
    return Parity.fingerprint((wires.length + 63) / 64, random);
  }

  int width() {
    return wires.length;
  }

  Affine wire(int wire) {
    return wires[wire].form;
  }

  /** Returns what a wire held at the start. */
  Affine start(int wire) {
    return start[wire];
  }

  /** Returns whether the sum has a gate that it cannot evaluate. */
  boolean isSealed() {
    return !sealed.isEmpty();
  }

  Collection<Term> terms() {
    return terms.values();
  }

  Collection<Block> blocks() {
    return blocks.values();
  }

  Phase global() {
    return global;
  }

  /** Returns a bound on how far rounding and dropped remainders have moved the unitary. */
  double error() {
    return error;
  }

  void allow(double distance) {
    error += distance;
  }

  /** Counts a gate. */
  void tick() {
    clock++;
  }

  /** Sets whether negligible gates are kept, for their inverses to cancel at no cost. */
  void setStrict(boolean strict) {
    this.strict = strict;
  }

  /** Returns whether being strict has made a difference. */
  boolean keptNegligible() {
    return keptNegligible;
  }

  private boolean matters(double size) {
    boolean kept = strict && size > NOISE && size <= NEGLIGIBLE;
    keptNegligible |= kept;
    return kept || size > NEGLIGIBLE;
  }

  /** Adds a multiple of one wire to another. */
  void cx(int control, int target, int power) {
    wires[target] = new Wire(wire(target).plus(wire(control), power), wires[target].load);
    wires[control] = wires[control].plusLoad(wires[target].load, -power);
  }

  /** Applies the permutation of levels that takes 0 and 1 to the given ones. */
  void permute(int wire, int zero, int one) {
    wires[wire] = new Wire(wire(wire).permuted(zero, one), wires[wire].load.times(one - zero));
  }

  void map(Z3Matrix map, int[] targets) {
    Wire[] old = Arrays.stream(targets).mapToObj(wire -> wires[wire]).toArray(Wire[]::new);
    Z3Matrix dual = map.inverse().transpose();
    for (int row = 0; row < targets.length; row++) {
      Affine form = Affine.ZERO;
      Parity load = Parity.ZERO;
      for (int column : map.row(row).support()) {
        form = form.plus(old[column].form, map.get(row, column));
      }
      for (int column : dual.row(row).support()) {
        load = load.plus(old[column].load, dual.get(row, column));
      }
      wires[targets[row]] = new Wire(form, load);
    }
  }

  /** Adds a global phase. */
  void turn(Phase phase) {
    global = global.plus(phase);
  }

  /** Adds a phase for each level of a wire. */
  void rotate(int wire, Phase... phases) {
    rotate(new int[] {wire}, new int[] {1}, 0, phases);
  }

  /** Adds a phase for each value of an offset plus multiples of some wires. */
  void rotate(int[] targets, int[] factors, int offset, Phase... phases) {
    Affine form = new Affine(Parity.ZERO, offset);
    for (int i = 0; i < targets.length; i++) {
      form = form.plus(wire(targets[i]), factors[i]);
    }
    Phase base = phases[form.offset()];
    turn(base);
    if (form.parity().isZero()) {
      return;
    }
    int sign = form.parity().sign();
    Parity parity = form.parity().times(sign);
    Phase atOne = phases[(form.offset() + sign) % 3].minus(base);
    Phase atTwo = phases[(form.offset() + 2 * sign) % 3].minus(base);
    Term old = terms.get(parity);
    Term sum =
        old == null
            ? new Term(parity, atOne, atTwo)
            : new Term(old.parity(), old.one().plus(atOne), old.two().plus(atTwo));
    if (sum.isZero()) {
      terms.remove(parity);
    } else {
      terms.put(parity, sum);
    }
    // A term on the inputs is in no block's way, and one on a block's variable can join the block.
    if (parity.last() >= width() && !blocks.containsKey(parity)) {
      boolean matters = matters(sum.size());
      if (matters != tags.containsKey(parity)) {
        Parity tag = matters ? fingerprint() : requireNonNull(tags.remove(parity));
        if (matters) {
          tags.put(parity, tag);
        }
        for (int i = 0; i < targets.length; i++) {
          wires[targets[i]] =
              wires[targets[i]].plusLoad(tag, (matters ? sign : -sign) * factors[i]);
        }
      }
    }
  }

  /** Applies any unitary to one wire. */
  void apply(ComplexMatrix gate, int wire) {
    Wire held = wires[wire];
    int sign = held.form.parity().isZero() ? 1 : held.form.parity().sign();
    Parity variable = held.form.parity().times(sign);
    Block earlier = held.load.equals(held.form.parity()) ? blocks.get(variable) : null;
    Term between = earlier == null ? null : terms.get(variable);
    if (earlier == null
        || earlier.inputs.size() > 1
        || (between != null && matters(between.reach()))) {
      if (!dissolve(gate, wire)) {
        add(gate, 0, clock, null, wire);
      }
      return;
    }
    undo(earlier, wire);
    boolean unpermuted = sign == 1 && held.form.offset() == 0;
    if (unpermuted
        && (between == null || between.size() <= PRODUCT_ROUNDING)
        && gate.adjoint().equals(earlier.merge == null ? earlier.matrix : earlier.merge.gate)) {
      restore(earlier.merge, wire);
      return;
    }
    ComplexMatrix product = earlier.matrix;
    double doubt = earlier.error + PRODUCT_ROUNDING;
    if (between != null) {
      terms.remove(variable);
      doubt += between.reach() + PRODUCT_ROUNDING;
      product =
          ComplexMatrix.ofPhases(0, between.one().radians(), between.two().radians())
              .times(product);
    }
    if (!unpermuted) {
      product =
          ComplexMatrix.permutation(3, y -> (sign * y + held.form.offset()) % 3).times(product);
    }
    product = gate.times(product);
    if (dissolve(product, wire)) {
      error += doubt;
    } else {
      add(product, doubt, earlier.birth, new Merge(gate, earlier, between, held), wire);
    }
  }

  private void restore(@Nullable Merge merge, int wire) {
    if (merge != null) {
      blocks.put(merge.earlier.outputs.get(0), merge.earlier);
      wires[wire] = merge.wire;
      if (merge.between != null) {
        terms.put(merge.between.parity(), merge.between);
      }
    }
  }

  /** Applies a unitary on several wires, which cancels only against its own inverse. */
  void applyWide(ComplexMatrix gate, int[] targets) {
    Block earlier = blocks.get(wire(targets[0]).parity());
    if (earlier != null && isUntouched(earlier.outputs, targets)) {
      double distance = gate.size() * gate.distance(earlier.matrix.adjoint());
      if (distance <= NEGLIGIBLE) {
        error += distance;
        undo(earlier, targets);
        return;
      }
    }
    double idle = gate.size() * gate.distance(ComplexMatrix.identity(gate.size()));
    if (idle <= NOISE) {
      error += idle;
    } else {
      add(gate, 0, clock, null, targets);
    }
  }

  /** Applies any operation of a miter, without looking into it. */
  void applySealed(Operation op) {
    int[] targets = op.wires();
    Map<Integer, Integer> positions = new HashMap<>();
    Arrays.stream(targets).forEach(wire -> positions.put(wire, positions.size()));
    Operation gate = op.mapWires(wire -> requireNonNull(positions.get(wire)));
    Sealed earlier = sealed.get(wire(targets[0]).parity());
    if (earlier != null
        && isUntouched(earlier.outputs, targets)
        && Miter.inverse(earlier.gate).equals(gate)) {
      sealed.remove(earlier.outputs.get(0));
      restore(earlier.inputs, targets);
    } else {
      List<Wire> inputs = held(targets);
      List<Parity> outputs = renew(targets);
      sealed.put(outputs.get(0), new Sealed(gate, inputs, outputs));
    }
  }

  private boolean isUntouched(List<Parity> outputs, int[] targets) {
    Term between = terms.get(outputs.get(0));
    return outputs.size() == targets.length
        && (between == null || !matters(between.size()))
        && IntStream.range(0, targets.length)
            .allMatch(i -> wires[targets[i]].equals(Wire.holding(outputs.get(i))));
  }

  private void add(
      ComplexMatrix matrix, double doubt, int birth, @Nullable Merge merge, int... targets) {
    List<Wire> inputs = held(targets);
    List<Parity> outputs = renew(targets);
    blocks.put(outputs.get(0), new Block(inputs, outputs, matrix, doubt, birth, merge));
  }

  private List<Wire> held(int[] targets) {
    List<Wire> held = new ArrayList<>(targets.length);
    for (int target : targets) {
      held.add(wires[target]);
    }
    return held;
  }

  /** Variables are always new, so that the negligible terms on dead ones stay as they are. */
  private List<Parity> renew(int[] targets) {
    List<Parity> variables = new ArrayList<>(targets.length);
    for (int target : targets) {
      Parity variable = fingerprint();
      variables.add(variable);
      wires[target] = Wire.holding(variable);
    }
    return variables;
  }

  private void undo(Block block, int... targets) {
    blocks.remove(block.outputs.get(0));
    restore(block.inputs, targets);
  }

  private void restore(List<Wire> inputs, int[] targets) {
    for (int i = 0; i < targets.length; i++) {
      wires[targets[i]] = inputs.get(i);
    }
  }

  /**
   * Applies a matrix as phases and a permutation of levels, if it is next to such a product. On a
   * wire that holds a constant, only that column counts.
   */
  private boolean dissolve(ComplexMatrix matrix, int wire) {
    int[] image = new int[3];
    double squares = 0;
    int known = wire(wire).parity().isZero() ? wire(wire).offset() : -1;
    for (int column = 0; column < 3; column++) {
      for (int row = 0; row < 3 && (known < 0 || column == known); row++) {
        double size = matrix.abs(row, column);
        image[column] = size > 0.9 ? row : image[column];
        squares += size > 0.9 ? (size - 1) * (size - 1) : size * size;
      }
    }
    if (matters(Math.sqrt(squares))) {
      return false;
    }
    error += Math.sqrt(squares) + ARGUMENT_ROUNDING;
    for (int step = 1; known >= 0 && step < 3; step++) {
      image[(known + step) % 3] = (image[known] + step) % 3;
    }
    Phase[] phases = new Phase[3];
    Arrays.setAll(phases, level -> Phase.of(Angle.of(matrix.arg(image[level], level))));
    rotate(wire, phases);
    permute(wire, image[0], image[1]);
    return true;
  }
}
