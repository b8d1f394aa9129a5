package org.tercet.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.MiscompileException;
import org.tercet.passes.PassException;
import picocli.CommandLine;

/** Turns each way in which a command can fail into a message and an exit status. */
final class Failures {
  private final Terminal terminal;

  Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  int usage(CommandLine.ParameterException failure) {
    terminal.say("tercet: " + failure.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
    terminal.say("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  int explain(Throwable failure) {
    if (Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      terminal.say(
          "tercet: out of memory: this job needs more than the heap of "
              + Words.grouped(Runtime.getRuntime().maxMemory() >> 20)
              + " MiB; set a larger one with TERCET_JAVA_OPTS=-Xmx<size>");
      return ExitStatus.BAD_INPUT;
    } else if (failure instanceof InputException) {
      terminal.say(String.valueOf(failure.getMessage()));
      return ExitStatus.BAD_INPUT;
    } else if (failure instanceof PassException fault) {
      terminal.say("tercet: " + fault.getMessage());
      if (fault.getCause() != null) {
        fault.getCause().printStackTrace(terminal.err());
      }
      saveReproducer(fault.reproducer());
      return fault instanceof MiscompileException
          ? ExitStatus.NOT_EQUIVALENT
          : ExitStatus.INTERNAL_FAULT;
    }
    terminal.say(
        "tercet: internal fault; please report it with the command, its input and this trace:");
    failure.printStackTrace(terminal.err());
    return ExitStatus.INTERNAL_FAULT;
  }

  private void saveReproducer(String text) {
    try {
      Path file = Files.writeString(Files.createTempFile("tercet-reproducer-", ".qt"), text);
      terminal.say("No circuit was written. A reproducer is in " + file);
    } catch (IOException e) {
      terminal.say(
          "No circuit was written, and a reproducer could not be saved: " + Source.reason(e));
    }
  }
}
