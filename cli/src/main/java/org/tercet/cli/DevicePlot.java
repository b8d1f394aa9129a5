package org.tercet.cli;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.output.Svg;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.Compilation;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Parts;
import org.tercet.routing.graph.Weights;

/** Draws a device with its error rates, and the wires and edges that a circuit uses, as SVG. */
final class DevicePlot {
  private static final int MOST_WIRES = 1_000;
  private static final int MOST_EDGES = 5_000;

  /**
   * With more edges a wire than this, labels would cover each other, so only used edges get one.
   */
  private static final int CROWDED = 3;

  /** From the least error to the most: part of viridis, which also reads in grey. */
  private static final List<String> SCALE =
      List.of("#7ad151", "#22a884", "#2a788e", "#414487", "#440154");

  private static final int STEP = 96;
  private static final int RADIUS = 15;
  private static final int MARGIN = 70;
  private static final int HEAD = 50;
  private static final int LEGEND = 60;
  private static final int LEAST_WIDTH = 700;
  private static final int LONGEST_NAME = 60;
  private static final String IDLE = "stroke-width='1.5' stroke-dasharray='4 3'";
  private static final String USED = "stroke-width='6'";
  private static final String SMALL = "font-size='10' fill='#555'";

  private final Device device;
  private final int[] wires;
  private final DeviceLayout layout;
  private final DoubleSummaryStatistics errors;
  private final Multiset<Set<Integer>> gates = HashMultiset.create();
  private final BitSet used = new BitSet();
  private final Svg svg = new Svg();
  private final double width;

  private DevicePlot(Device device, Circuit circuit) {
    this.device = device;
    wires = drawn(device);
    layout = new DeviceLayout(device, wires);
    width = Math.max(LEAST_WIDTH, STEP * Doubles.max(layout.x) + 2 * MARGIN);
    errors =
        Weights.edges(device)
            .mapToDouble(edge -> device.error(edge[0], edge[1]))
            .filter(error -> error > 0)
            .summaryStatistics();
    Arrays.stream(circuit.measured()).forEach(used::set);
    for (Operation op : circuit.operations()) {
      if (!op.isFence()) {
        Arrays.stream(op.wires()).forEach(used::set);
      }
      if (op.isEntangling() && op.arity() == 2) {
        gates.add(Set.of(op.wire(0), op.wire(1)));
      }
    }
  }

  /** Leaves out the gaps in a device's numbers. */
  private static int[] drawn(Device device) {
    return IntStream.range(0, device.size())
        .filter(wire -> device.isComplete() || device.neighbors(wire).length > 0)
        .toArray();
  }

  static void checkSize(Device device) {
    if (device.edgeCount() > MOST_EDGES || drawn(device).length > MOST_WIRES) {
      throw new InputException(
          "--plot-device draws up to %s wires and %s edges, but device %s has %s"
              .formatted(
                  Words.grouped(MOST_WIRES),
                  Words.grouped(MOST_EDGES),
                  device,
                  Parts.describe(device)));
    }
  }

  static String draw(Device device, Compilation compilation) {
    DevicePlot plot = new DevicePlot(device, compilation.circuit());
    return plot.draw(
        compilation.fidelity().map(estimate -> "Estimated fidelity " + estimate).orElse(""));
  }

  private String draw(String subtitle) {
    String name = Words.printable(device.toString());
    int excess = name.codePointCount(0, name.length()) - LONGEST_NAME;
    String title = excess > 0 ? "…" + name.substring(name.offsetByCodePoints(0, excess)) : name;
    svg.text(width / 2, 26, "middle", title, "font-size='15' font-weight='bold'");
    svg.text(width / 2, 46, "middle", subtitle);
    List<int[]> edges =
        Weights.edges(device).sorted(Comparator.comparingInt(this::gatesOn)).toList();
    edges.forEach(this::edge);
    boolean crowded = edges.size() > CROWDED * wires.length;
    edges.stream().filter(edge -> !crowded || gatesOn(edge) > 0).forEach(this::label);
    Arrays.stream(wires).forEach(this::wire);
    double bottom = HEAD + STEP * Doubles.max(layout.y) + 2 * MARGIN;
    legend(bottom);
    return svg.finish(width, bottom + LEGEND, "sans-serif");
  }

