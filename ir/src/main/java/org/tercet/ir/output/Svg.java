package org.tercet.ir.output;

import com.google.common.xml.XmlEscapers;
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
    body.append("<path d='").append(steps).append("' ").append(style).append("/>\n");
  }

  public void circle(double x, double y, double radius, String style) {
    body.append(
        "<circle cx='"
            + number(x)
            + "' cy='"
            + number(y)
            + "' r='"
            + number(radius)
            + "' "
            + style
            + "/>\n");
  }

  public void rectangle(double x, double y, double width, double height, String style) {
    body.append(
        "<rect x='"
            + number(x)
            + "' y='"
            + number(y)
            + "' width='"
            + number(width)
            + "' height='"
            + number(height)
            + "' "
            + style
            + "/>\n");
  }

  /** Writes text whose {@code start}, {@code middle} or {@code end} is at a point. */
  public void text(double x, double y, String anchor, String words) {
    text(x, y, anchor, words, "");
  }

  public void text(double x, double y, String anchor, String words, String style) {
    if (!words.isEmpty()) {
      body.append(
          "<text x='"
              + number(x)
              + "' y='"
              + number(y)
              + "' text-anchor='"
              + anchor
              + "'"
              + (style.isEmpty() ? "" : " " + style)
              + ">");
      body.append(XmlEscapers.xmlContentEscaper().escape(words)).append("</text>\n");
    }
  }

  public String finish(double width, double height, String font) {
    String size = "width='" + number(width) + "' height='" + number(height) + "'";
    return "<svg xmlns='http://www.w3.org/2000/svg' "
        + size
        + " viewBox='0 0 "
        + number(width)
        + " "
        + number(height)
        + "' font-family='"
        + font
        + "' font-size='12'>\n<rect "
        + size
        + " fill='white'/>\n"
        + body
        + "</svg>\n";
  }
}
