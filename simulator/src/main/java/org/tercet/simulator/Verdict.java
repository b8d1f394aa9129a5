package org.tercet.simulator;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.tercet.ir.Circuit;

/** What an {@link Equivalence} check found, and how. */
public final class Verdict {
  /** The three answers. A check never guesses. */
  public enum Outcome {
    EQUAL,
    DIFFERENT,
    UNDECIDED
  }

  private static final int MOST_WIRES = 12;

  private final Outcome outcome;
  private final String method;
  private final String detail;
  private final double bound;

  private Verdict(Outcome outcome, String method, String detail, double bound) {
    this.outcome = outcome;
    this.method = method;
    this.detail = detail;
    this.bound = bound;
  }

  /** Returns the verdict that two unitaries are no further apart than a tolerated bound. */
  public static Verdict equal(String method, String detail, double bound) {
    return new Verdict(Outcome.EQUAL, method, detail, bound);
  }

  /** Returns the verdict that a witness tells two circuits apart. */
  public static Verdict different(String method, String witness) {
    return new Verdict(Outcome.DIFFERENT, method, witness, Double.POSITIVE_INFINITY);
  }

  /** Returns the verdict of a method that could not tell. */
  public static Verdict undecided(String method, String reason) {
    return new Verdict(Outcome.UNDECIDED, method, reason, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns this verdict on two circuits, with a clause on the inputs that it covers if it finds
   * them equal and one has zero wires. That says so if the second allows fewer than the first.
   */
  public Verdict between(Circuit a, Circuit b) {
    if (outcome != Outcome.EQUAL || a.zeros().length + b.zeros().length == 0) {
      return this;
    }
    int[] allowed = a.logicalZeros();
    int[] more =
        Arrays.stream(b.logicalZeros()).filter(w -> Arrays.binarySearch(allowed, w) < 0).toArray();
    String fewer =
        more.length == 0
            ? ""
            : "; the second allows fewer than the first, since it needs logical "
                + (more.length == 1 ? "wire " : "wires ")
                + Ints.join(" ", Arrays.copyOf(more, Math.min(more.length, MOST_WIRES)))
                + (more.length > MOST_WIRES ? " and " + (more.length - MOST_WIRES) + " more" : "")
                + " in |0>";
    return equal(method, detail + ", on the inputs that both circuits allow" + fewer, bound);
  }

  /** Returns the answer. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns a few words on the method that decided or was tried, such as "random states". */
  public String method() {
    return method;
  }

  /** Returns a clause with the bound, the witness or the reason, to follow a colon. */
  public String detail() {
    return detail;
  }

  /** Returns how far apart equal circuits are at most, in operator norm, and else infinity. */
  public double bound() {
    return bound;
  }

  @Override
  public String toString() {
    String answer =
        switch (outcome) {
          case EQUAL -> "equivalent";
          case DIFFERENT -> "not equivalent";
          case UNDECIDED -> "undecided";
        };
    return answer + " (" + method + "): " + detail;
  }
}
