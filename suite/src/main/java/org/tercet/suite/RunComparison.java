package org.tercet.suite;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** Tells whether a run is worse than an earlier one. */
public final class RunComparison {
  /**
   * By how many percent the CX and the depth of each row may grow, and the geometric mean of each
   * pipeline's time. The fidelity of each row may fall by its own. Infinity allows anything.
   */
  public record Tolerances(double cx, double depth, double time, double pulses, double fidelity) {
    /** Refuses a negative tolerance. */
    public Tolerances {
      if (!(cx >= 0 && depth >= 0 && time >= 0 && pulses >= 0 && fidelity >= 0)) {
        throw new InputException("a tolerance is a percentage, 0 or more");
      }
    }

    /** Lets the pulses grow and the fidelity fall by any amount. */
    public Tolerances(double cx, double depth, double time) {
      this(cx, depth, time, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  private record Slot(Row.CaseId subject, String pipeline) {}

  private final Tolerances tolerances;
  private final List<String> regressions = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private final Map<String, List<Ratio.Pair>> pairs = new LinkedHashMap<>();

  /** Compares two runs, each given as its folder or its JSON report. */
  public RunComparison(Path before, Path after, Tolerances tolerances) {
    this(RunFolder.report(before), RunFolder.report(after), tolerances);
  }

  RunComparison(Results before, Results after, Tolerances tolerances) {
    this.tolerances = tolerances;
    // Two runs of one pipeline each can only be meant for each other, whatever the names.
    boolean single =
        before.setup().pipelines().size() == 1 && after.setup().pipelines().size() == 1;
    Function<Row, Slot> slot = row -> new Slot(row.caseId(), single ? "" : row.pipeline());
    Map<Slot, Row> later = new LinkedHashMap<>();
    after.rows().forEach(row -> later.put(slot.apply(row), row));
    before.rows().forEach(old -> match(old, later.get(slot.apply(old))));
    after.rows().stream()
        .filter(row -> row.status() == Status.WRONG)
        .forEach(row -> regressions.add(row.describe()));
    if (pairs.isEmpty() && regressions.isEmpty()) {
      throw new InputException(
          "the runs have no finished row in common: give both the same cases, pipelines and seed");
    }
    for (Ratio ratio : ratios()) {
      if (ratio.time() != null && exceeds(ratio.time(), 1, tolerances.time())) {
        regressions.add(ratio.pipeline() + " takes " + Text.ratio(ratio.time()) + " times as long");
      }
    }
  }

  private void match(Row old, @Nullable Row now) {
    String title = old.caseId() + ", " + old.pipeline() + ": ";
    if (now == null || now.status() == Status.MISSING) {
      gaps.add(title + "the new run lacks it");
    } else if (old.status() == Status.MISSING) {
      gaps.add(title + "the old run lacks it");
    } else if (!old.input().equals(now.input())) {
      gaps.add(title + "the circuit or the device has changed");
    } else {
      pairs
          .computeIfAbsent(now.pipeline(), name -> new ArrayList<>())
          .add(new Ratio.Pair(now, old));
      if (old.ok() && now.ok()) {
        checkGrowth(title, Metric.CX, old, now, tolerances.cx());
        checkGrowth(title, Metric.DEPTH, old, now, tolerances.depth());
        checkGrowth(title, Metric.PULSES, old, now, tolerances.pulses());
        checkFall(title, old.fidelity(), now.fidelity());
      } else if (old.ok() && now.status() != Status.WRONG) {
        regressions.add(now.describe());
      } else if (!now.ok() && now.status() != Status.WRONG && now.status() != Status.UNREADABLE) {
        gaps.add(title + old.status() + " before, and " + now.status() + " now");
      }
    }
  }

  private void checkGrowth(String title, Metric metric, Row old, Row now, double percent) {
    if (metric.isIn(old) && metric.isIn(now) && exceeds(metric.of(now), metric.of(old), percent)) {
      regressions.add(
          title + metric.title + " " + metric.format(old) + " -> " + metric.format(now));
    }
  }

  private void checkFall(String title, @Nullable Double old, @Nullable Double now) {
    if (old != null && now != null && 100 * (old - now) > tolerances.fidelity() * old) {
      regressions.add(title + "fidelity " + Text.fidelity(old) + " -> " + Text.fidelity(now));
    }
  }

  private static boolean exceeds(double value, double old, double percent) {
    return Double.isFinite(percent) && 100 * (value - old) > percent * old;
  }

  private List<Ratio> ratios() {
    return pairs.values().stream().map(group -> Ratio.of(Ratio.ALL, group)).toList();
  }

  /** Returns bad if anything is worse, else open if a row could not be compared. */
  public Finding finding() {
    return !regressions.isEmpty() ? Finding.BAD : gaps.isEmpty() ? Finding.GOOD : Finding.OPEN;
  }

  /** Returns what is worse, what could not be compared, and each pipeline's ratios. */
  public String report() {
    List<String> lines = new ArrayList<>();
    regressions.forEach(line -> lines.add("worse: " + line));
    gaps.forEach(line -> lines.add("not compared: " + line));
    ratios()
        .forEach(ratio -> lines.add(ratio.pipeline() + ", new against old: " + ratio.describe()));
    lines.add(
        Words.count(regressions.size(), "regression")
            + (gaps.isEmpty()
                ? "."
                : ", and " + Words.count(gaps.size(), "row") + " not compared."));
    return lines.stream().map(Words::printable).collect(joining("\n", "", "\n"));
  }
}
