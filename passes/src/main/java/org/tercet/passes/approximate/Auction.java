package org.tercet.passes.approximate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Shares a budget out among regions: the greedy method for the multiple-choice knapsack, which
 * always takes the change that saves most CX for its error and still fits. O(n log n) for n offers.
 */
final class Auction {
  /** A region as it stands, with no error, and what could replace it. */
  record Lot(Offer standing, List<Offer> offers) {}

  private record Bid(int lot, Offer offer, double extra, double saving) {
    double worth() {
      return saving / Math.max(extra, Double.MIN_NORMAL);
    }
  }

  private Auction() {}

  /** Returns an offer for each lot. Their errors add up to no more than the budget. */
  static List<Offer> settle(List<Lot> lots, double budget) {
    List<Offer> chosen = new ArrayList<>(lots.stream().map(Lot::standing).toList());
    PriorityQueue<Bid> bids =
        new PriorityQueue<>(
            Comparator.comparingDouble(Bid::worth).reversed().thenComparingInt(Bid::lot));
    for (int i = 0; i < lots.size(); i++) {
      bestBid(i, lots.get(i), chosen.get(i), budget).ifPresent(bids::add);
    }
    double left = budget;
    while (!bids.isEmpty()) {
      Bid bid = bids.remove();
      if (bid.extra <= left) {
        left -= bid.extra;
        chosen.set(bid.lot, bid.offer);
      }
      bestBid(bid.lot, lots.get(bid.lot), chosen.get(bid.lot), left).ifPresent(bids::add);
    }
    return chosen;
  }

  private static Optional<Bid> bestBid(int index, Lot lot, Offer now, double left) {
    return lot.offers.stream()
        .map(offer -> new Bid(index, offer, offer.error() - now.error(), now.cx() - offer.cx()))
        .filter(bid -> bid.saving > 0 && bid.extra <= left)
        .max(Comparator.comparingDouble(Bid::worth));
  }
}
