package org.tercet.passes.approximate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Digits;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;
import org.tercet.synthesis.Cliffords;

/** Gives each matrix or state with few digits the cheapest meaning that they allow. */
final class FewDigits {
  private FewDigits() {}

  static Approximation resolve(Circuit source, Target target) {
    List<Digits> all = source.operations().stream().flatMap(op -> op.digits().stream()).toList();
    if (all.isEmpty()) {
      return new Approximation(source, 0, 0);
    }
    double corrections = all.stream().mapToDouble(Digits::correction).sum();
    double uncertainties = all.stream().mapToDouble(Digits::uncertainty).sum();
    Regions regions = Regions.each(source, op -> op.digits().isPresent());
    List<Fragment> compact = regions.list().stream().map(Fragment::compact).toList();
    return new Approximation(source, corrections, corrections + uncertainties)
        .taking(regions, Approximation.forEach(compact, region -> cheapest(region, target)));
  }

  /** Of equally cheap offers the first wins, so named gates go before a fit or the matrix. */
  private static Offer cheapest(Fragment rounded, Target target) {
    Operation op = rounded.operations().get(0);
    double slack = op.digits().orElseThrow().uncertainty();
    Fragment exact = Fragment.of(op.withoutDigits());
    Offers offers = new Offers(exact, target);
    List<Offer> found = new ArrayList<>(offers.quick(slack));
    // A fit would turn a Clifford into gates that are none.
    boolean isSettled =
        found.stream()
            .anyMatch(
                offer ->
                    op.arity() > 2
                        || offer.cx() <= 1
                        || offer.gates().operations().stream().allMatch(Cliffords.cliffordGates()));
    if (offers.isSearchable() && !isSettled) {
      offers.searched(slack).filter(offer -> offer.error() <= slack).ifPresent(found::add);
    }
    found.add(new Offer(exact, 0, Estimates.cx(exact)));
    return Collections.min(found, Comparator.comparingDouble(Offer::cx));
  }
}
