package org.tercet.passes;

import java.util.List;
import java.util.Map;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Operation;
import org.tercet.ir.Revision;
import org.tercet.ir.math.PhaseSum;

/**
 * A circuit, and regions of it that are said to equal other gates. The circuit with those gates in
 * their place is always derived here, so it is right if each region is.
 */
final class Claim {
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
    PhaseSum phase = new PhaseSum().add(before.phase());
    regions.forEach(region -> phase.add(region.phase));
    after = spliced(phase.total());
    rounding = phase.rounding();
  }

  /** Returns the claim of nothing: a circuit on the way. */
  static Claim waypoint(Circuit circuit) {
    return new Claim(circuit, List.of());
  }

  /** Returns the claim that each replacement of a revision is right. */
  static Claim of(Revision revision) {
    return new Claim(
        revision.before(),
        revision.replacements().stream()
            .map(
                part ->
                    new Region(
                        part.start(),
                        part.before().operations(),
                        part.after().operations(),
                        part.after().phase()))
            .toList());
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
