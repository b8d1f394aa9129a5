package org.tercet.passes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;
import org.tercet.simulator.Verdict;

/**
 * A test of a pipeline, kept in a text file. It needs no test framework, so a plug-in can use it.
 *
 * <pre>
 * # passes: cx-cancel
 * # device: line:2
 * qutrits 2
 * cx 0 1
 * cx 0 1
 * # expect:
 * qutrits 2
 * cx2 0 1
 * </pre>
 *
 * <p>The device is optional, and its layout is fixed unless a line says {@code # layout: auto}. The
 * result must have the expected statements, with angles right to 1e-9, and must equal the input.
 * Where nothing follows {@code # expect:}, the pipeline must leave the input as it is.
 */
public final class FileTest {
  private static final Pattern EXPECT = Pattern.compile("(?m)^# *expect: *$");
  private static final double TOLERANCE = 1e-9;

  private FileTest() {}

  /** Returns the {@code .qt} files in a folder, sorted. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".qt")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs a test with the passes on the class path, and throws {@link AssertionError} if it fails.
   */
  public static void run(Path file) {
    Source source = Source.read(file);
    Matcher expect = EXPECT.matcher(source.text());
    if (!expect.find()) {
      throw new InputException(file + ": a line '# expect:' must follow the input");
    }
    String head = source.text().substring(0, expect.start());
    String tail = source.text().substring(expect.end());
    Circuit input = new CircuitReader().parse(source.name(), head);
    // Empty lines stand in for the input, so that a message gives the right line.
    Circuit expected =
        tail.isBlank()
            ? input
            : new CircuitReader().parse(source.name(), head.replaceAll("[^\n]", "") + tail);

    String passes =
        setting(head, "passes")
            .orElseThrow(
                () -> new InputException(file + ": a line '# passes: ...' must name the pipeline"));
    Compiler.Builder compiler =
        Compiler.builder().pipeline(Pipeline.parse(passes)).layout(LayoutMode.FIXED);
    setting(head, "device").map(Device::parse).ifPresent(compiler::device);
    setting(head, "layout")
        .map(Option.ofEnum("layout", LayoutMode.FIXED, "")::parse)
        .ifPresent(compiler::layout);
    Compilation result = compiler.build().compile(input);
    if (!matches(result.circuit(), expected)) {
      throw new AssertionError(file + ": expected\n" + expected + "but got\n" + result.circuit());
    }
    Verdict verdict = result.verdict().orElseThrow();
    if (verdict.outcome() != Verdict.Outcome.EQUAL) {
      throw new AssertionError(file + ": the result could not be checked: " + verdict.detail());
    }
  }

  private static Optional<String> setting(String text, String key) {
    return Pattern.compile("(?m)^# *" + key + ":(.*)$")
        .matcher(text)
        .results()
        .map(match -> match.group(1).strip())
        .findFirst();
  }

  private static boolean matches(Circuit actual, Circuit expected) {
    List<Angle> actualAngles = angles(actual);
    List<Angle> expectedAngles = angles(expected);
    return skeleton(actual).equals(skeleton(expected))
        && actual.layout().equals(expected.layout())
        && Arrays.equals(actual.measured(), expected.measured())
        && IntStream.range(0, actualAngles.size())
            .allMatch(i -> isTiny(actualAngles.get(i).minus(expectedAngles.get(i))));
  }

  private static List<Operation> skeleton(Circuit circuit) {
    return circuit.operations().stream().map(op -> op.mapAngles(angle -> Angle.ZERO)).toList();
  }

  private static List<Angle> angles(Circuit circuit) {
    return Stream.concat(
            Stream.of(circuit.phase()),
            circuit.operations().stream().flatMap(op -> op.angles().stream()))
        .toList();
  }

  private static boolean isTiny(Angle angle) {
    return Math.abs(angle.constant()) <= TOLERANCE
        && angle.symbols().stream()
            .allMatch(name -> Math.abs(angle.coefficient(name)) <= TOLERANCE);
  }
}
