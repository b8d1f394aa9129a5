package org.tercet.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.tercet.ir.output.FileGuard;

/**
 * What one run touches. Results go to {@code out}, and everything else to {@code err}. {@link
 * Destination#of} and {@link InputOptions#source} declare their files to {@code files}; any other
 * input needs a declaration of its own.
 */
record Terminal(
    InputStream in, OutputStream out, PrintWriter err, boolean interactive, FileGuard files) {
  Terminal(InputStream in, OutputStream out, OutputStream err) {
    // Java cannot tell whether standard error alone is a terminal, so the launcher says.
    this(
        in,
        out,
        new PrintWriter(err, true, StandardCharsets.UTF_8),
        Boolean.getBoolean("tercet.terminal"),
        new FileGuard());
  }

  /** Returns whether the launcher found that standard output is a terminal. */
  boolean showsResults() {
    return Boolean.getBoolean("tercet.screen");
  }

  void say(String line) {
    err.println(line);
  }

  void warn(String warning) {
    say("warning: " + warning);
  }
}
