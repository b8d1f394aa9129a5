package org.tercet.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.qaoa.Coloring;
import org.tercet.qaoa.ColoringGraph;
import org.tercet.qaoa.Mixer;
import org.tercet.qaoa.Qaoa;
import org.tercet.qaoa.QaoaResult;
import org.tercet.qaoa.QaoaSolver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "qaoa",
    description = "Colours a graph with QAOA, or compiles its circuit.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet qaoa examples/petersen.col --colors 3 --layers 3 --plot petersen.svg",
      "  tercet qaoa examples/petersen.col --colors 9 --cost-layer 0.4",
      "  tercet qaoa examples/australia.txt --colors 3 --symbolic --device grid:3x3"
    })
final class QaoaCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "GRAPH",
      description = "A DIMACS file or a list of edges, or - for standard input.")
  Path file = Path.of("");

  @CommandLine.Option(
      names = "--colors",
      required = true,
      paramLabel = "K",
      description = "The number of colours, 2 or more.")
  int colors;

  @CommandLine.Option(
      names = "--layers",
      paramLabel = "P",
      description = "The number of layers (default: 1, or as many as --angles has).")
  @Nullable Integer layers;

  @CommandLine.Option(
      names = "--angles",
      paramLabel = "G1,B1,...",
      description = "Use these angles, and skip the optimiser.")
  @Nullable String angles;

  @CommandLine.Option(
      names = "--mixer",
      paramLabel = "shift|subspace",
      description = "The mixer (default: shift).")
  Mixer mixer = Mixer.SHIFT;

  @CommandLine.Option(
      names = "--penalty",
      paramLabel = "W",
      description = "The cost of a vertex whose code is no colour (default: 1).")
  String penalty = "1";

  @CommandLine.Option(
      names = "--cost-layer",
      paramLabel = "GAMMA",
      description = "Write only the compiled exp(-i GAMMA C). GAMMA may have parameters.")
  @Nullable String costLayer;

  @CommandLine.Option(
      names = "--circuit",
      paramLabel = "FILE",
      description =
          "Save the whole compiled circuit; with symbolic angles if the graph is too large to simulate.")
  @Nullable Path circuitFile;

  @CommandLine.Option(
      names = "--symbolic",
      description = "Write only the compiled circuit, with the parameters gamma1, beta1 and so on.")
  boolean symbolic;

  @CommandLine.Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Draw the coloured graph and the convergence.")
  @Nullable Path plotFile;

  @CommandLine.Option(
      names = "--shots",
      paramLabel = "N",
      description = "How often to sample the final state (default: 1000).")
  int shots = 1_000;

  @CommandLine.Option(
      names = "--restarts",
      paramLabel = "N",
      description = "Further starts at each depth, up to 1000 (default: 8, 1 or 0, by size).")
  @Nullable Integer restarts;

  @Mixin final CompileOptions compiler = new CompileOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final ReportOptions report = new ReportOptions();
  private final Terminal terminal;

  QaoaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    refuseClashes();
    double[] given = givenAngles();
    int depth = given.length > 0 ? given.length / 2 : layers == null ? 1 : layers;
    compiler.open(terminal);
    Destination results = Destination.of(output.file, "the output", terminal);
    Consumer<ReportOptions.Fields> writeReport = report.open(terminal);
    Consumer<Circuit> writeCircuit =
        output.into(
            circuitFile == null ? results : Destination.of(circuitFile, "the circuit", terminal),
            terminal);
    Destination plot = plotFile == null ? null : Destination.of(plotFile, "the plot", terminal);

    Source source = InputOptions.source(file, terminal);
    Coloring problem =
        new Coloring(
            ColoringGraph.parse(source.name(), source.text(), terminal::warn),
            colors,
            Numbers.one("--penalty", penalty));
    Qaoa qaoa = new Qaoa(problem.cost(), mixer);
    if (costLayer != null
        || symbolic
        || (!qaoa.canSimulate() && circuitFile != null && plotFile == null)) {
      if (costLayer == null && !symbolic) {
        terminal.warn(
            tooLarge(problem)
                + "; only the circuit is written"
                + (given.length == 0 ? ", with symbolic angles" : ""));
      }
      Summary summary =
          compile(
              costLayer != null
                  ? problem.cost().layer(Numbers.angle("--cost-layer", costLayer))
                  : given.length > 0 ? qaoa.circuit(given) : qaoa.symbolicCircuit(depth));
      writeReport.accept(
          json -> {
            ColoringSummary.writeSize(problem.graph(), json);
            summary.writeTo(json);
          });
      writeCircuit.accept(summary.compilation().circuit());
      terminal.say("graph:  " + ColoringSummary.describe(problem.graph()));
      summary.lines().forEach(terminal::say);
      return ExitStatus.DONE;
    } else if (!qaoa.canSimulate()) {
      throw new InputException(
          tooLarge(problem)
              + ". --circuit FILE, --symbolic and --cost-layer GAMMA still work"
              + (plotFile == null ? "" : ", without --plot"));
    }

    if (!input.assignments.isEmpty()) {
      throw new InputException(
          "--bind is for a circuit with parameters, from --symbolic or --cost-layer; to run with given angles, use --angles");
    } else if (circuitFile != null) {
      compiler.checkFits(problem.cost().qutrits());
    } else if (compiler.recordFile != null) {
      throw new InputException(
          "--record needs a circuit to compile: give --circuit, --symbolic or --cost-layer");
    } else if (compiler.device != null) {
      terminal.warn("--device has no effect without --circuit, --symbolic or --cost-layer");
    }
    QaoaResult result = solve(qaoa, given, depth);
    ColoringSummary found = new ColoringSummary(problem, mixer, result);
    Summary compiled = circuitFile == null ? null : compile(qaoa.circuit(result.angles()));
    writeReport.accept(
        json -> {
          found.writeTo(json);
          if (compiled != null) {
            compiled.writeTo(json);
          }
        });
    if (plot != null) {
      plot.write(problem.plot(result));
    }
    if (compiled != null) {
      writeCircuit.accept(compiled.compilation().circuit());
      compiled.lines().forEach(terminal::say);
    }
    results.write(found.text());
    return ExitStatus.DONE;
  }

  private void refuseClashes() {
    if (costLayer != null
        && (angles != null
            || layers != null
            || symbolic
            || circuitFile != null
            || plotFile != null)) {
      throw new InputException(
          "--cost-layer writes one layer and nothing else, so it takes no --angles, --layers, --symbolic, --circuit or --plot");
    } else if (symbolic && (angles != null || plotFile != null)) {
      throw new InputException(
          "--symbolic leaves the angles open, so it takes no --angles or --plot");
    }
  }

  private double[] givenAngles() {
    double[] given = angles == null ? new double[0] : Numbers.list("--angles", angles);
    if (angles != null
        && (given.length % 2 != 0 || (layers != null && given.length != 2 * layers))) {
      throw new InputException(
          "--angles takes gamma and beta for each "
              + (layers == null ? "layer" : "of " + Words.count(layers, "layer"))
              + ", but got "
              + Words.count(given.length, "angle"));
    }
    return given;
  }

  private Summary compile(Circuit source) {
    return compiler.compile(input.bind(source), terminal);
  }

  private QaoaResult solve(Qaoa qaoa, double[] given, int depth) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      QaoaSolver solver =
          qaoa.solver()
              .seed(compiler.seed)
              .shots(shots)
              .goal(0)
              .onProgress(done -> progress.onProgress("optimising the angles", done));
      if (restarts != null) {
        solver.restarts(restarts);
      }
      return given.length > 0 ? solver.evaluate(given) : solver.optimize(depth);
    }
  }

  private String tooLarge(Coloring problem) {
    return "the graph is too large to simulate: "
        + Words.grouped(problem.graph().vertices().size())
        + " vertices with "
        + colors
        + " colours take "
        + Words.count(problem.cost().qutrits(), "qutrit")
        + ", and the limit is "
        + QaoaSolver.MOST_QUTRITS;
  }
}
