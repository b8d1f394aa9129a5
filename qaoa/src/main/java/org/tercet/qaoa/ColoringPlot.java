package org.tercet.qaoa;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.tercet.ir.output.Svg;
import org.tercet.ir.syntax.Words;

/** Draws a coloured graph beside the optimiser's convergence, as SVG. */
final class ColoringPlot {
  /** Okabe and Ito's palette, which most colour-blind readers can tell apart. */
  private static final List<String> PALETTE =
      List.of(
          "#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#0072b2", "#d55e00", "#999999");

  private static final int PANEL = 440;
  private static final int MARGIN = 60;
  private static final int RADIUS = 14;
  private static final int LONGEST_NAME = 16;

  private final Coloring problem;
  private final QaoaResult result;
  private final int[] codes;
  private final Svg svg = new Svg();

  ColoringPlot(Coloring problem, QaoaResult result) {
    this.problem = problem;
    this.result = result;
    this.codes = problem.best(result);
  }

  String svg() {
    graph();
    convergence();
    return svg.finish(2 * PANEL, PANEL, "sans-serif");
  }

  private void graph() {
    int conflicts = problem.conflicts(codes);
    title(
        PANEL / 2.0,
        "Best sample with "
            + problem.colors()
            + " colours: "
            + (conflicts == 0 ? "proper" : Words.count(conflicts, "conflict")));
    List<Point2D> points = layout();
    for (int[] edge : problem.graph().edges()) {
      Point2D from = points.get(edge[0]);
      Point2D to = points.get(edge[1]);
      svg.line(
          from.getX(),
          from.getY(),
          to.getX(),
          to.getY(),
          codes[edge[0]] == codes[edge[1]] ? "stroke='#d00' stroke-width='3.5'" : "stroke='#888'");
    }
    for (int vertex = 0; vertex < codes.length; vertex++) {
      Point2D at = points.get(vertex);
      boolean colored = codes[vertex] < problem.colors();
      svg.circle(
          at.getX(),
          at.getY(),
          RADIUS,
          colored
              ? "fill='" + color(codes[vertex]) + "' stroke='#333'"
              : "fill='white' stroke='#d00'");
      String name = problem.graph().vertices().get(vertex);
      int length = name.codePointCount(0, name.length());
      svg.text(
          at.getX(),
          at.getY() + (length <= 3 ? 4 : RADIUS + 13),
          "middle",
          length <= LONGEST_NAME
              ? name
              : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…");
    }
  }

  private static String color(int code) {
    // Past the palette, steps of the golden ratio spread the colours over the cube's lighter part.
    return code < PALETTE.size()
        ? PALETTE.get(code)
        : String.format(Locale.ROOT, "#%06x", (code * 0x9E3779 & 0xFFFFFF) | 0x404040);
  }

  /** Returns a force-directed layout, stretched to fill the panel. */
  private List<Point2D> layout() {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, codes.length).forEach(graph::addVertex);
    problem.graph().edges().forEach(edge -> graph.addEdge(edge[0], edge[1]));
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(PANEL, PANEL));
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(500, 0.5, new Random(1)).layout(graph, model);
    List<Point2D> raw = graph.vertexSet().stream().map(model::get).toList();
    DoubleUnaryOperator x =
        Svg.scale(raw.stream().mapToDouble(Point2D::getX), MARGIN, PANEL - MARGIN);
    DoubleUnaryOperator y =
        Svg.scale(raw.stream().mapToDouble(Point2D::getY), MARGIN, PANEL - MARGIN);
    return raw.stream()
        .map(point -> Point2D.of(x.applyAsDouble(point.getX()), y.applyAsDouble(point.getY())))
        .toList();
  }

  private void convergence() {
    List<QaoaResult.Point> history =
        result.history().isEmpty()
            ? List.of(new QaoaResult.Point(result.angles().length / 2, result.expectation()))
            : result.history();
    double left = PANEL + MARGIN;
    double right = 2 * PANEL - MARGIN / 2.0;
    double bottom = PANEL - MARGIN;
    double highest =
        Math.max(1, Math.max(problem.randomExpectation(), history.get(0).expectation()));
    double tick =
        DoubleStream.of(0.2, 0.5, 1, 2)
            .map(step -> step * Math.pow(10, Math.floor(Math.log10(highest))))
            .filter(step -> highest / step <= 6)
            .findFirst()
            .orElseThrow();
    int ticks = (int) (highest / tick) + 1;
    DoubleUnaryOperator x = Svg.scale(DoubleStream.of(0, history.size()), left, right);
    DoubleUnaryOperator y = Svg.scale(DoubleStream.of(0, ticks * tick), bottom, MARGIN);
    title(
        (left + right) / 2,
        String.format(Locale.ROOT, "Expected cost: %.3f", result.expectation()));
    for (int i = 0; i <= ticks; i++) {
      svg.line(
          left,
          y.applyAsDouble(i * tick),
          right,
          y.applyAsDouble(i * tick),
          i == 0 ? "stroke='#333'" : "stroke='#eee'");
      svg.text(
          left - 8,
          y.applyAsDouble(i * tick) + 4,
          "end",
          Words.number(Math.rint(10 * i * tick) / 10));
    }
    double guess = y.applyAsDouble(problem.randomExpectation());
    svg.line(left, guess, right, guess, "stroke='#888' stroke-dasharray='5 4'");
    svg.text(right, guess - 6, "end", "random guessing");

    StringBuilder curve = new StringBuilder();
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < history.size(); i++) {
      double at = x.applyAsDouble(i);
      if ((i == 0 || history.get(i).layers() != history.get(i - 1).layers())
          && at - lastLabel > 32) {
        svg.line(at, MARGIN, at, bottom + 4, "stroke='#ccc'");
        svg.text(at + 3, bottom + 16, "start", "p=" + history.get(i).layers());
        lastLabel = at;
      }
      curve.append(
          String.format(
              Locale.ROOT,
              "%s%.1f H%.1f",
              i == 0 ? "M" + left + " " : " V",
              y.applyAsDouble(history.get(i).expectation()),
              x.applyAsDouble(i + 1)));
    }
    svg.path(curve.toString(), "fill='none' stroke='#0072b2' stroke-width='2'");
    svg.text(
        (left + right) / 2,
        bottom + 38,
        "middle",
        result.history().isEmpty()
            ? "at the given angles"
            : "best so far, over " + Words.count(history.size(), "evaluation") + " at p layers");
  }

  private void title(double x, String words) {
    svg.text(x, 28, "middle", words, "font-size='15' font-weight='bold'");
  }
}
