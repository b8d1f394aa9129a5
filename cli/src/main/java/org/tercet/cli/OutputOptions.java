package org.tercet.cli;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tercet.interop.CircuitFormat;
import org.tercet.ir.Circuit;
import org.tercet.ir.output.FileGuard.Use;
import picocli.CommandLine;

/** The options of every command that writes a circuit. */
final class OutputOptions {
  private static final ImmutableSet<CircuitFormat> READABLE =
      ImmutableSet.of(
          CircuitFormat.QT, CircuitFormat.SSA, CircuitFormat.DITQASM, CircuitFormat.CIRQ);
  private static final ImmutableMap<String, CircuitFormat> BY_EXTENSION =
      ImmutableMap.of(
          "ssa", CircuitFormat.SSA,
          "qasm", CircuitFormat.DITQASM,
          "ditqasm", CircuitFormat.DITQASM,
          "json", CircuitFormat.CIRQ,
          "svg", CircuitFormat.SVG,
          "png", CircuitFormat.SVG,
          "pdf", CircuitFormat.QUANTIKZ,
          "tex", CircuitFormat.QUANTIKZ);

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the circuit here, not to standard output.")
  @Nullable Path file;

  @CommandLine.Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "The format to write: ${COMPLETION-CANDIDATES} (default: qt).")
  @Nullable CircuitFormat format;

  /** Checks the destination now, and returns what writes a circuit to it. */
  Consumer<Circuit> open(Terminal terminal) {
    Use use = format == null || READABLE.contains(format) ? Use.REPLACE_CIRCUIT : Use.REPLACE;
    return into(Destination.of(file, "the output", use, terminal), terminal);
  }

  /** Returns what writes a circuit, in the chosen format, to any destination. */
  Consumer<Circuit> into(Destination destination, Terminal terminal) {
    return circuit -> {
      destination.write((format == null ? CircuitFormat.QT : format).write(circuit));
      if (format == null) {
        warnIfMisnamed(destination.name(), terminal);
      }
    };
  }

  /** A name never chooses the format: scripts rely on .qt text, which alone keeps everything. */
  private static void warnIfMisnamed(String name, Terminal terminal) {
    CircuitFormat likely = BY_EXTENSION.get(Files.getFileExtension(name).toLowerCase(Locale.ROOT));
    if (likely != null) {
      terminal.warn(
          "%s holds .qt text, whatever its name says; add --to %s, or --to qt if that is meant"
              .formatted(name, likely));
    }
  }
}