  private int gatesOn(int[] edge) {
    return gates.count(Set.of(edge[0], edge[1]));
  }

  private double x(int wire) {
    return width / 2
        + STEP * (layout.x[Arrays.binarySearch(wires, wire)] - Doubles.max(layout.x) / 2);
  }

  private double y(int wire) {
    return HEAD + MARGIN + STEP * layout.y[Arrays.binarySearch(wires, wire)];
  }

  private void edge(int[] edge) {
    String color = device.hasEdgeErrors() ? color(device.error(edge[0], edge[1])) : "#555";
    svg.line(x(edge[0]), y(edge[0]), x(edge[1]), y(edge[1]), stroke(color, gatesOn(edge) > 0));
  }

  private static String stroke(String color, boolean used) {
    return "stroke='" + color + "' " + (used ? USED : IDLE);
  }

  /** The scale is logarithmic, so that one dead edge does not make all others look alike. */
  private String color(double error) {
    double range = StrictMath.log(errors.getMax() / errors.getMin());
    double share = error > 0 && range > 0 ? StrictMath.log(error / errors.getMin()) / range : 0;
    return SCALE.get((int) Math.round(share * (SCALE.size() - 1)));
  }

  private void label(int[] edge) {
    String words =
        ((device.hasEdgeErrors() ? percent(device.error(edge[0], edge[1])) : "")
                + (gatesOn(edge) > 0 ? " ×" + gatesOn(edge) : ""))
            .strip();
    if (!words.isEmpty()) {
      // The diameters of a circle all cross at their middle.
      double along = device.isComplete() ? 0.4 : 0.5;
      double x = x(edge[0]) + along * (x(edge[1]) - x(edge[0]));
      double y = y(edge[0]) + along * (y(edge[1]) - y(edge[0]));
      double half = 3.1 * words.length() + 2;
      svg.rectangle(x - half, y - 7, 2 * half, 14, "rx='3' fill='white'");
      svg.text(x, y + 3.5, "middle", words, gatesOn(edge) > 0 ? "font-size='10'" : SMALL);
    }
  }

  private void wire(int wire) {
    disc(x(wire), y(wire), RADIUS, used.get(wire));
    String ink = used.get(wire) ? "fill='white' font-weight='bold'" : "fill='#555'";
    svg.text(x(wire), y(wire) + 4, "middle", Integer.toString(wire), ink);
    note(wire, "p ", device.pulseError(wire), 22);
    note(wire, "r ", device.readoutError(wire), 33);
  }

  private void note(int wire, String key, double error, int below) {
    if (error > 0) {
      svg.rectangle(x(wire) + 9, y(wire) + below - 9, 46, 11, "fill='white' opacity='0.8'");
      svg.text(x(wire) + 10, y(wire) + below, "start", key + percent(error), SMALL);
    }
  }

  private void disc(double x, double y, double radius, boolean used) {
    svg.circle(x, y, radius, used ? "fill='#222' stroke='#222'" : "fill='white' stroke='#888'");
  }

  private void legend(double top) {
    double left = width / 2 - 290;
    disc(left + 7, top - 4, 7, true);
    svg.text(left + 20, top, "start", "wire in use");
    svg.line(left + 110, top - 4, left + 140, top - 4, stroke("#555", true));
    svg.text(left + 148, top, "start", "edge in use, × its gates");
    svg.line(left + 310, top - 4, left + 340, top - 4, stroke("#555", false));
    svg.text(left + 348, top, "start", "idle edge");
    if (errors.getCount() > 0) {
      svg.text(left, top + 28, "start", "error of a gate:");
      svg.text(left + 145, top + 28, "end", percent(errors.getMin()));
      for (int i = 0; i < SCALE.size(); i++) {
        svg.rectangle(left + 150 + 20 * i, top + 18, 20, 12, "fill='" + SCALE.get(i) + "'");
      }
      svg.text(left + 255, top + 28, "start", percent(errors.getMax()));
    }
    if (Arrays.stream(wires).anyMatch(w -> device.pulseError(w) + device.readoutError(w) > 0)) {
      svg.text(left + 310, top + 28, "start", "p: error of a pulse, r: of a readout");
    }
  }

  private static String percent(double error) {
    return new BigDecimal(100 * error)
            .round(new MathContext(error < 0.1 ? 2 : 3))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}
