package org.tercet.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.passes.Compilation;
import org.tercet.passes.Compiler;
import org.tercet.passes.Entangler;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.Listeners;
import org.tercet.passes.Objective;
import org.tercet.passes.Pipeline;
import org.tercet.routing.Device;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The options of every command that compiles, and the compiling itself. */
final class CompileOptions {
  private static final int DEFAULT_LEVEL = 2;
  static final int HIGHEST_LEVEL = 3;

  @CommandLine.Option(
      names = "--device",
      paramLabel = "D",
      description =
          "line:N, ring:N, star:N, full:N, grid:RxC, heavyhex:RxC, or a file of edges (default: all wires are joined).")
  @Nullable String device;

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "auto|fixed",
      description =
          "Whether the compiler chooses where logical wires start and end (default: auto with a device).")
  LayoutMode layout = LayoutMode.AUTO;

  @CommandLine.Option(
      names = "--from-zero",
      description = "Every wire starts in |0>, the device's spare ones too, which saves gates.")
  boolean fromZero;

  @CommandLine.Option(
      names = "-O",
      paramLabel = "LEVEL",
      description =
          "-O0 only lowers, -O1 is the paper's method, -O2 (the default) searches for seconds and -O3 for minutes.")
  @Nullable Integer level;

  @CommandLine.Option(
      names = "--objective",
      paramLabel = "cx|depth|pulses|error",
      description =
          "What to make least first (default: error on a device with error rates, else cx).")
  @Nullable Objective objective;

  @CommandLine.Option(
      names = "--entangler",
      paramLabel = "cx|cz|ms|ls",
      description = "The hardware's two-qutrit gate (default: cx).")
  Entangler entangler = Entangler.CX;

  @CommandLine.Option(
      names = "--transitions",
      paramLabel = "01,12",
      description =
          "The level pairs that the hardware drives. One-wire gates become rx and ry on those, and rz.")
  @Nullable String transitions;

  @CommandLine.Option(
      names = "--passes",
      paramLabel = "SPEC",
      description = "Run this pipeline in place of a level's. See 'tercet passes'.")
  @Nullable String passes;

  @Mixin final PluginOptions plugins = new PluginOptions();

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of every search (default: 0).")
  long seed;

  @CommandLine.Option(
      names = "--no-verify",
      description = "Do not check the result against its source.")
  boolean skipCheck;

  @CommandLine.Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The largest distance from the source that counts as equal (default: 1e-8).")
  double tolerance = 1e-8;

  @CommandLine.Option(
      names = "--approximate",
      paramLabel = "E",
      description =
          "Save CX by differing from the source by up to E in operator norm (default: 0).")
  double approximate;

  @CommandLine.Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Save the steps of the check, with which 'tercet verify' can confirm it.")
  @Nullable Path recordFile;

  @CommandLine.Option(
      names = "--plot-device",
      paramLabel = "FILE.svg",
      description = "Draw the device with its error rates, and the wires and edges in use.")
  @Nullable Path plotFile;

  @CommandLine.Option(
      names = "--verify-each",
      description = "Check after each pass, and name the one that goes wrong.")
  boolean checkEachPass;

  @CommandLine.Option(names = "--dump-ir", description = "Print the SSA text after each pass.")
  boolean dump;

  @CommandLine.Option(names = "--stats", description = "Print each pass's time and gate counts.")
  boolean stats;

  private @Nullable Device target;
  private @Nullable Destination record;
  private @Nullable Destination plot;

  /** Declares the files that these options name, whether or not the run comes to compile. */
  void open(Terminal terminal) {
    plugins.declareTo(terminal.files());
    if (device != null) {
      terminal.files().declareIfFile(device, "the device");
    }
    if (recordFile != null && skipCheck) {
      throw new InputException("--record saves the check that --no-verify skips; give only one");
    } else if (recordFile != null) {
      record = Destination.of(recordFile, "the record", terminal);
    }
    if (plotFile != null) {
      if (device == null) {
        throw new InputException("--plot-device needs a --device to draw");
      }
      plot = Destination.of(plotFile, "the drawing of the device", terminal);
      DevicePlot.checkSize(target(device));
    }
  }

  /** Compiles a circuit, and prints the warnings and whatever the options ask to see. */
  Summary compile(Circuit source, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      Compiler compiler = compiler(terminal, progress);
      long start = System.nanoTime();
      Compilation compilation = compiler.compile(source);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      progress.clear();
      compilation.warnings().forEach(terminal::warn);
      if (record != null) {
        record.write(compilation.record().orElseThrow().toString());
      }
      if (plot != null && target != null) {
        plot.write(DevicePlot.draw(target, compilation));
      }
      return new Summary(source, compilation, device, target, seed, approximate, time);
    }
  }

  /**
   * Refuses bad options, or a device that is too small, ahead of long work that leads to compiling.
   */
  void checkFits(int qutrits) {
    pipeline();
    Compiler.builder().tolerance(tolerance).approximate(approximate);
    if (transitions != null) {
      Compiler.builder().transitions(transitions);
    }
    if (device != null) {
      Compiler.builder()
          .device(target(device))
          .objective(objective == null ? Objective.CX : objective)
          .pipeline(Pipeline.of())
          .build()
          .compile(Circuit.builder(qutrits).build());
    }
  }

  private Compiler compiler(Terminal terminal, ProgressLine progress) {
    Compiler.Builder builder =
        Compiler.builder()
            .pipeline(pipeline())
            .seed(seed)
            .fromZero(fromZero)
            .verify(!skipCheck)
            .tolerance(tolerance)
            .approximate(approximate)
            .listener(progress);
    if (device != null) {
      builder.device(target(device)).layout(layout);
    }
    if (objective != null) {
      builder.objective(objective);
    }
    builder.entangler(entangler);
    if (transitions != null) {
      builder.transitions(transitions);
    }
    if (stats) {
      builder.listener(Listeners.statistics(terminal::say));
    }
    if (dump) {
      builder.listener(Listeners.dump(terminal::say));
    }
    if (checkEachPass) {
      builder.listener(Listeners.checkEachPass());
    }
    return builder.build();
  }

  /** Reads the device once, since a pipe cannot be read again. */
  private Device target(String spec) {
    if (target == null) {
      target = Device.parse(spec);
    }
    return target;
  }

  private Pipeline pipeline() {
    if (passes != null && level != null) {
      throw new InputException(
          "-O" + level + " and --passes each choose the pipeline; give only one");
    } else if (passes != null) {
      return Pipeline.parse(passes, plugins.registry());
    } else if (!plugins.jars.isEmpty()) {
      throw new InputException(
          "a plug-in's passes run only where --passes names them; 'tercet passes' shows the pipelines to start from");
    }
    return Pipeline.level(level == null ? DEFAULT_LEVEL : checkLevel(level));
  }

  static int checkLevel(int level) {
    if (level < 0 || level > HIGHEST_LEVEL) {
      throw new InputException("the levels are -O0 to -O" + HIGHEST_LEVEL + ", but got -O" + level);
    }
    return level;
  }
}
