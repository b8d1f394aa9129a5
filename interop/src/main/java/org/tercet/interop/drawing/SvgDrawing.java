package org.tercet.interop.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.output.Svg;

/** Draws a circuit as SVG, folded to about 1,000 pixels. */
public final class SvgDrawing {
  private static final int WIDTH = 900;
  private static final int ROW = 36;
  private static final int BOX = 24;
  private static final int DOT = 16;
  private static final int GAP = 10;

  /** The advance of a 12-pixel monospace font, which lets boxes fit text that is not measured. */
  private static final double LETTER = 7.3;

  private final Sheet sheet;
  private final Svg svg = new Svg();

  private SvgDrawing(Circuit circuit) {
    sheet = new Sheet(circuit);
  }

  public static String of(Circuit circuit) {
    return new SvgDrawing(circuit).draw();
  }

  private String draw() {
    double margin =
        2 * GAP
            + LETTER
                * IntStream.range(0, sheet.rows())
                    .map(row -> sheet.plainStartLabel(row, true).length())
                    .max()
                    .orElse(0);
    List<List<Sheet.Column>> folds = sheet.fold(SvgDrawing::width, WIDTH);
    double right =
        margin
            + 2 * GAP
            + folds.stream()
                .mapToDouble(fold -> fold.stream().mapToDouble(SvgDrawing::width).sum())
                .max()
                .orElse(0);
    double top = ROW * 0.75;
    for (int i = 0; i < folds.size(); i++, top += (sheet.rows() + 0.75) * ROW) {
      for (int row = 0; row < sheet.rows(); row++) {
        double y = top + row * ROW;
        svg.line(margin, y, right, y, "stroke='#555'");
        svg.text(margin - GAP, y + 4, "end", sheet.plainStartLabel(row, i == 0));
        svg.text(
            right + GAP / 2.0,
            y + 4,
            "start",
            i < folds.size() - 1 ? "…" : sheet.endLabel(row, true));
      }
      double x = margin + GAP;
      for (Sheet.Column column : folds.get(i)) {
        for (Sheet.Figure figure : column.figures()) {
          figure(figure, x + width(column) / 2, top);
        }
        x += width(column);
      }
    }
    svg.text(margin, top - ROW * 0.75, "start", sheet.caption());
    return svg.finish(
        Math.max(right, margin + LETTER * sheet.caption().length()) + margin,
        top - ROW * (sheet.caption().isEmpty() ? 1 : 0.4),
        "monospace");
  }

  private static double width(Sheet.Column column) {
    return GAP + column.marks().mapToDouble(SvgDrawing::width).max().orElse(0);
  }

  private static double width(Mark mark) {
    return switch (mark.kind()) {
      case BOX -> Math.max(BOX, GAP + LETTER * mark.label().length());
      case LEVELS -> Math.max(dotWidth(mark), LETTER * mark.phaseLabel().length());
      case METER -> BOX + GAP + LETTER * mark.name().length();
      default -> 18;
    };
  }

  private static double dotWidth(Mark levels) {
    return Math.max(DOT, 7 + LETTER * levels.name().length());
  }

  private void figure(Sheet.Figure figure, double x, double top) {
    if (figure.isLinked()) {
      svg.line(
          x,
          top + figure.top() * ROW,
          x,
          top + figure.bottom() * ROW,
          "stroke='#0b5394' stroke-width='1.5'");
    }
    for (Mark mark : figure.marks()) {
      mark(mark, x, top + mark.row() * ROW);
    }
  }

  private void mark(Mark mark, double x, double y) {
    String pen = "stroke='#0b5394' stroke-width='1.5'";
    double left = x - width(mark) / 2;
    switch (mark.kind()) {
      case BOX -> {
        svg.rectangle(
            left, y - BOX / 2.0, width(mark), BOX, "rx='3' fill='#e8f1fa' stroke='#0b5394'");
        svg.text(x, y + 4, "middle", mark.label());
      }
      case CONTROL -> svg.circle(x, y, 4.5, "fill='#0b5394'");
      case LEVELS -> {
        double width = dotWidth(mark);
        svg.rectangle(x - width / 2, y - DOT / 2.0, width, DOT, "rx='8' fill='white' " + pen);
        svg.text(x, y + 4, "middle", mark.name());
        svg.text(x, y - DOT + 4, "middle", mark.phaseLabel());
      }
      case TARGET -> {
        svg.circle(x, y, 9, "fill='white' " + pen);
        svg.line(x - 5, y, x + 5, y, pen);
        if (mark.name().equals("+")) {
          svg.line(x, y - 5, x, y + 5, pen);
        }
      }
      case CROSS -> {
        svg.line(x - 6, y - 6, x + 6, y + 6, pen);
        svg.line(x - 6, y + 6, x + 6, y - 6, pen);
      }
      case BARRIER ->
          svg.line(
              x,
              y - ROW / 2.0,
              x,
              y + ROW / 2.0,
              "stroke='#888' stroke-width='3' stroke-dasharray='4 2'");
      case METER -> {
        svg.rectangle(left, y - BOX / 2.0, width(mark), BOX, "rx='3' fill='#f3f3f3' stroke='#555'");
        svg.path(
            "M" + Svg.number(left + 5) + " " + Svg.number(y + 6) + " a9 9 0 0 1 18 0 m-9 0 l7 -13",
            "fill='none' stroke='#333'");
        svg.text(left + BOX + 4, y + 4, "start", mark.name());
      }
    }
  }
}
