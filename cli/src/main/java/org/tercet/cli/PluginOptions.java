package org.tercet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.output.FileGuard;
import org.tercet.passes.PassRegistry;
import picocli.CommandLine;

/** The option of every command that knows passes. */
final class PluginOptions {
  @CommandLine.Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the passes of a jar. May be repeated.")
  List<Path> jars = new ArrayList<>();

  void declareTo(FileGuard files) {
    jars.forEach(jar -> files.declareCode(jar, "a plug-in"));
  }

  PassRegistry registry() {
    return jars.isEmpty() ? PassRegistry.load() : PassRegistry.withPlugins(jars);
  }
}
