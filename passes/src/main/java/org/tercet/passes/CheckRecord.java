package org.tercet.passes;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;

/**
 * The steps by which a compilation was checked, with which a {@link Verification} can confirm it
 * later. A record is only a hint: every step is checked again. Immutable.
 */
public final class CheckRecord {
  private final List<Claim> claims;
  private final long seed;

  CheckRecord(List<Claim> claims, long seed) {
    this.claims = claims;
    this.seed = seed;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is not a whole record, or is of a later version
   */
  public static CheckRecord read(Path file) {
    return of(Source.read(file));
  }

  /** Reads text, as {@link #read} does. */
  public static CheckRecord parse(String text) {
    return of(Source.of("record", text));
  }

  private static CheckRecord of(Source source) {
    // Random tests are drawn from the text, so that no text can be fitted to them.
    return new CheckRecord(
        RecordText.read(source), Hashing.sha256().hashUnencodedChars(source.text()).asLong());
  }

  /** Replaces the parameters that have a value, for circuits in which that was done. */
  public CheckRecord bind(Map<String, Double> values) {
    return values.isEmpty()
        ? this
        : new CheckRecord(claims.stream().map(claim -> claim.bind(values)).toList(), seed);
  }

  List<Claim> claims() {
    return claims;
  }

  long seed() {
    return seed;
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return RecordText.write(claims);
  }
}
