package org.tercet.ir.output;

import com.google.common.xml.XmlEscapers;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.tercet.ir.syntax.Words;

/**
 * Writes an SVG picture on a white ground. Text is escaped; a style is attributes, written as they
 * are.
 */
public final class Svg {
  private final StringBuilder body = new StringBuilder();

  public static String number(double value) {
    return Words.number(Math.rint(10 * value) / 10);
  }

  public void line(double x1, double y1, double x2, double y2, String style) {
    path("M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2), style);
  }

  public void path(String steps, String style) {
    open("path d='" + steps + "'").closeWith(style);
  }

  public void circle(double x, double y, double radius, String style) {
    open("circle").with("cx", x).with("cy", y).with("r", radius).closeWith(style);
  }

  public void rectangle(double x, double y, double width, double height, String style) {
    open("rect").with("x", x).with("y", y).with("width", width).with("height", height);
    closeWith(style);
  }

  /** Writes text whose {@code start}, {@code middle} or {@code end} is at a point. */
  public void text(double x, double y, String anchor, String words) {
    text(x, y, anchor, words, "");
  }

  public void text(double x, double y, String anchor, String words, String style) {
    if (!words.isEmpty()) {
      open("text").with("x", x).with("y", y);
      body.append(" text-anchor='" + anchor + "'" + (style.isEmpty() ? ">" : " " + style + ">"));
      body.append(XmlEscapers.xmlContentEscaper().escape(words)).append("</text>\n");
    }
  }

  private Svg open(String element) {
    body.append('<').append(element);
    return this;
  }

  private Svg with(String attribute, double value) {
    body.append(' ').append(attribute).append("='").append(number(value)).append('\'');
    return this;
  }

  private void closeWith(String style) {
    body.append(' ').append(style).append("/>\n");
  }

  public String finish(double width, double height, String font) {
    return """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s' \
        font-family='%3$s' font-size='12'>
        <rect width='%1$s' height='%2$s' fill='white'/>
        %4$s</svg>
        """
        .formatted(number(width), number(height), font, body);
  }

  /** Returns the scale that spreads some values from one coordinate to another. */
  public static DoubleUnaryOperator scale(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double span = range.getMax() - range.getMin();
    return value -> from + (to - from) * (span == 0 ? 0.5 : (value - range.getMin()) / span);
  }
}
