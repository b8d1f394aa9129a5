package org.tercet.interop;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;

/**
 * A position in an input, at which faults are reported.
 *
 * @param landmarks says in the user's terms what stands at an offset, or gives ""
 */
record Place(Source source, int offset, IntFunction<String> landmarks) {
  Place(Source source, int offset) {
    this(source, offset, unused -> "");
  }

  InputException error(String cause) {
    return source.error(offset, withLandmark(cause));
  }

  /** Returns a warning that starts with this place. */
  String warning(String cause) {
    return this + ": " + withLandmark(cause).replaceAll("\\p{Cc}", " ");
  }

  private String withLandmark(String cause) {
    String landmark = landmarks.apply(offset);
    return landmark.isEmpty() ? cause : landmark + ": " + cause;
  }

  /** Runs a step, and reports its {@link InputException} here unless that has a place. */
  <T> T get(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(source.name() + ":") ? e : error(message);
    }
  }

  @Override
  public String toString() {
    return source.place(offset);
  }
}
