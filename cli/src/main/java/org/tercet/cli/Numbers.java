package org.tercet.cli;

import java.util.stream.DoubleStream;
import org.tercet.ir.Angle;
import org.tercet.ir.syntax.AngleParser;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;

/** Reads the angle expressions that options take, such as {@code pi/3}. */
final class Numbers {
  private Numbers() {}

  /** Reads an angle that may have parameters. */
  static Angle angle(String option, String text) {
    return AngleParser.parse(Source.of(option, text), parameter -> true);
  }

  /** Reads one number. */
  static double one(String option, String text) {
    return AngleParser.parse(Source.of(option, text), parameter -> false).value();
  }

  /** Reads numbers with commas between them. */
  static double[] list(String option, String text) {
    Cursor cursor = new Cursor(Source.of(option, text));
    AngleParser parser = new AngleParser(cursor, parameter -> false);
    boolean bracketed = cursor.accept('[');
    DoubleStream.Builder numbers = DoubleStream.builder();
    do {
      numbers.add(parser.expression().value());
    } while (cursor.accept(','));
    if (bracketed) {
      cursor.expect(']');
    }
    cursor.expectEndOfText();
    return numbers.build().toArray();
  }
}
