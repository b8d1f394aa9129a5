package org.tercet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.passes.LayoutMode;
import org.tercet.suite.Finding;
import org.tercet.suite.RunComparison;
import org.tercet.suite.Shard;
import org.tercet.suite.Suite;
import org.tercet.suite.SuiteRunner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description =
        "Runs pipelines side by side on a suite of circuits, checks every result, and writes report.html, results.csv and results.json.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet bench -o results",
      "  tercet bench -o results -O2 --passes O2,my-pass --plugin my-passes.jar",
      "  tercet bench -o results --circuits my-circuits --device grid:3x3",
      "  tercet bench -o part1 --samples 20 --shard 1/2",
      "  tercet bench merge -o results part1 part2",
      "  tercet bench compare old-results results",
      "",
      "Exit status: 0 every row is ok, 1 a row is wrong, 2 bad input or usage, 3 a row",
      "is marked for another reason."
    })
final class BenchCommand implements Callable<Integer> {
  private static final List<String> DEFAULT_PIPELINES = List.of("O1", "O2");

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder of the results. A run resumes from the rows that it holds.")
  @Nullable Path output;

  @CommandLine.Option(
      names = "-O",
      paramLabel = "LEVEL",
      description =
          "Add a level's pipeline (default: -O1 -O2). The first pipeline is the baseline.")
  List<Integer> levels = new ArrayList<>();

  @CommandLine.Option(
      names = "--passes",
      paramLabel = "SPEC",
      description = "Add a pipeline. See 'tercet passes'.")
  List<String> passes = new ArrayList<>();

  @Mixin final PluginOptions plugins = new PluginOptions();

  @CommandLine.Option(
      names = "--family",
      paramLabel = "NAME",
      split = ",",
      hideParamSyntax = true,
      description =
          "Choose among linear, gadgets, diagonal, coloring, mixed, spin-chain, unitary, state, chain-state and controls (default: all, or none with --circuits).")
  List<String> families = new ArrayList<>();

  @CommandLine.Option(
      names = "--circuits",
      paramLabel = "PATH",
      arity = "1..*",
      description = "Folders or files of your own circuits.")
  List<Path> circuits = new ArrayList<>();

  @CommandLine.Option(
      names = "--device",
      paramLabel = "D",
      description =
          "Compile for this device. May be repeated (default: each family's own; for your circuits, all wires are joined).")
  List<String> devices = new ArrayList<>();

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "auto|fixed",
      description = "As for compile (default: auto with a device).")
  LayoutMode layout = LayoutMode.AUTO;

  @CommandLine.Option(
      names = "--max-qutrits",
      paramLabel = "N",
      description = "Leave out wider circuits.")
  int maxQutrits = Integer.MAX_VALUE;

  @CommandLine.Option(
      names = "--samples",
      paramLabel = "K",
      description = "How many circuits a family has of each size (default: 1).")
  int samples = 1;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the circuits and of every search (default: 0).")
  long seed;

  @CommandLine.Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The time limit of one pipeline on one case (default: 60, or 1800 if a pipeline has O3).")
  @Nullable Double timeout;

  @CommandLine.Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run part I of N, counted from 1.")
  String shard = "1/1";

  @CommandLine.Option(names = "--fresh", description = "Run every row again.")
  boolean fresh;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  private final Terminal terminal;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (output == null) {
      throw new CommandLine.ParameterException(
          requireNonNull(spec).commandLine(), "Missing required option: '-o DIR'");
    }
    List<String> pipelines = pipelines();
    double usualLimit =
        pipelines.stream().anyMatch(pipeline -> pipeline.contains("O3")) ? 1800 : 60;
    Suite suite =
        new Suite(
            families,
            circuits,
            devices,
            layout,
            maxQutrits,
            samples,
            pipelines,
            plugins.jars,
            seed,
            timeout == null ? usualLimit : timeout);
    return status(
        new SuiteRunner(output, terminal::say)
            .run(suite, Shard.parse(shard), fresh, Tercet.version()));
  }

  @Command(
      name = "merge",
      description = "Joins the parts of a run into one report, which names any missing shards.")
  int merge(
      @CommandLine.Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              required = true,
              description = "The folder of the report.")
          Path folder,
      @Parameters(
              paramLabel = "PART",
              arity = "1..*",
              description = "A shard's folder, or its results.json.")
          List<Path> parts) {
    refuseOptionsAhead("merge");
    return status(new SuiteRunner(folder, terminal::say).merge(parts));
  }

  @Command(
      name = "compare",
      description = "Tells whether a run is worse than an earlier one.",
      footer = {
        "",
        "Exit status: 0 nothing is worse, 1 something is, 2 bad input or usage, 3 some",
        "rows could not be compared."
      })
  int compare(
      @Parameters(paramLabel = "OLD", description = "A run's folder, or its results.json.")
          Path before,
      @Parameters(paramLabel = "NEW", description = "The same, for the run to judge.") Path after,
      @CommandLine.Option(
              names = "--cx-tolerance",
              paramLabel = "PERCENT",
              defaultValue = "0",
              description = "How much a row's CX count may grow (default: 0).")
          double cx,
      @CommandLine.Option(
              names = "--depth-tolerance",
              paramLabel = "PERCENT",
              defaultValue = "Infinity",
              description = "How much a row's depth may grow (default: any).")
          double depth,
      @CommandLine.Option(
              names = "--time-tolerance",
              paramLabel = "PERCENT",
              defaultValue = "Infinity",
              description = "How much a pipeline's mean time may grow (default: any).")
          double time,
      @CommandLine.Option(
              names = "--pulses-tolerance",
              paramLabel = "PERCENT",
              defaultValue = "Infinity",
              description = "How much a row's pulses may grow (default: any).")
          double pulses,
      @CommandLine.Option(
              names = "--fidelity-tolerance",
              paramLabel = "PERCENT",
              defaultValue = "Infinity",
              description = "How much a row's estimated fidelity may fall (default: any).")
          double fidelity) {
    refuseOptionsAhead("compare");
    RunComparison comparison =
        new RunComparison(
            before, after, new RunComparison.Tolerances(cx, depth, time, pulses, fidelity));
    Destination.standard(terminal).write(comparison.report());
    return status(comparison.finding());
  }

  /** Returns the pipelines in the order in which -O and --passes gave them. */
  private List<String> pipelines() {
    Iterator<Integer> level = levels.iterator();
    Iterator<String> text = passes.iterator();
    List<String> pipelines = new ArrayList<>();
    for (String option : givenOptions()) {
      if (option.equals("-O")) {
        pipelines.add("O" + CompileOptions.checkLevel(level.next()));
      } else if (option.equals("--passes")) {
        pipelines.add(text.next());
      }
    }
    return pipelines.isEmpty() ? DEFAULT_PIPELINES : pipelines;
  }

  private void refuseOptionsAhead(String command) {
    if (!givenOptions().isEmpty()) {
      throw new InputException(
          "'"
              + command
              + "' comes right after 'bench', but got "
              + givenOptions().get(0)
              + " first");
    }
  }

  private List<String> givenOptions() {
    return requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
        .map(CommandLine.Model.OptionSpec::longestName)
        .toList();
  }

  private static int status(Finding finding) {
    return switch (finding) {
      case GOOD -> ExitStatus.DONE;
      case BAD -> ExitStatus.NOT_EQUIVALENT;
      case OPEN -> ExitStatus.UNDECIDED;
    };
  }
}
