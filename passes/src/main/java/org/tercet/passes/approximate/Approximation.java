package org.tercet.passes.approximate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toConcurrentMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;

/**
 * A circuit near a source that takes fewer CX, and has no matrix or state with few digits left.
 *
 * <p>Regions give way to gates whose distance has been measured, and by the triangle inequality the
 * circuits are no further apart than the sum.
 *
 * @param circuit has the edits as its revisions
 * @param bound on its distance from the source, whose rounded numbers count as they were given
 * @param digits how much of that bound those numbers allow
 */
public record Approximation(Circuit circuit, double bound, double digits) {
  /** Spends what the digits allow, and then up to a budget in operator norm. */
  public static Approximation of(Circuit source, double budget, Target target) {
    Approximation rounded = FewDigits.resolve(source.withoutRevisions(), target);
    return budget > 0 ? Spending.upTo(budget, rounded, target) : rounded;
  }

  /** Takes an offer for each region, on the wires 0, 1 and so on. */
  Approximation taking(Regions regions, List<Offer> chosen) {
    List<Fragment> places = regions.list();
    List<Fragment> replacements = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      int[] wires = places.get(i).wires();
      replacements.add(chosen.get(i).gates().mapWires(wire -> wires[wire]));
    }
    double error = chosen.stream().mapToDouble(Offer::error).sum();
    return new Approximation(regions.replaceAll(replacements), bound + error, digits);
  }

  /** Applies a function to each region, in parallel and once for equal ones. */
  static <T> List<T> forEach(List<Fragment> regions, Function<Fragment, T> function) {
    Map<Fragment, T> results =
        regions.stream().distinct().toList().parallelStream()
            .collect(toConcurrentMap(region -> region, function));
    return regions.stream().map(region -> requireNonNull(results.get(region))).toList();
  }
}
