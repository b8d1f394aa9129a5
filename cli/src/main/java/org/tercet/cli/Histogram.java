package org.tercet.cli;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tercet.ir.syntax.Words;

/** The likeliest outcomes as bars, for a terminal. Outcomes are offered in rising order. */
final class Histogram {
  private static final int BARS = 16;
  private static final int LONGEST_BAR = 32;
  private static final String EIGHTHS = "▏▎▍▌▋▊▉█";

  /** Probabilities closer than this ratio differ only by rounding, so the earlier one leads. */
  private static final double TIE = 1 + 1e-10;

  private record Bar(String outcome, double share, String note) {}

  private final List<Bar> bars = new ArrayList<>(); // the longest first
  private long outcomes;
  private double total;

  /**
   * Counts an outcome, and returns whether it is among the likeliest so far, to be {@link #add}ed.
   */
  boolean offer(double share) {
    outcomes++;
    total += share;
    return bars.size() < BARS || share > TIE * bars.get(BARS - 1).share;
  }

  void add(String outcome, double share, String note) {
    int place = bars.size();
    while (place > 0 && share > TIE * bars.get(place - 1).share) {
      place--;
    }
    bars.add(place, new Bar(outcome, share, note));
    if (bars.size() > BARS) {
      bars.remove(BARS);
    }
  }

  /** Draws the bars under a title, and says what they leave out. */
  String draw(String title) {
    StringBuilder text = new StringBuilder(title).append('\n');
    double shown = 0;
    for (Bar bar : bars) {
      String line =
          String.format(
              Locale.ROOT,
              "  %s  %s %9s  %s",
              bar.outcome,
              Strings.padEnd(blocks(bar.share / bars.get(0).share), LONGEST_BAR, ' '),
              percent(bar.share),
              bar.note);
      text.append(line.stripTrailing()).append('\n');
      shown += bar.share;
    }
    long rest = outcomes - bars.size();
    if (rest > 0) {
      text.append("  and ")
          .append(Words.grouped(rest))
          .append(" more, with ")
          .append(percent(Math.max(0, total - shown)))
          .append(" in all; -o FILE lists every outcome\n");
    }
    return text.toString();
  }

  private static String blocks(double fraction) {
    int beyondFirst = Math.max(0, (int) Math.round(8 * LONGEST_BAR * fraction) - 1);
    return "█".repeat(beyondFirst / 8) + EIGHTHS.charAt(beyondFirst % 8);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.3g%%", 100 * share);
  }
}
