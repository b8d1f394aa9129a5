package org.tercet.passes.approximate;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;

/** Cuts a circuit into regions, collects {@link Offers} for each, and holds an {@link Auction}. */
final class Spending {
  /** The searches get seconds in all. One on two wires counts 1, and each further wire 5 times. */
  private static final int SEARCH_WORK = 100;

  private static final int GROWTH = 5;
  private static final int RUNGS = 8;
  private static final int RUNGS_OF_WIDE_SEARCH = 3;

  /** Past this, a table's truncations would fill the memory. */
  private static final int WIDEST_WITH_ALL_RUNGS = 10;

  /** One-wire gates in a block have no CX, but may be all that keeps two from cancelling. */
  private static final double BETWEEN_CX = 1;

  private final double budget;

  /** What each region would get if all had the same. */
  private final double share;

  private final Set<Fragment> searched;
  private final Target target;

  private Spending(double budget, List<Fragment> regions, Target target) {
    this.budget = budget;
    this.target = target;
    share = budget / Math.max(1, regions.stream().filter(part -> part.entanglers() > 0).count());
    searched = worthSearching(regions, target);
  }

  static Approximation upTo(double budget, Approximation start, Target target) {
    Regions regions =
        Regions.blocks(start.circuit(), 2, op -> !op.isSymbolic() && op.gate() != Gate.STATE)
            .andBetween(op -> !op.isSymbolic() && op.isEntangling())
            .split(Spending::parts);
    List<Fragment> compact = regions.list().stream().map(Fragment::compact).toList();
    Spending spending = new Spending(budget, compact, target);
    return start.taking(
        regions, Auction.settle(Approximation.forEach(compact, spending::lot), budget));
  }

  /**
   * Keeps a block that superposes whole. Others come apart, since their diagonal terms share CX
   * with those on other wires, and a fit would hide them.
   */
  private static List<List<Operation>> parts(Fragment stretch) {
    List<Operation> gates = stretch.operations();
    if (stretch.wires().length == 2 && Offers.superposes(stretch)) {
      return List.of(gates);
    }
    List<List<Operation>> parts = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= gates.size(); end++) {
      if (end == gates.size() || !goTogether(gates.subList(end - 1, end + 1))) {
        parts.add(gates.subList(start, end));
        start = end;
      }
    }
    return parts;
  }

  /** Dropping one of these gates would save nothing without the other. */
  private static boolean goTogether(List<Operation> pair) {
    return Fragment.of(pair).wires().length == 1 || Offers.areOnOneString(pair);
  }

  /** The regions that come most often go first. */
  private static Set<Fragment> worthSearching(List<Fragment> regions, Target target) {
    Set<Fragment> chosen = new HashSet<>();
    double work = 0;
    for (Fragment region :
        Multisets.copyHighestCountFirst(ImmutableMultiset.copyOf(regions)).elementSet()) {
      if (work < SEARCH_WORK
          && new Offers(region, target).isSearchable()
          && Estimates.cx(region) > 1) {
        chosen.add(region);
        work += Math.pow(GROWTH, region.wires().length - 2);
      }
    }
    return chosen;
  }

  private Auction.Lot lot(Fragment region) {
    Offers offers = new Offers(region, target);
    int width = region.wires().length;
    boolean isTable = region.operations().get(0).gate() == Gate.DIAG;
    int rungs = !isTable ? 1 : width > WIDEST_WITH_ALL_RUNGS ? RUNGS_OF_WIDE_SEARCH : RUNGS;
    List<Offer> found = new ArrayList<>(Ladder.descend(budget, share, rungs, offers::quick));
    if (searched.contains(region)) {
      rungs = width > 2 ? RUNGS_OF_WIDE_SEARCH : RUNGS;
      found.addAll(
          Ladder.descend(budget, share, rungs, slack -> offers.searched(slack).stream().toList()));
      if (found.stream().allMatch(offer -> offer.error() > Ladder.EXACT)) {
        offers.searched(0).ifPresent(found::add);
      }
    }
    if (width == 1) {
      found.removeIf(offer -> !offer.gates().operations().isEmpty());
    }
    // What the passes save without any error is no reason to spend.
    double cx =
        found.stream()
            .filter(offer -> offer.error() <= Ladder.EXACT)
            .mapToDouble(Offer::cx)
            .reduce(width == 1 ? BETWEEN_CX : Estimates.cx(region), Math::min);
    return new Auction.Lot(new Offer(region, 0, cx), found);
  }
}
