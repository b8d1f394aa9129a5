package org.tercet.ir.text;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;

/**
 * Reads {@code .qt} and SSA text, and tells them apart by content. A reader is immutable. Bad input
 * throws {@link InputException} with {@code file:line:column}, the cause, the line and a caret.
 */
public final class CircuitReader {
  private final Consumer<String> warnings;
  private final Predicate<String> mayUse;

  /** Creates a reader that allows any parameter and drops warnings. */
  public CircuitReader() {
    this(warning -> {}, name -> true);
  }

  private CircuitReader(Consumer<String> warnings, Predicate<String> mayUse) {
    this.warnings = warnings;
    this.mayUse = mayUse;
  }

  /** Returns a reader that reports what it mended, such as a unitary typed with few digits. */
  public CircuitReader onWarning(Consumer<String> listener) {
    return new CircuitReader(listener, mayUse);
  }

  /** Returns a reader that refuses other parameters as unbound, at the place where they stand. */
  public CircuitReader allowingParameters(Predicate<String> allowed) {
    return new CircuitReader(warnings, allowed);
  }

  /** Reads a file. */
  public Circuit read(Path file) {
    return new CircuitParser(Source.read(file), warnings, mayUse).circuit();
  }

  /** Reads text. */
  public Circuit parse(String text) {
    return parse("text", text);
  }

  /** Reads text, which messages call by the given name. */
  public Circuit parse(String name, String text) {
    return new CircuitParser(Source.of(name, text), warnings, mayUse).circuit();
  }
}
