package org.tercet.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.tercet.interop.CircuitFormat;
import org.tercet.interop.Importer;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Headroom;
import org.tercet.ir.output.FileGuard.Use;
import org.tercet.ir.syntax.Source;
import picocli.CommandLine;

/** The options of every command that reads circuits, and the reading itself. */
final class InputOptions {
  static final String DESCRIPTION =
      "A circuit as .qt, SSA, DITQASM or Cirq JSON, or - for standard input.";
  private static final Path STANDARD_INPUT = Path.of("-");

  /** A circuit with {@code --bind} applied, the text it came from, and what read it. */
  record Input(Source source, Importer reader, Circuit circuit, Map<String, Double> values) {
    /** Returns the circuit, or points at an angle that is too large to compute with. */
    Circuit computable() {
      Headroom.check(circuit, source);
      return circuit;
    }

    /** Returns the circuit, or points at the first parameter that still has no value. */
    Circuit numeric() {
      Set<String> unbound = circuit.symbols();
      if (!unbound.isEmpty()) {
        try {
          reader
              .allowingParameters(name -> !unbound.contains(name))
              .parse(source.name(), source.text());
        } catch (InputException e) {
          throw new InputException(e.getMessage() + "\nGive it a value with --bind NAME=VALUE.", e);
        }
      }
      return circuit;
    }
  }

  @CommandLine.Option(
      names = "--bind",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      description =
          "Give a parameter a value, such as gamma=pi/3. Repeat it, or list several with commas.")
  List<String> assignments = new ArrayList<>();

  Input read(Path file, Terminal terminal) {
    return read(List.of(file), terminal).get(0);
  }

  List<Input> read(List<Path> files, Terminal terminal) {
    if (Collections.frequency(files, STANDARD_INPUT) > 1) {
      throw new InputException("only one circuit can come from standard input");
    }
    Bindings bindings = new Bindings(assignments);
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      Source source = source(file, Use.READ_CIRCUIT, terminal);
      Set<String> parameters = new TreeSet<>();
      Predicate<String> noteAndAllow =
          name -> {
            parameters.add(name);
            return true;
          };
      Importer reader =
          file.equals(STANDARD_INPUT)
              ? CircuitFormat.reader()
              : CircuitFormat.reader().withSideFilesBeside(file);
      List<Path> sideFiles = new ArrayList<>();
      Circuit circuit =
          reader
              .allowingParameters(noteAndAllow)
              .onWarning(terminal::warn)
              .onSideFile(sideFiles::add)
              .parse(source.name(), source.text());
      sideFiles.forEach(
          side -> terminal.files().declare(Use.READ, side, "a side file of the input"));
      Map<String, Double> values = bindings.match(parameters);
      inputs.add(new Input(source, reader, bind(circuit, values, source), values));
    }
    bindings.checkAllUsed();
    return inputs;
  }

  /** Applies {@code --bind} to a circuit that the command made itself. */
  Circuit bind(Circuit circuit) {
    if (assignments.isEmpty()) {
      return circuit;
    }
    Bindings bindings = new Bindings(assignments);
    Map<String, Double> values = bindings.match(circuit.symbols());
    bindings.checkAllUsed();
    return circuit.bind(values);
  }

  private static Circuit bind(Circuit circuit, Map<String, Double> values, Source source) {
    try {
      return values.isEmpty() ? circuit : circuit.bind(values);
    } catch (InputException e) {
      throw new InputException(source.name() + ": with the values of --bind, " + e.getMessage(), e);
    }
  }

  /** Reads a file that no output may replace. */
  static Source source(Path file, Terminal terminal) {
    return source(file, Use.READ, terminal);
  }

  private static Source source(Path file, Use use, Terminal terminal) {
    terminal
        .files()
        .declare(use, file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file, "the input");
    try {
      return file.equals(STANDARD_INPUT)
          ? Source.read("<stdin>", terminal.in())
          : Source.read(file);
    } catch (IOException e) {
      throw new InputException("standard input cannot be read: " + Source.reason(e), e);
    }
  }
}
