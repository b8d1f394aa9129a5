package org.tercet.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.tercet.ir.Circuit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    description = "Compiles a circuit to CX and one-wire gates, and checks it against its source.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet compile examples/qaoa-ring.qt --device grid:2x3 -o routed.qt",
      "  tercet compile examples/parity-map.qt --device examples/tree.edges --stats",
      "  tercet compile examples/diagonal.qt --passes weyl-expand --to ssa"
    })
final class CompileCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = InputOptions.DESCRIPTION)
  Path file = Path.of("");

  @Mixin final CompileOptions compiler = new CompileOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final ReportOptions report = new ReportOptions();
  private final Terminal terminal;

  CompileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    compiler.open(terminal);
    Consumer<Circuit> writeCircuit = output.open(terminal);
    Consumer<ReportOptions.Fields> writeReport = report.open(terminal);
    Summary summary = compiler.compile(input.read(file, terminal).computable(), terminal);
    writeReport.accept(summary::writeTo);
    writeCircuit.accept(summary.compilation().circuit()); // last, so that no failure follows it
    summary.lines().forEach(terminal::say);
    return ExitStatus.DONE;
  }
}
