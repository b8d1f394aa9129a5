package org.tercet.simulator.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tercet.ir.Operation;
import org.tercet.simulator.Verdict;

/**
 * Traces the miter as a {@link PathSum}, at any width and in linear time. For circuits of affine
 * and diagonal gates that compares their affine maps and phase polynomials. It also decides others,
 * if their superposing gates cancel in pairs, or all but a few in one place do.
 */
public final class PathSumCheck {
  public static final String METHOD = "path sums";

  private final Reading reading;

  public PathSumCheck(Reading reading) {
    this.reading = reading;
  }

  /** Decides a miter whose superposing gates all cancel, for every value of its parameters. */
  public Verdict judge(Miter miter, Criterion criterion) {
    if (!reading.appliesTo(miter)) {
      return undecided(miter, "no cz needs another reading");
    }
    // A tiny gate that both circuits have costs nothing if it is kept until its inverse comes. One
    // that only the second circuit has is in the way, though.
    PathSum sum = trace(miter, Map.of(), 0, miter.middle(), criterion);
    if (!isDiagonal(sum) && sum.keptNegligible()) {
      sum = trace(miter, Map.of(), 0, 0, criterion);
    }
    Verdict verdict =
        isDiagonal(sum)
            ? judgeDiagonal(sum, miter, Map.of(), criterion)
            : undecided(miter, "some gates do not cancel");
    // With one path for each input, a witness is cheap, and plainer than any other method's.
    return verdict.outcome() == Verdict.Outcome.UNDECIDED
            && sum.blocks().isEmpty()
            && !sum.isSealed()
        ? refute(miter, criterion)
        : verdict;
  }

  /** Looks for a difference that {@link #judge} leaves open: in a parameter, or in one place. */
  public Verdict refute(Miter miter, Criterion criterion) {
    return reading.appliesTo(miter)
        ? miter.refute(name(miter), values -> refute(miter, values, criterion))
        : undecided(miter, "no cz needs another reading");
  }

  private Verdict refute(Miter miter, Map<String, Double> values, Criterion criterion) {
    PathSum sum = trace(miter, values, 0, 0, criterion);
    if (isDiagonal(sum)) {
      return values.isEmpty()
          ? undecided(miter, "the phases were judged already")
          : judgeDiagonal(sum, miter, values, criterion);
    }
    Optional<Probe.Witness> witness = new Probe(sum, criterion).search();
    if (witness.isPresent()) {
      return different(miter, values, witness.get());
    }
    // A fault keeps the gates before it from cancelling. The distance is the same if the miter
    // starts at the fault and goes round, and then they cancel from the other side. That would move
    // the zero wires, though.
    int cut =
        sum.blocks().stream()
            .mapToInt(PathSum.Block::birth)
            .filter(birth -> birth <= miter.middle())
            .max()
            .orElse(0);
    if (cut > 0 && miter.zeros().isEmpty()) {
      PathSum turned = trace(miter, values, cut, 0, criterion);
      witness = new Probe(turned, criterion).search();
    }
    return witness
        .map(found -> Verdict.different(name(miter), Witnesses.describeAfter(cut, miter, found)))
        .orElseGet(() -> undecided(miter, "some gates do not cancel"));
  }

  /** Goes round the miter from a start, and is strict for a number of gates. */
  private PathSum trace(
      Miter miter, Map<String, Double> values, int start, int strictGates, Criterion criterion) {
    List<Operation> operations = miter.operations(values);
    PathSum sum = PathSum.identity(miter.wires().length, miter.zeros());
    sum.allow(miter.angleError(values));
    sum.turn(miter.phase(values));
    IntFunction<List<Operation>> gates = reading.of(operations, sum.width());
    for (int i = 0; i < operations.size(); i++) {
      criterion.reached(i, operations.size());
      sum.tick();
      sum.setStrict(i < strictGates);
      for (Operation op : gates.apply((start + i) % operations.size())) {
        Tracer.apply(op, sum);
      }
    }
    return sum;
  }

  private static boolean isDiagonal(PathSum sum) {
    return sum.blocks().isEmpty()
        && !sum.isSealed()
        && IntStream.range(0, sum.width()).allMatch(wire -> sum.wire(wire).equals(sum.start(wire)));
  }

  private static Verdict judgeDiagonal(
      PathSum sum, Miter miter, Map<String, Double> values, Criterion criterion) {
    List<Term> terms = new ArrayList<>();
    double error = sum.error() + (criterion.upToPhase() ? 0 : sum.global().reach());
    double stray = 0; // terms on variables that are gone
    Range range = Range.within(0);
    for (Term term : sum.terms()) {
      error += term.reach();
      range = range.plus(term.range());
      if (term.parity().last() >= sum.width()) {
        stray += term.size();
      } else if (term.turns(1) != 0 || term.turns(2) != 0) {
        terms.add(term);
      }
    }
    double bound = error + distance(sum, range, criterion);
    boolean numeric = values.size() == miter.symbols().size();
    if (bound <= criterion.tolerance()) {
      return criterion.met(name(miter), bound);
    } else if (!numeric && error > criterion.tolerance()) {
      return undecided(miter, "the parameters do not cancel");
    }
    Probe probe = new Probe(sum, criterion);
    Optional<Probe.Witness> witness = numeric ? probe.search() : Optional.empty();
    if (witness.isEmpty()) {
      Residual.Finding finding = Residual.of(terms, criterion);
      bound = error + stray + distance(sum, finding.range(), criterion);
      if (bound <= criterion.tolerance()) {
        return criterion.met(
            name(miter) + (finding.range().sampled() ? " and random inputs" : ""), bound);
      }
      witness = numeric ? probe.among(finding.suspects()) : witness;
    }
    return witness
        .map(found -> different(miter, values, found))
        .orElseGet(
            () ->
                undecided(
                    miter, "the phases could not be bounded on either side of the tolerance"));
  }

  /** Bounds the distance from 1 of the global phase plus any phase in the range. */
  private static double distance(PathSum sum, Range range, Criterion criterion) {
    double global = sum.global().radians();
    double angle =
        criterion.upToPhase()
            ? range.width() / 2
            : Math.max(Math.abs(global + range.low()), Math.abs(global + range.high()));
    return 2 * Math.sin(Math.min(angle, Math.PI) / 2);
  }

  private static Verdict different(Miter miter, Map<String, Double> values, Probe.Witness witness) {
    return Verdict.different(name(miter), Witnesses.describe(miter, values, witness));
  }

  private static Verdict undecided(Miter miter, String reason) {
    return Verdict.undecided(name(miter), reason);
  }

  private static String name(Miter miter) {
    return miter.isMonomial() ? "phase polynomials" : METHOD;
  }
}
