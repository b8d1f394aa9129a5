package org.tercet.simulator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Trits;

/** Looks for a basis state on which a path sum with few blocks is not the identity. */
final class Probe {
  private static final int RANDOM_INPUTS = 40;
  private static final double WORK_PER_FORM = 40;

  /** On so few wires, a state vector is quicker than many paths. */
  private static final int NARROW = 9;

  /**
   * An input on which two unitaries differ.
   *
   * @param other the input whose relative phase disagrees with this one's, if it takes two
   */
  record Witness(Parity input, @Nullable Parity other, double distance) {}

  /** What becomes of an input: the amplitude that stays, and the norm of the rest. */
  private record Image(Parity input, double re, double im, double leak) {}

  private final PathSum sum;
  private final Criterion criterion;
  private final List<Term> terms = new ArrayList<>();
  private final List<Image> seen = new ArrayList<>();

  /** For each path variable, values on which it is 1 and the others are 0. */
  private final Parity[] variables;

  private double error;

  /** Takes a path sum without parameters. */
  Probe(PathSum sum, Criterion criterion) {
    this.sum = sum;
    this.criterion = criterion;
    error = sum.error();
    for (Term term : sum.terms()) {
      if (term.size() > PathSum.NEGLIGIBLE
          || (sum.blocks().isEmpty() && term.parity().last() < sum.width())) {
        terms.add(term);
      } else {
        error += term.size();
      }
    }
    List<Parity> outputs =
        sum.blocks().stream().flatMap(block -> block.outputs().stream()).toList();
    variables = new Parity[outputs.size()];
    if (isAffordable()) {
      Coordinates coordinates = new Coordinates();
      outputs.forEach(coordinates::of);
      Arrays.setAll(variables, i -> coordinates.input(Parity.unit(i)));
      for (PathSum.Block block : sum.blocks()) {
        error += block.error() + block.matrix().size() * block.matrix().unitarityError();
      }
    }
  }

  private boolean isAffordable() {
    double work = Math.pow(3, variables.length) * (sum.width() + terms.size() + 50) * WORK_PER_FORM;
    return !sum.isSealed()
        && (variables.length == 0
            || work * RANDOM_INPUTS
                <= Math.min(criterion.budget() / 16, sum.width() <= NARROW ? 2e7 : 2e9));
  }

  /** Tries the simplest inputs that are likely to tell, and then random ones. */
  Optional<Witness> search() {
    if (!isAffordable()) {
      return Optional.empty();
    }
    Stream<Parity> moved =
        IntStream.range(0, sum.width())
            .mapToObj(wire -> sum.wire(wire).parity().plus(sum.start(wire).parity(), -1))
            .filter(change -> !change.isZero())
            .limit(2);
    Stream<Parity> turned =
        terms.stream().max(Comparator.comparingDouble(Term::size)).map(Term::parity).stream();
    List<Parity> inputs = new ArrayList<>(List.of(Parity.ZERO));
    Stream.concat(moved, turned)
        .filter(parity -> parity.first() < sum.width())
        .forEach(parity -> inputs.add(Parity.unit(parity.first())));
    SplittableRandom random = new SplittableRandom(sum.width());
    for (int i = 0; i < RANDOM_INPUTS; i++) {
      inputs.add(Parity.random(sum.width(), random));
    }
    return among(inputs);
  }

  Optional<Witness> among(List<Parity> inputs) {
    double limit = criterion.tolerance() + error + 1e-14;
    for (Parity values : inputs) {
      Parity input = allowed(values);
      Image image = image(input);
      double distance =
          criterion.upToPhase()
              ? image.leak
              : Math.hypot(image.leak, Math.hypot(image.re - 1, image.im));
      if (distance > limit) {
        return Optional.of(new Witness(input, null, distance - error));
      }
      for (Image other : seen) {
        // No one phase is nearer to both amplitudes than half their distance.
        double half = Math.hypot(image.re - other.re, image.im - other.im) / 2;
        if (half > limit) {
          return Optional.of(new Witness(input, other.input, half - error));
        }
      }
      seen.add(image);
    }
    return Optional.empty();
  }

  /** Clears the values of the zero wires. */
  private Parity allowed(Parity values) {
    Parity input = values;
    for (int wire : values.support()) {
      if (wire < sum.width() && sum.start(wire).parity().isZero()) {
        input = input.with(wire, -values.get(wire));
      }
    }
    return input;
  }

  private Image image(Parity input) {
    Map<Parity, double[]> amplitudes = new LinkedHashMap<>();
    for (int path = 0; path < Trits.states(variables.length); path++) {
      int[] digits = Trits.digits(path, variables.length);
      Parity values = input;
      for (int i = 0; i < variables.length; i++) {
        values = values.plus(variables[i], digits[i]);
      }
      addAmplitude(values, amplitudes.computeIfAbsent(change(values), unused -> new double[2]));
    }
    double[] kept = Objects.requireNonNullElse(amplitudes.remove(Parity.ZERO), new double[2]);
    double leak = amplitudes.values().stream().mapToDouble(a -> a[0] * a[0] + a[1] * a[1]).sum();
    return new Image(input, kept[0], kept[1], Math.sqrt(leak));
  }

  /** Returns a path's output minus its input. */
  private Parity change(Parity values) {
    Parity change = Parity.ZERO;
    for (int wire = 0; wire < sum.width(); wire++) {
      change = change.with(wire, sum.wire(wire).at(values) - values.get(wire));
    }
    return change;
  }

  private void addAmplitude(Parity values, double[] total) {
    long turns = sum.global().turns();
    for (Term term : terms) {
      turns += term.turns(term.parity().dot(values));
    }
    double size = 1;
    for (PathSum.Block block : sum.blocks()) {
      int row = 0;
      int column = 0;
      for (int i = 0; i < block.inputs().size(); i++) {
        row = 3 * row + block.outputs().get(i).dot(values);
        column = 3 * column + block.inputs().get(i).form().at(values);
      }
      size *= block.matrix().abs(row, column);
      turns += Phase.toTurns(block.matrix().arg(row, column));
    }
    total[0] += size * Math.cos(Phase.toRadians(turns));
    total[1] += size * Math.sin(Phase.toRadians(turns));
  }
}
