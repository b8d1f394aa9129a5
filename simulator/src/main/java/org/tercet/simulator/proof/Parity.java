package org.tercet.simulator.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector over Z3 with any number of variables: a linear form, or the values of the
 * variables. It is bit-sliced and leaves out empty words, so it is cheap whether dense or sparse.
 */
final class Parity {
  static final Parity ZERO = new Parity(new long[0]);

  /** Triples of a word's index, its ones and its twos, by ascending index. */
  private final long[] words;

  private Parity(long[] words) {
    this.words = words;
  }

  static Parity unit(int variable) {
    return new Parity(new long[] {variable >>> 6, 1L << variable, 0});
  }

  /** Returns random values for the variables below a limit. */
  static Parity random(int variables, SplittableRandom random) {
    Parity sum = ZERO;
    for (int first = 0; first < variables; first += 64) {
      long[] planes = new long[3];
      for (int variable = first; variable < Math.min(variables, first + 64); variable++) {
        planes[random.nextInt(3)] |= 1L << variable;
      }
      planes[0] = (long) first >>> 6;
      sum = sum.plus(new Parity(planes), 1);
    }
    return sum;
  }

  /** Returns random values, the first nonzero one being 1, for the 64 variables of one word. */
  static Parity fingerprint(int word, SplittableRandom random) {
    long ones = -1;
    long twos = -1;
    for (long both = -1; both != 0; both = ones & twos) {
      ones ^= both & random.nextLong();
      twos ^= both & random.nextLong();
    }
    Parity drawn = new Parity(new long[] {word, ones, twos});
    return drawn.times(drawn.sign());
  }

  /** Returns this plus a multiple of another. */
  Parity plus(Parity other, int factor) {
    int plane = Math.floorMod(factor, 3);
    if (plane == 0 || other.isZero()) {
      return this;
    } else if (plane == 1 && isZero()) {
      return other;
    }
    long[] mine = words;
    long[] theirs = other.words;
    long[] sum = new long[mine.length + theirs.length];
    int size = 0;
    for (int i = 0, j = 0; i < mine.length || j < theirs.length; ) {
      long left = i < mine.length ? mine[i] : Long.MAX_VALUE;
      long right = j < theirs.length ? theirs[j] : Long.MAX_VALUE;
      long a1 = left <= right ? mine[i + 1] : 0;
      long a2 = left <= right ? mine[i + 2] : 0;
      long b1 = right <= left ? theirs[j + plane] : 0;
      long b2 = right <= left ? theirs[j + 3 - plane] : 0;
      long mixed = (a1 | b2) ^ (a2 | b1);
      sum[size] = Math.min(left, right);
      sum[size + 1] = (a2 | b2) ^ mixed;
      sum[size + 2] = (a1 | b1) ^ mixed;
      size += (sum[size + 1] | sum[size + 2]) == 0 ? 0 : 3;
      i += left <= right ? 3 : 0;
      j += right <= left ? 3 : 0;
    }
    return new Parity(size == sum.length ? sum : Arrays.copyOf(sum, size));
  }

  /** Returns this with a value added to one variable's entry. */
  Parity with(int variable, int value) {
    return plus(unit(variable), value);
  }

  Parity times(int factor) {
    return factor == 1 ? this : ZERO.plus(this, factor);
  }

  int dot(Parity other) {
    long[] theirs = other.words;
    int sum = 0;
    for (int i = 0, j = 0; i < words.length && j < theirs.length; ) {
      long order = words[i] - theirs[j];
      if (order == 0) {
        sum += Long.bitCount((words[i + 1] & theirs[j + 1]) | (words[i + 2] & theirs[j + 2]));
        sum += 2 * Long.bitCount((words[i + 1] & theirs[j + 2]) | (words[i + 2] & theirs[j + 1]));
      }
      i += order <= 0 ? 3 : 0;
      j += order >= 0 ? 3 : 0;
    }
    return sum % 3;
  }

  int get(int variable) {
    return dot(unit(variable));
  }

  boolean isZero() {
    return words.length == 0;
  }

  /** Returns the first variable with a nonzero entry. */
  int first() {
    return (int) (words[0] << 6) + Long.numberOfTrailingZeros(words[1] | words[2]);
  }

  /** Returns the last variable with a nonzero entry. */
  int last() {
    int end = words.length;
    return (int) (words[end - 3] << 6)
        + 63
        - Long.numberOfLeadingZeros(words[end - 2] | words[end - 1]);
  }

  /** Returns the first nonzero entry: 1 or 2. */
  int sign() {
    return (Long.lowestOneBit(words[1] | words[2]) & words[1]) != 0 ? 1 : 2;
  }

  int weight() {
    int weight = 0;
    for (int i = 0; i < words.length; i += 3) {
      weight += Long.bitCount(words[i + 1] | words[i + 2]);
    }
    return weight;
  }

  /** Returns the number of words, which is what an operation on this costs. */
  int length() {
    return words.length / 3;
  }

  /** Returns the variables with a nonzero entry, ascending. */
  int[] support() {
    int[] support = new int[weight()];
    for (int i = 0, size = 0; i < words.length; i += 3) {
      for (long bits = words[i + 1] | words[i + 2]; bits != 0; bits &= bits - 1) {
        support[size++] = (int) (words[i] << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return support;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parity that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }
}
