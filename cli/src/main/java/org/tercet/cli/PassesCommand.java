package org.tercet.cli;

import java.util.concurrent.Callable;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.Pipeline;
import org.tercet.passes.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "passes",
    description = "Lists the passes, their options, the stages, and each level's pipeline.",
    footerHeading = "%nExample:%n",
    footer = "  tercet passes --plugin my-passes.jar")
final class PassesCommand implements Callable<Integer> {
  @Mixin final PluginOptions plugins = new PluginOptions();
  private final Terminal terminal;

  PassesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    plugins.declareTo(terminal.files());
    StringBuilder text = new StringBuilder();
    for (Pass pass : plugins.registry().passes()) {
      text.append("%-16s %s\n".formatted(pass.name(), pass.description()));
      for (Option<?> option : pass.options()) {
        text.append("    %s: %s (%s)\n".formatted(option, option.description(), option.values()));
      }
    }
    text.append("\nStages, whose option effort=100 scales each search in them:\n");
    for (Stage stage : Stage.all()) {
      text.append("%-16s %s\n    %s\n".formatted(stage.name(), stage.description(), stage.text()));
    }
    text.append('\n');
    for (int level = 0; level <= CompileOptions.HIGHEST_LEVEL; level++) {
      text.append("-O").append(level).append("  ").append(Pipeline.level(level)).append('\n');
    }
    Destination.standard(terminal).write(text.toString());
    return ExitStatus.DONE;
  }
}
