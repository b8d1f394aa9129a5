package org.tercet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.evolution.Evolution;
import org.tercet.synthesis.evolution.Hamiltonian;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "evolve",
    description = "Compiles the evolution exp(-iTH) under a Hamiltonian.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet evolve examples/heisenberg.ham --time 1 --error 1e-3 --device line:6",
      "  tercet evolve examples/aklt.ham --time 0.5 --steps 10 --order 2 -o aklt.qt",
      "  tercet evolve examples/commuting.ham --time pi/4"
    })
final class EvolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "HAMILTONIAN", description = "A .ham file, or - for standard input.")
  Path file = Path.of("");

  @CommandLine.Option(
      names = "--time",
      required = true,
      paramLabel = "T",
      description = "The time, such as 0.5 or -pi/4.")
  String time = "";

  @CommandLine.Option(
      names = "--error",
      paramLabel = "E",
      description = "Take enough steps for this error in operator norm (default: 1e-3).")
  @Nullable String error;

  @CommandLine.Option(
      names = "--steps",
      paramLabel = "R",
      description = "Take this many steps, in place of --error.")
  @Nullable Integer steps;

  @CommandLine.Option(
      names = "--order",
      paramLabel = "1|2|4",
      description = "The formula's order (default: the cheapest, or 2 with --steps).")
  @Nullable Integer order;

  @Mixin final CompileOptions compiler = new CompileOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final ReportOptions report = new ReportOptions();
  private final Terminal terminal;

  EvolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (steps != null && error != null) {
      throw new InputException(
          "--steps and --error each choose the number of steps; give only one");
    }
    double duration = Numbers.one("--time", time);
    compiler.open(terminal);
    Consumer<Circuit> writeCircuit = output.open(terminal);
    Consumer<ReportOptions.Fields> writeReport = report.open(terminal);
    Source source = InputOptions.source(file, terminal);
    Hamiltonian hamiltonian = Hamiltonian.parse(source.name(), source.text());
    hamiltonian.warnings().forEach(terminal::warn);
    compiler.checkFits(hamiltonian.qutrits());

    Evolution evolution = evolve(hamiltonian, duration);
    Summary summary = compiler.compile(input.bind(evolution.circuit()), terminal);
    writeReport.accept(
        json -> {
          write(evolution, duration, summary.compilation().approximationError(), json);
          summary.writeWithoutBound(json);
        });
    writeCircuit.accept(summary.compilation().circuit());
    terminal.say(describe(evolution));
    summary.lines().forEach(terminal::say);
    return ExitStatus.DONE;
  }

  private Evolution evolve(Hamiltonian hamiltonian, double duration) {
    Evolution.Builder builder = Evolution.builder(hamiltonian, duration);
    if (order != null) {
      builder.order(order);
    }
    if (steps != null) {
      builder.steps(steps);
    }
    if (error != null) {
      builder.error(Numbers.one("--error", error));
    }
    return builder.build();
  }

  private static String describe(Evolution evolution) {
    if (evolution.isExact()) {
      return "evolution: exact, in one step";
    }
    BigDecimal roundedUp =
        BigDecimal.valueOf(evolution.errorBound()).round(new MathContext(3, RoundingMode.UP));
    return "evolution: %s of order %s over %s, error at most %s in operator norm%s"
        .formatted(
            Words.count(evolution.steps(), "step"),
            evolution.order(),
            Words.count(evolution.layers(), "layer"),
            Words.number(roundedUp.doubleValue()),
            evolution.errorBound() < 2
                ? ""
                : ", as for any circuit: more steps give a useful bound");
  }

  private static void write(
      Evolution evolution, double duration, double approximation, JsonGenerator json)
      throws IOException {
    json.writeNumberField("time", duration);
    json.writeBooleanField("exact", evolution.isExact() && approximation == 0);
    json.writeNumberField("error_bound", evolution.errorBound() + approximation);
    json.writeNumberField("order", evolution.order());
    json.writeNumberField("steps", evolution.steps());
    json.writeNumberField("layers", evolution.layers());
  }
}
