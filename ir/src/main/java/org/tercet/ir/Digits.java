package org.tercet.ir;

import com.google.common.primitives.ImmutableDoubleArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.NearestUnitary;

/**
 * The numbers of a matrix or a state that was given to few digits, as in single precision. Its
 * operation means the nearest unitary or unit vector, but is written with these numbers, so what
 * they allow is worked out anew from any copy. Immutable.
 */
public final class Digits {
  /** Numbers whose error is no larger are exact, however short they are: 0.6 and 0.8. */
  private static final double NO_ERROR = 1e-14;

  /** Fewer significant digits have only lost their trailing zeros. */
  private static final int FEWEST = 6;

  /** Single precision prints with at most this many. */
  private static final int MOST = 9;

  private final ImmutableDoubleArray given;
  private final ImmutableDoubleArray nearest;
  private final double correction;
  private final double uncertainty;

  private Digits(double[] given, double[] nearest) {
    this.given = ImmutableDoubleArray.copyOf(Arrays.stream(given).map(part -> part + 0.0));
    this.nearest = ImmutableDoubleArray.copyOf(nearest);
    correction = length(IntStream.range(0, given.length).mapToDouble(i -> given[i] - nearest[i]));
    // Numbers that were computed in single precision are worse than their digits. The correction
    // shows half of their error, since the other half leaves a matrix unitary.
    uncertainty = Math.max(rounding(given), 2 * correction);
  }

  /** Returns nothing for a matrix that is exact, or too far from unitary. */
  static Optional<Digits> of(ComplexMatrix matrix, double unitarityError) {
    double[] parts = matrix.toArray();
    return areRounded(parts, unitarityError)
        ? Optional.of(new Digits(parts, NearestUnitary.to(matrix).toArray()))
        : Optional.empty();
  }

  /** Does the same for a vector. */
  static Optional<Digits> of(double[] parts) {
    double norm = length(Arrays.stream(parts));
    return areRounded(parts, Math.abs(norm - 1))
        ? Optional.of(new Digits(parts, Arrays.stream(parts).map(part -> part / norm).toArray()))
        : Optional.empty();
  }

  /** The errors in a long vector's norm average out, so there only the digits tell. */
  private static boolean areRounded(double[] parts, double error) {
    if (!(error > NO_ERROR && error <= NearestUnitary.ROUNDED)) {
      return false;
    } else if (error > NearestUnitary.EXACT || areFloats(parts)) {
      return true;
    }
    return Arrays.stream(parts).allMatch(part -> decimal(part).precision() <= MOST)
        && Arrays.stream(parts).anyMatch(part -> decimal(part).precision() >= FEWEST);
  }

  /** Bounds the length of the error, from half a unit in each last place. 0 and ±1 are exact. */
  private static double rounding(double[] parts) {
    double[] cut = Arrays.stream(parts).filter(part -> part != Math.rint(part)).toArray();
    if (areFloats(cut)) {
      return length(Arrays.stream(cut).map(part -> Math.ulp((float) part) / 2));
    }
    // They were cut to a number of decimals, or of significant digits.
    BigDecimal[] typed = Arrays.stream(cut).mapToObj(Digits::decimal).toArray(BigDecimal[]::new);
    int decimals = Arrays.stream(typed).mapToInt(BigDecimal::scale).reduce(FEWEST, Math::max);
    int digits = Arrays.stream(typed).mapToInt(BigDecimal::precision).reduce(FEWEST, Math::max);
    return length(
        Arrays.stream(typed)
            .mapToInt(part -> Math.min(decimals, part.scale() + digits - part.precision()))
            .mapToDouble(places -> StrictMath.pow(10, -places) / 2));
  }

  private static boolean areFloats(double[] parts) {
    return Arrays.stream(parts).allMatch(part -> (float) part == part);
  }

  private static BigDecimal decimal(double part) {
    return BigDecimal.valueOf(part).stripTrailingZeros();
  }

  private static double length(DoubleStream parts) {
    return Math.sqrt(parts.map(part -> part * part).sum());
  }

  /** Returns how far, at most, rounding has moved the numbers, in operator norm. */
  public double uncertainty() {
    return uncertainty;
  }

  /** Returns how far, at most, the operation's own matrix or state is from the numbers. */
  public double correction() {
    return correction;
  }

  double[] given() {
    return given.toArray();
  }

  double[] nearest() {
    return nearest.toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Digits that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }
}
