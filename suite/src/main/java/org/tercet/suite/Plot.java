package org.tercet.suite;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.tercet.ir.output.Svg;
import org.tercet.ir.syntax.Words;

/**
 * Draws a metric against the number of qutrits, with a colour for each pipeline and a dash for each
 * topology.
 */
final class Plot {
  /** Okabe and Ito's palette, which survives colour blindness. */
  private static final List<String> COLORS =
      List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3");
  static final String BOUND_STYLE = "fill='none' stroke='#bbb' stroke-width='4'";

  private static final int WIDTH = 350;
  private static final int HEIGHT = 240;
  private static final int LEFT = 52;
  private static final int RIGHT = WIDTH - 12;
  private static final int TOP = 28;
  private static final int BOTTOM = HEIGHT - 40;
  private static final int INSET = 12;

  private final Svg svg = new Svg();
  private final Metric metric;
  private final List<Row> rows;
  private final DoubleUnaryOperator across;
  private final double low;
  private final double high;

  /** Takes the rows of one family, of which at least one is ok. */
  Plot(Metric metric, List<Row> rows) {
    this.metric = metric;
    this.rows = rows.stream().filter(row -> row.qutrits() != null).toList();
    across = Svg.scale(this.rows.stream().mapToDouble(Plot::size), LEFT + INSET, RIGHT - INSET);
    DoubleSummaryStatistics values =
        DoubleStream.concat(
                rows.stream().filter(Row::ok).mapToDouble(metric::of),
                bounded().stream().mapToDouble(Plot::bound))
            .summaryStatistics();
    low = roundValues().filter(value -> value <= values.getMin()).max().orElse(0);
    high =
        roundValues()
            .filter(value -> value >= values.getMax() && value > low)
            .min()
            .orElse(values.getMax());
  }

  static String color(int pipeline) {
    return COLORS.get(pipeline % COLORS.size());
  }

  static String stroke(String color, int topology) {
    return "fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'"
        .formatted(color, DASHES.get(topology % DASHES.size()));
  }

  String draw(List<String> pipelines, List<String> topologies) {
    axes();
    curve(bounded(), Set.of(), Plot::bound, BOUND_STYLE);
    for (int pipeline = 0; pipeline < pipelines.size(); pipeline++) {
      for (int topology = 0; topology < topologies.size(); topology++) {
        series(pipelines.get(pipeline), topologies.get(topology), pipeline, topology);
      }
    }
    return svg.finish(WIDTH, HEIGHT, "sans-serif");
  }

  private void series(String pipeline, String topology, int column, int dash) {
    String color = color(column);
    List<Row> series =
        rows.stream()
            .filter(row -> row.pipeline().equals(pipeline) && row.topology().equals(topology))
            .toList();
    // A mean over the survivors would flatter a pipeline, so a curve breaks at a marked row.
    Set<Integer> spoilt =
        series.stream().filter(row -> !row.ok()).map(Plot::size).collect(Collectors.toSet());
    curve(series, spoilt, metric::of, stroke(color, dash));
    series.stream()
        .filter(Row::ok)
        .forEach(row -> svg.circle(x(size(row)), y(metric.of(row)), 2.8, "fill='" + color + "'"));
    new TreeSet<>(spoilt)
        .forEach(
            size ->
                svg.text(
                    x(size) - 9 * column,
                    TOP - 1,
                    "middle",
                    "×",
                    "fill='" + color + "' font-size='16'"));
  }

  private void curve(
      List<Row> points, Set<Integer> gaps, ToDoubleFunction<Row> value, String style) {
    SortedMap<Integer, List<Row>> bySize =
        points.stream()
            .collect(Collectors.groupingBy(Plot::size, TreeMap::new, Collectors.toList()));
    StringBuilder steps = new StringBuilder();
    boolean joined = false;
    for (Map.Entry<Integer, List<Row>> group : bySize.entrySet()) {
      boolean present = !gaps.contains(group.getKey());
      if (present) {
        double mean = group.getValue().stream().mapToDouble(value).average().orElseThrow();
        steps.append(
            (joined ? "L" : "M") + Svg.number(x(group.getKey())) + " " + Svg.number(y(mean)));
      }
      joined = present;
    }
    if (!steps.isEmpty()) {
      svg.path(steps.toString(), style);
    }
  }

  private void axes() {
    svg.text(4, 13, "start", metric.title, "font-weight='bold'");
    double lastY = Double.POSITIVE_INFINITY;
    for (double value : roundValues().filter(tick -> tick >= low && tick <= high).toArray()) {
      if (lastY - y(value) >= 16) {
        lastY = y(value);
        svg.line(LEFT, lastY, RIGHT, lastY, "stroke='#e8e8e8'");
        svg.text(LEFT - 6, lastY + 4, "end", Words.grouped((long) value), "fill='#555'");
      }
    }
    double lastX = Double.NEGATIVE_INFINITY;
    for (int size : rows.stream().mapToInt(Plot::size).distinct().sorted().toArray()) {
      if (x(size) - lastX >= 28) {
        lastX = x(size);
        svg.text(lastX, BOTTOM + 18, "middle", Words.grouped(size), "fill='#555'");
      }
    }
    svg.text((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", "qutrits", "fill='#555'");
  }

  /** Returns 0, 1, 2, 5, 10, 20, 50 and so on. */
  private static DoubleStream roundValues() {
    return DoubleStream.concat(
        DoubleStream.of(0),
        DoubleStream.iterate(1, power -> power < 1e10, power -> 10 * power)
            .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power)));
  }

  private double x(int size) {
    return across.applyAsDouble(size);
  }

  /** The scale is that of log(1 + value), which has a place for zero. */
  private double y(double value) {
    return BOTTOM
        - (BOTTOM - TOP)
            * (Math.log1p(value) - Math.log1p(low))
            / (Math.log1p(high) - Math.log1p(low));
  }

  private List<Row> bounded() {
    return rows.stream().filter(row -> metric == Metric.CX && row.lowerBound() != null).toList();
  }

  private static int size(Row row) {
    return requireNonNull(row.qutrits());
  }

  private static double bound(Row row) {
    return requireNonNull(row.lowerBound());
  }
}
