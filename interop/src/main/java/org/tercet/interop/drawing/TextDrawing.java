package org.tercet.interop.drawing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;

/** Draws a circuit for a terminal, folded to 100 columns. */
public final class TextDrawing {
  private static final int WIDTH = 100;

  private TextDrawing() {}

  public static String of(Circuit circuit) {
    Sheet sheet = new Sheet(circuit);
    int margin =
        IntStream.range(0, sheet.rows())
            .map(row -> sheet.plainStartLabel(row, true).length())
            .max()
            .orElse(0);
    List<List<Sheet.Column>> folds =
        sheet.fold(column -> width(column) + 1, WIDTH - 2 * margin - 4);
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < folds.size(); i++) {
      text.add(fold(sheet, folds.get(i), margin, i == 0, i == folds.size() - 1));
    }
    return text + (sheet.caption().isEmpty() ? "" : sheet.caption() + "\n");
  }

  /** Even lines are wires, and odd ones the gaps between them. */
  private static String fold(
      Sheet sheet, List<Sheet.Column> columns, int margin, boolean first, boolean last) {
    StringBuilder[] lines = new StringBuilder[2 * sheet.rows() - 1];
    for (int line = 0; line < lines.length; line++) {
      String label = line % 2 == 0 ? sheet.plainStartLabel(line / 2, first) : "";
      lines[line] =
          new StringBuilder(
              " ".repeat(margin - label.length())
                  + label
                  + (line % 2 == 1 ? "  " : first ? " ─" : " «"));
    }
    for (Sheet.Column column : columns) {
      String[] cells = new String[lines.length];
      Arrays.fill(cells, "");
      for (Sheet.Figure figure : column.figures()) {
        for (int line = 2 * figure.top(); figure.isLinked() && line < 2 * figure.bottom(); line++) {
          cells[line] = line % 2 == 0 ? "┼" : "│";
        }
        figure.marks().forEach(mark -> cells[2 * mark.row()] = symbol(mark));
      }
      int width = width(column);
      for (int line = 0; line < lines.length; line++) {
        String fill = line % 2 == 0 ? "─" : " ";
        int before = (width - 1) / 2 - (Math.max(1, cells[line].length()) - 1) / 2;
        lines[line]
            .append(fill.repeat(before))
            .append(cells[line])
            .append(fill.repeat(width + 1 - before - cells[line].length()));
      }
    }
    return IntStream.range(0, lines.length)
        .mapToObj(
            line ->
                (lines[line]
                            + (line % 2 == 1
                                ? ""
                                : last ? " " + sheet.endLabel(line / 2, true) : "»"))
                        .stripTrailing()
                    + "\n")
        .collect(joining());
  }

  private static int width(Sheet.Column column) {
    return column.marks().mapToInt(mark -> symbol(mark).length()).max().orElse(1) | 1;
  }

  private static String symbol(Mark mark) {
    return switch (mark.kind()) {
      case BOX -> "[" + mark.label() + "]";
      case CONTROL -> "●";
      case LEVELS -> // The padding keeps the dot in the middle, on the line.
          mark.angle() == null
              ? "─".repeat(mark.name().length()) + "●" + mark.name()
              : "[●" + mark.name() + " " + mark.phaseLabel() + "]";
      case TARGET -> "(" + mark.name() + ")";
      case CROSS -> "×";
      case BARRIER -> "░";
      case METER -> "[M" + mark.name() + "]";
    };
  }
}
