package org.tercet.ir.limits;

import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Periods;
import org.tercet.ir.syntax.AngleParser;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * Refuses the factor of a parameter that is too large to compute with. Unlike a constant, it has no
 * {@linkplain Periods period} to take off, so the sums that passes make of it could overflow.
 */
public final class Headroom {
  /** Leaves room for sums of 1e8 angles, which is more than a file can hold. */
  private static final double LARGEST_FACTOR = 1e300;

  private Headroom() {}

  /** Refuses a circuit, and names the operation. */
  public static void check(Circuit circuit) {
    if (isExceededBy(circuit.phase())) {
      throw new InputException("the global phase: " + cause());
    }
    int number = 0;
    for (Operation op : circuit.operations()) {
      number++;
      if (op.isSymbolic() && op.angles().stream().anyMatch(Headroom::isExceededBy)) {
        throw new InputException(
            "operation " + number + ", " + Words.quote(op.toString()) + ": " + cause());
      }
    }
  }

  /** Refuses a circuit, and points at the angle if the text that it came from shows it. */
  public static void check(Circuit circuit, Source source) {
    try {
      check(circuit);
    } catch (InputException e) {
      int at = firstExcess(new Cursor(source));
      throw at < 0
          ? new InputException(source.name() + ": " + e.getMessage(), e)
          : source.error(at, cause());
    }
  }

  private static int firstExcess(Cursor cursor) {
    AngleParser parser = new AngleParser(cursor, name -> true, warning -> {});
    try {
      while (cursor.nextLine()) {
        if (!cursor.open()) {
          cursor.expect(cursor.peek());
          continue;
        }
        while (cursor.peek() != ')') {
          int at = cursor.offset();
          if (isExceededBy(parser.expression())) {
            return at;
          }
          cursor.accept(',');
        }
        cursor.close("','");
      }
      return -1;
    } catch (InputException anotherFormat) {
      return -1;
    }
  }

  private static boolean isExceededBy(Angle angle) {
    return angle.symbols().stream()
        .anyMatch(name -> Math.abs(angle.coefficient(name)) > LARGEST_FACTOR);
  }

  private static String cause() {
    return "a parameter's factor is limited to "
        + Words.number(LARGEST_FACTOR)
        + ", past which sums of angles overflow";
  }
}
