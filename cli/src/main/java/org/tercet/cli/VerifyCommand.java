package org.tercet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.Digits;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.output.FileGuard;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.CheckRecord;
import org.tercet.passes.Verification;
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
      names = "--from-zero",
      description = "Compare only what the circuits make of |0...0>.")
  boolean fromZero;

  @CommandLine.Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The largest distance that counts as equal (default: 1e-8).")
  double tolerance = 1e-8;

  @CommandLine.Option(
      names = "--record",
      paramLabel = "FILE",
      description =
          "Follow the steps that 'tercet compile --record FILE' saved. Each is checked again.")
  @Nullable Path record;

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
    if (record != null) {
      terminal.files().declare(FileGuard.Use.READ, record, "the record");
    }
    List<InputOptions.Input> inputs = input.read(List.of(first, second), terminal);
    Verdict verdict = check(upToPhase ? exact.upToPhase() : exact, inputs.get(0), inputs.get(1));
    destination.write(verdict + advice(verdict) + digitsAdvice(verdict, inputs) + "\n");
    return switch (verdict.outcome()) {
      case EQUAL -> ExitStatus.DONE;
      case DIFFERENT -> ExitStatus.NOT_EQUIVALENT;
      case UNDECIDED -> ExitStatus.UNDECIDED;
    };
  }

  private Verdict check(Equivalence equivalence, InputOptions.Input a, InputOptions.Input b) {
    Verification verification = new Verification(equivalence);
    if (record != null) {
      verification = verification.with(CheckRecord.read(record).bind(a.values()).bind(b.values()));
    }
    Circuit one = a.computable();
    Circuit other = b.computable();
    if (fromZero) {
      int qutrits = Math.max(one.qutrits(), other.qutrits());
      one = one.widen(qutrits).withLogicalZeros(Permutations.identity(qutrits));
    }
    try (ProgressLine progress = new ProgressLine(terminal)) {
      return verification
          .onProgress(done -> progress.onProgress("checking", done))
          .check(one, other);
    }
  }

  /** The tolerance stays what was asked for, so the user must hear why it may be too fine. */
  private String digitsAdvice(Verdict verdict, List<InputOptions.Input> inputs) {
    double allowed =
        inputs.stream()
            .flatMap(one -> one.circuit().operations().stream())
            .flatMap(op -> op.digits().stream())
            .mapToDouble(Digits::uncertainty)
            .sum();
    return verdict.outcome() == Verdict.Outcome.EQUAL || allowed <= tolerance
        ? ""
        : "; numbers with few digits allow a distance of %1$s, which --tolerance %1$s accepts"
            .formatted(Words.atMost(allowed));
  }

  private String advice(Verdict verdict) {
    if (verdict.outcome() != Verdict.Outcome.UNDECIDED) {
      return "";
    } else if (verdict.detail().contains("agree to within")) {
      return "; --tolerance can accept that";
    }
    return record == null
        ? "; if one was compiled from the other, compile with --record FILE, and give verify --record FILE too"
        : "";
  }
}
