package org.tercet.passes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Operation;
import org.tercet.ir.internal.Periods;

/**
 * A circuit, and regions of it that are said to equal other gates. The circuit with those gates in
 * their place is always derived here, so it is right if each region is.
 */
final class Claim {
  /** The error of taking whole turns off an angle. */
  private static final double REDUCTION = 2e-15;

  /** Operations from number {@code start} on, and what stands for them. */
  record Region(int start, List<Operation> before, List<Operation> after, Angle phase) {
    int end() {
      return start + before.size();
    }
  }

  private final Circuit before;
  private final List<Region> regions;
  private final Circuit after;
  private final double rounding;

  /** Takes regions that are in order, and do not overlap. */
  Claim(Circuit before, List<Region> regions) {
    this.before = before;
    this.regions = List.copyOf(regions);
    if (regions.isEmpty()) {
      after = before;
      rounding = 0;
      return;
    }
    // Phases are summed exactly and rounded once: there may be millions.
    BigDecimal constant = new BigDecimal(before.phase().constant());
    Map<String, BigDecimal> coefficients = new TreeMap<>();
    addCoefficients(before.phase(), coefficients);
    for (Region region : regions) {
      constant = constant.add(new BigDecimal(region.phase.constant()));
      addCoefficients(region.phase, coefficients);
    }
    Angle phase = Periods.reducePhase(Angle.of(constant.doubleValue()));
    double rest = constant.subtract(new BigDecimal(constant.doubleValue())).doubleValue();
    phase = phase.plus(rest);
    double error = REDUCTION + Math.ulp(rest) + Math.ulp(phase.constant());
    for (Map.Entry<String, BigDecimal> term : coefficients.entrySet()) {
      phase = phase.plus(Angle.symbol(term.getKey()).times(term.getValue().doubleValue()));
      error += Math.PI * Math.ulp(term.getValue().doubleValue());
    }
    after = spliced(phase);
    rounding = error;
  }

  /** Returns the claim of nothing: a circuit on the way. */
  static Claim waypoint(Circuit circuit) {
    return new Claim(circuit, List.of());
  }

  private static void addCoefficients(Angle angle, Map<String, BigDecimal> sums) {
    for (String symbol : angle.symbols()) {
      sums.merge(symbol, new BigDecimal(angle.coefficient(symbol)), BigDecimal::add);
    }
  }

  private Circuit spliced(Angle phase) {
    // A phase and its negative cancel exactly, which leaves room for the new one.
    CircuitBuilder result = before.emptyCopy().phase(before.phase().negate()).phase(phase);
    List<Operation> operations = before.operations();
    int next = 0;
    for (Region region : regions) {
      result.addAll(operations.subList(next, region.start)).addAll(region.after);
      next = region.end();
    }
    return result.addAll(operations.subList(next, operations.size())).build();
  }

  Circuit before() {
    return before;
  }

  List<Region> regions() {
    return regions;
  }

  Circuit after() {
    return after;
  }

  /** Bounds what rounding the global phase of {@link #after} has cost. */
  double rounding() {
    return rounding;
  }

  /** Replaces the parameters that have a value. */
  Claim bind(Map<String, Double> values) {
    Circuit bound = before.bind(values);
    return new Claim(
        bound,
        regions.stream()
            .map(
                region ->
                    new Region(
                        region.start,
                        bound.operations().subList(region.start, region.end()),
                        region.after.stream()
                            .map(op -> op.isSymbolic() ? op.mapAngles(a -> a.bind(values)) : op)
                            .toList(),
                        region.phase.bind(values)))
            .toList());
  }
}
