package org.tercet.suite;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/**
 * Part {@code index} of {@code count}, from 1. A case's rows stay together, so that their times
 * compare.
 */
public record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    Shard shard =
        form.matches()
            ? new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)))
            : null;
    if (shard == null || shard.index < 1 || shard.index > shard.count) {
      throw new InputException(
          "--shard is I/N with I from 1 to N, such as 1/4, but got " + Words.quote(text));
    }
    return shard;
  }

  static Shard owning(int caseNumber, int count) {
    return new Shard(caseNumber % count + 1, count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
