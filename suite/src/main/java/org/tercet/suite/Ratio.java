package org.tercet.suite;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline against the baseline, over some cases: geometric means of the ratios, and a score in
 * CX.
 *
 * <p>A pipeline must not gain by failing where it would lose. So where the baseline is ok and it is
 * marked, it takes a loss and its worst ratio among the cases, or 1 if that is more. Where only the
 * baseline is marked, it takes a win but has no ratio. Cases with a missing row are left out.
 */
record Ratio(
    String family,
    String pipeline,
    String baseline,
    @Nullable Double cx,
    @Nullable Double depth,
    @Nullable Double pulses,
    @Nullable Double error,
    @Nullable Double time,
    int wins,
    int ties,
    int losses,
    int marked) {
  static final String ALL = "all";

  /** A row, and the one that it is measured against. */
  record Pair(Row row, Row baseline) {
    boolean bothOk() {
      return row.ok() && baseline.ok();
    }

    /** Is negative for a win, and positive for a loss. One of the rows must be ok. */
    int order() {
      return bothOk()
          ? Double.compare(Metric.CX.of(row), Metric.CX.of(baseline))
          : row.ok() ? -1 : 1;
    }
  }

  /** Measures each later pipeline against the first, in each family and then over all cases. */
  static List<Ratio> of(Results results) {
    Map<String, List<List<Row>>> groups = new LinkedHashMap<>(results.families());
    groups.put(ALL, results.cases());
    List<Ratio> ratios = new ArrayList<>();
    for (int pipeline = 1; pipeline < results.setup().pipelines().size(); pipeline++) {
      int column = pipeline;
      groups.forEach(
          (family, cases) ->
              ratios.add(
                  of(
                      family,
                      cases.stream()
                          .map(rows -> new Pair(rows.get(column), rows.get(0)))
                          .toList())));
    }
    return ratios;
  }

  static Ratio of(String family, List<Pair> all) {
    List<Pair> pairs =
        all.stream()
            .filter(
                pair ->
                    pair.row.status() != Status.MISSING && pair.baseline.status() != Status.MISSING)
            .toList();
    int[] score = new int[3];
    pairs.stream()
        .filter(pair -> pair.row.ok() || pair.baseline.ok())
        .forEach(pair -> score[1 + Integer.signum(pair.order())]++);
    return new Ratio(
        family,
        all.get(0).row.pipeline(),
        all.get(0).baseline.pipeline(),
        mean(Metric.CX, pairs),
        mean(Metric.DEPTH, pairs),
        mean(Metric.PULSES, pairs),
        mean(Metric.ERROR, pairs),
        mean(Metric.TIME, pairs),
        score[0],
        score[1],
        score[2],
        (int) pairs.stream().filter(pair -> !pair.row.ok()).count());
  }

  private static @Nullable Double mean(Metric metric, List<Pair> pairs) {
    DoubleSummaryStatistics logs =
        pairs.stream()
            .filter(pair -> metric.isIn(pair.row) && metric.isIn(pair.baseline))
            .mapToDouble(pair -> Math.log(metric.ratio(pair.row, pair.baseline)))
            .summaryStatistics();
    if (logs.getCount() == 0) {
      return null;
    }
    long forfeits = pairs.stream().filter(pair -> pair.baseline.ok() && !pair.row.ok()).count();
    return Math.exp(
        (logs.getSum() + forfeits * Math.max(0, logs.getMax())) / (logs.getCount() + forfeits));
  }

  /** Returns the means and the score as one line for a terminal. */
  String describe() {
    return "CX %s, depth %s%s%s, time %s; %d won, %d tied, %d lost%s"
        .formatted(
            Text.ratio(cx),
            Text.ratio(depth),
            pulses == null ? "" : ", pulses " + Text.ratio(pulses),
            error == null ? "" : ", error " + Text.ratio(error),
            Text.ratio(time),
            wins,
            ties,
            losses,
            marked == 0 ? "" : ", " + marked + " marked");
  }
}
