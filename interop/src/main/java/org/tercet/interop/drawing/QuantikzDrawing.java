package org.tercet.interop.drawing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.tercet.ir.Circuit;

/** Draws a circuit as quantikz environments, each as wide as a page's text. */
public final class QuantikzDrawing {
  private static final int WIDTH_IN_POINTS = 350;

  private QuantikzDrawing() {}

  public static String of(Circuit circuit) {
    Sheet sheet = new Sheet(circuit);
    List<List<Sheet.Column>> folds = sheet.fold(QuantikzDrawing::width, WIDTH_IN_POINTS);
    StringJoiner tex =
        new StringJoiner(
            "\n\\bigskip\n", "% Needs \\usepackage{tikz} and \\usetikzlibrary{quantikz}.\n", "");
    for (int i = 0; i < folds.size(); i++) {
      tex.add(fold(sheet, folds.get(i), i == 0, i == folds.size() - 1));
    }
    if (!sheet.caption().isEmpty()) {
      tex.add(
          ((circuit.phase().isZero()
                          ? ""
                          : "Global phase $" + AngleLabels.tex(circuit.phase()) + "$. ")
                      + sheet.note())
                  .strip()
              + "\n");
    }
    return tex.toString();
  }

  private static double width(Sheet.Column column) {
    return 6
        + column
            .marks()
            .mapToDouble(
                mark -> mark.kind() == Mark.Kind.CONTROL ? 4 : 12 + 5.0 * mark.label().length())
            .max()
            .orElse(0);
  }

  private static String fold(Sheet sheet, List<Sheet.Column> columns, boolean first, boolean last) {
    String[][] cells = new String[sheet.rows()][columns.size() + 2];
    for (int row = 0; row < cells.length; row++) {
      Arrays.fill(cells[row], "\\qw");
      cells[row][0] =
          "\\lstick{"
              + sheet.startLabel(row, first)
              + (sheet.startsAtZero(row, first) ? " $|0\\rangle$}" : "}");
      String end = last ? sheet.endLabel(row, true) : "\\ldots";
      cells[row][columns.size() + 1] += end.isEmpty() ? "" : " \\rstick{" + end + "}";
    }
    for (int column = 0; column < columns.size(); column++) {
      for (Sheet.Figure figure : columns.get(column).figures()) {
        List<Mark> marks =
            figure.marks().stream().sorted(Comparator.comparingInt(Mark::row)).toList();
        for (int i = 0; i < marks.size(); i++) {
          Mark mark = marks.get(i);
          boolean goesOn = figure.isLinked() && i + 1 < marks.size();
          cells[mark.row()][column + 1] =
              command(mark)
                  + (goesOn ? " \\vqw{" + (marks.get(i + 1).row() - mark.row()) + "}" : "");
        }
      }
    }
    return Arrays.stream(cells)
        .map(row -> "  " + String.join(" & ", row))
        .collect(
            joining(
                " \\\\\n",
                "\\noindent\\begin{quantikz}[column sep=6pt, row sep={24pt,between origins}]\n",
                "\n\\end{quantikz}\n"));
  }

  private static String command(Mark mark) {
    return switch (mark.kind()) {
      case BOX ->
          "\\gate{"
              + upright(mark.name())
              + (mark.angle() == null ? "" : "(" + AngleLabels.tex(mark.angle()) + ")")
              + (mark.suffix().isEmpty() ? "" : "\\;" + upright(mark.suffix()))
              + "}";
      case CONTROL -> "\\control{}";
      case LEVELS ->
          "\\phase{"
              + mark.name().replace(",", "{,}")
              + (mark.angle() == null
                  ? ""
                  : "\\;\\mathrm{phase}(" + AngleLabels.tex(mark.angle()) + ")")
              + "}";
      case TARGET -> mark.name().equals("+") ? "\\gate{X}" : "\\gate{X^2}";
      case CROSS -> "\\targX{}";
      case BARRIER -> "\\push{\\,\\Vert\\,}";
      case METER -> "\\gate{\\mathrm{M}_{" + mark.name() + "}}";
    };
  }

  private static String upright(String name) {
    return "\\mathrm{" + name.replace("²", "^2") + "}";
  }
}
