package org.tercet.interop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.text.CircuitReader;

/**
 * Reads a circuit in whichever {@link CircuitFormat} its content shows. Get one from {@link
 * CircuitFormat#reader}; it is immutable. Bad input throws {@link InputException} with {@code
 * file:line:column} and the cause.
 *
 * <p>Wire i of a Cirq circuit is {@code sorted(circuit.all_qubits())[i]}, and its measurements are
 * joined in the order of {@code circuit.all_operations()}.
 */
public final class Importer {
  private final Consumer<String> warnings;
  private final Predicate<String> mayUse;
  private final @Nullable Path folder;
  private final Consumer<Path> sideFiles;

  Importer(
      Consumer<String> warnings,
      Predicate<String> mayUse,
      @Nullable Path folder,
      Consumer<Path> sideFiles) {
    this.sideFiles = sideFiles;
    this.warnings = warnings;
    this.mayUse = mayUse;
    this.folder = folder;
  }

  /** Returns a reader that reports what it mended or skipped. */
  public Importer onWarning(Consumer<String> listener) {
    return new Importer(listener, mayUse, folder, sideFiles);
  }

  /** Returns a reader that reports each side file that it reads. */
  public Importer onSideFile(Consumer<Path> listener) {
    return new Importer(warnings, mayUse, folder, listener);
  }

  /** Returns a reader that refuses other parameters as unbound, at the place where they stand. */
  public Importer allowingParameters(Predicate<String> allowed) {
    return new Importer(warnings, allowed, folder, sideFiles);
  }

  /** Returns a reader that takes side files from this folder, and from nowhere else. */
  public Importer withSideFilesIn(Path sideFolder) {
    return new Importer(warnings, mayUse, sideFolder, sideFiles);
  }

  /** Returns a reader that takes side files from the folder of a file. A pipe has none. */
  public Importer withSideFilesBeside(Path file) {
    try {
      return new Importer(
          warnings,
          mayUse,
          Files.isRegularFile(file) ? file.toRealPath().getParent() : null,
          sideFiles);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + Source.reason(e), e);
    }
  }

  /** Reads a file. Side files come from its folder, unless this reader was given another. */
  public Circuit read(Path file) {
    return (folder == null ? withSideFilesBeside(file) : this).read(Source.read(file));
  }

  /** Reads text. */
  public Circuit parse(String text) {
    return parse("text", text);
  }

  /** Reads text, which messages call by the given name. */
  public Circuit parse(String name, String text) {
    return read(Source.of(name, text));
  }

  private Circuit read(Source source) {
    return switch (CircuitFormat.of(source.text())) {
      case DITQASM -> DitqasmReader.read(source, folder, warnings, sideFiles);
      case CIRQ -> CirqReader.read(source, mayUse, warnings);
      default ->
          new CircuitReader()
              .onWarning(warnings)
              .allowingParameters(mayUse)
              .parse(source.name(), source.text());
    };
  }
}
