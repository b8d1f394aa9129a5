package org.tercet.ir.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.tercet.ir.WeylString;

/** Reads Weyl factors such as {@code Z0 X2^2}. */
public final class WeylParser {
  private WeylParser() {}

  /** Reads factors to the end of the line. {@code wire} reads what follows each letter. */
  public static List<WeylString.Factor> factors(Cursor cursor, IntSupplier wire) {
    return factors(cursor, wire, () -> false);
  }

  /** Does the same, but stops where something else starts. */
  public static List<WeylString.Factor> factors(
      Cursor cursor, IntSupplier wire, BooleanSupplier ends) {
    List<WeylString.Factor> factors = new ArrayList<>();
    do {
      boolean shift = cursor.accept('X') || cursor.accept('x');
      if (!shift && !cursor.accept('Z') && !cursor.accept('z')) {
        throw cursor.expected("a Weyl factor such as Z0 or X1^2");
      }
      WeylString.Axis axis = shift ? WeylString.Axis.X : WeylString.Axis.Z;
      int index = wire.getAsInt();
      int at = cursor.offset();
      int power = cursor.accept('^') ? cursor.natural("the power 1 or 2") : 1;
      factors.add(cursor.at(at, () -> new WeylString.Factor(axis, index, power)));
    } while (cursor.accept(',') || !(cursor.atEndOfLine() || ends.getAsBoolean()));
    return factors;
  }
}
