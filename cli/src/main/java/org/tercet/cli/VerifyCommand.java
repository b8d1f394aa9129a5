package org.tercet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    sortOptions = false,
    description = "Compares two circuits: their unitaries on logical wires, and what they measure.",
    footerHeading = "%nExample:%n",
    footer = {
      "  tercet verify source.qt compiled.qt --up-to-phase",
      "",
      "Exit status: 0 equivalent, 1 not equivalent, 3 undecided."
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "A", description = InputOptions.DESCRIPTION)
  Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The circuit to compare it with.")
  Path second = Path.of("");

  @CommandLine.Option(names = "--up-to-phase", description = "Ignore a global phase.")
  boolean upToPhase;

  @CommandLine.Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The largest distance that counts as equal (default: 1e-8).")
  double tolerance = 1e-8;

  @Mixin final InputOptions input = new InputOptions();

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the verdict here, not to standard output.")
  @Nullable Path output;

  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Equivalence exact = new Equivalence().thorough().withTolerance(tolerance);
    Destination destination = Destination.of(output, "the output", terminal);
    List<InputOptions.Input> inputs = input.read(List.of(first, second), terminal);
    Verdict verdict =
        (upToPhase ? exact.upToPhase() : exact)
            .check(inputs.get(0).computable(), inputs.get(1).computable());
    destination.write(verdict + "\n");
    return switch (verdict.outcome()) {
      case EQUAL -> ExitStatus.DONE;
      case DIFFERENT -> ExitStatus.NOT_EQUIVALENT;
      case UNDECIDED -> ExitStatus.UNDECIDED;
    };
  }
}
