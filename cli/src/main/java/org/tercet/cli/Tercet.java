package org.tercet.cli;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root of the command line. */
@Command(
    name = "tercet",
    description = "Compiles qutrit circuits for a device, and checks the result.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet compile examples/qaoa-ring.qt --device grid:2x3 -o routed.qt",
      "  tercet verify examples/qaoa-ring.qt routed.qt --bind gamma=0.4,beta=pi/8",
      "  tercet simulate examples/ghz.qt --shots 1000",
      "  tercet evolve examples/heisenberg.ham --time 1 --error 1e-3",
      "  tercet qaoa examples/petersen.col --colors 3 --layers 3",
      "  tercet bench -o results",
      "  tercet compile --help",
      "",
      "Exit status: 0 done, 1 not equivalent, 2 bad input or usage, 3 verify could",
      "not decide, 70 an internal fault."
    })
final class Tercet {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Tercet() {}

  /** Runs a command, and returns its {@link ExitStatus}. */
  static int run(Terminal terminal, String... args) {
    Failures failures = new Failures(terminal);
    try {
      CommandLine root = commandLine(terminal, args);
      root.setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setOverwrittenOptionsAllowed(true)
          .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
          .setErr(terminal.err())
          .setParameterExceptionHandler((failure, arguments) -> failures.usage(failure))
          .setExecutionExceptionHandler((failure, command, parsed) -> failures.explain(failure));
      root.getCommandSpec().versionProvider(() -> new String[] {"tercet " + version()});
      if (args.length == 0) {
        root.usage(terminal.err());
        return ExitStatus.BAD_INPUT;
      }
      return root.execute(args);
    } catch (RuntimeException | Error failure) {
      return failures.explain(failure);
    }
  }

  static CommandLine commandLine(Terminal terminal, String... args) {
    CommandLine root = new CommandLine(new Tercet());
    commands(terminal, args).forEach(root::addSubcommand);
    return root;
  }

  /** Returns the command that the arguments name, else all: picocli is slow to inspect each one. */
  private static List<Object> commands(Terminal terminal, String[] args) {
    List<Object> all =
        List.of(
            new CompileCommand(terminal),
            new ConvertCommand(terminal),
            new VerifyCommand(terminal),
            new SimulateCommand(terminal),
            new EvolveCommand(terminal),
            new QaoaCommand(terminal),
            new BenchCommand(terminal),
            new PassesCommand(terminal));
    for (Object command : all) {
      if (args.length > 0
          && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return all;
  }

  static String version() {
    try {
      return Resources.toString(
              Resources.getResource(Tercet.class, "version.txt"), StandardCharsets.UTF_8)
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
