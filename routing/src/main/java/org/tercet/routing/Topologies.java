package org.tercet.routing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** The device families that have a name. */
final class Topologies {
  private static final Pattern FAMILY = Pattern.compile("([a-z-]{2,}) *: *([^/\\\\]*)");
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,9})");
  private static final Pattern AREA = Pattern.compile("(\\d{1,9}) *[x\u00D7] *(\\d{1,9})");
  private static final List<String> NAMES =
      List.of("line", "ring", "star", "full", "grid", "heavyhex");
  private static final String CHOICES =
      "a device is line:N, ring:N, star:N, full:N, grid:RxC, heavyhex:RxC or a file of edges";

  private Topologies() {}

  static Device parse(String spec) {
    Matcher family = FAMILY.matcher(spec.strip().toLowerCase(Locale.ROOT));
    if (family.matches() && NAMES.contains(family.group(1))) {
      return named(family.group(1), family.group(2));
    }
    try {
      if (!spec.isEmpty() && Files.exists(Path.of(spec))) {
        return DeviceFile.read(Source.read(Path.of(spec)));
      }
    } catch (InvalidPathException e) {
      throw new InputException("unknown device " + Words.quote(spec) + ": " + CHOICES, e);
    }
    String problem =
        family.matches()
            ? "unknown device family " + Words.quote(family.group(1))
            : "no device or file is called '" + spec + "'";
    throw new InputException(
        problem
            + ": "
            + CHOICES
            + (family.matches() ? Words.suggestion(family.group(1), NAMES) : ""));
  }

  private static Device named(String family, String size) {
    String name = family + ":" + size;
    boolean flat = family.equals("grid") || family.equals("heavyhex");
    Matcher numbers = (flat ? AREA : LENGTH).matcher(size);
    if (!numbers.matches()) {
      throw new InputException(
          "device "
              + Words.quote(name)
              + " needs a size, as in "
              + family
              + (flat ? ":3x4" : ":9"));
    }
    int rows = Integer.parseInt(numbers.group(1));
    int columns = flat ? Integer.parseInt(numbers.group(2)) : 1;
    long cells = (long) rows * columns;
    Device.checkSize(
        name,
        family.equals("heavyhex") && cells > 0 ? 5 * cells + 4L * (rows + columns) - 1 : cells);
    return switch (family) {
      case "full" -> Device.full(rows);
      case "star" ->
          Device.of(name, rows, IntStream.range(1, rows).mapToObj(leaf -> edge(0, leaf)).toList());
      case "ring" ->
          Device.of(
              name,
              rows,
              IntStream.range(0, rows > 1 ? rows : 0)
                  .mapToObj(wire -> edge(wire, (wire + 1) % rows))
                  .toList());
      case "heavyhex" -> heavyHex(name, rows, columns);
      default -> grid(name, rows, columns);
    };
  }

  private static Device grid(String name, int rows, int columns) {
    List<int[]> edges = new ArrayList<>();
    for (int wire = 0; wire < rows * columns; wire++) {
      if (wire % columns > 0) {
        edges.add(edge(wire - 1, wire));
      }
      if (wire >= columns) {
        edges.add(edge(wire - columns, wire));
      }
    }
    return Device.of(name, rows * columns, edges);
  }

  /**
   * Draws the hexagons as bricks, four steps wide, with every other row shifted by two. Wires are
   * numbered in reading order: a rail, the rungs below it, the next rail.
   */
  private static Device heavyHex(String name, int rows, int columns) {
    List<int[]> edges = new ArrayList<>();
    int wires = 0;
    int firstRung = 0;
    for (int rail = 0; rail <= rows; rail++) {
      int shiftAbove = 2 * (Math.max(rail - 1, 0) % 2);
      int shiftBelow = 2 * (Math.min(rail, rows - 1) % 2);
      int left = Math.min(shiftAbove, shiftBelow);
      int origin = wires - left;
      wires += 4 * columns + 1 + Math.abs(shiftAbove - shiftBelow);
      for (int wire = origin + left + 1; wire < wires; wire++) {
        edges.add(edge(wire - 1, wire));
      }
      for (int rung = 0; rung <= columns; rung++) {
        if (rail > 0) {
          edges.add(edge(firstRung + rung, origin + shiftAbove + 4 * rung));
        }
        if (rail < rows) {
          edges.add(edge(wires + rung, origin + shiftBelow + 4 * rung));
        }
      }
      firstRung = wires;
      wires += rail < rows ? columns + 1 : 0;
    }
    return Device.of(name, wires, edges);
  }

  private static int[] edge(int a, int b) {
    return new int[] {a, b};
  }
}
