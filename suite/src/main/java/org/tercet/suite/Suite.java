package org.tercet.suite;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.LayoutMode;

/**
 * Which cases to give to which pipelines.
 *
 * @param families the built-in families; with no circuits either, all of them
 * @param circuits the user's files and folders
 * @param devices if empty, each family's own, and all-to-all for the user's circuits
 * @param samples how many circuits a family has of each size
 * @param pipelines pipeline text; the others are measured against the first
 * @param timeout the seconds that one pipeline may take on one case, the check included
 */
public record Suite(
    List<String> families,
    List<Path> circuits,
    List<String> devices,
    LayoutMode layout,
    int maxQutrits,
    int samples,
    List<String> pipelines,
    List<Path> plugins,
    long seed,
    double timeout) {
  private static final int MOST_SAMPLES = 1000;

  /** Refuses numbers that are out of range. */
  public Suite {
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new InputException(
          "--samples is 1 to " + Words.grouped(MOST_SAMPLES) + ", but got " + samples);
    } else if (!(timeout > 0 && Double.isFinite(timeout))) {
      throw new InputException(
          "--timeout is a positive number of seconds, but got " + Words.number(timeout));
    } else if (!plugins.isEmpty() && pipelines.stream().allMatch(Suite::isLevel)) {
      throw new InputException(
          "a plug-in's passes run only where --passes names them, as in -O2 --passes O2,my-pass");
    }
    pipelines = pipelines.stream().map(String::strip).distinct().toList();
  }

  /** No plug-in changes a level. */
  static boolean isLevel(String pipeline) {
    return pipeline.matches("O[0-3]");
  }

  /** Returns the shell command that runs the whole suite, with its defaults spelt out. */
  String command() {
    List<String> words = new ArrayList<>(List.of("tercet", "bench", "-o", "DIR"));
    BiConsumer<String, Object> option =
        (name, value) -> Collections.addAll(words, name, value.toString());
    pipelines.forEach(
        pipeline ->
            words.addAll(
                isLevel(pipeline) ? List.of("-" + pipeline) : List.of("--passes", pipeline)));
    plugins.forEach(jar -> option.accept("--plugin", jar));
    families.forEach(family -> option.accept("--family", family));
    circuits.forEach(path -> option.accept("--circuits", path));
    devices.forEach(device -> option.accept("--device", device));
    if (maxQutrits < Integer.MAX_VALUE) {
      option.accept("--max-qutrits", maxQutrits);
    }
    option.accept("--layout", layout.name().toLowerCase(Locale.ROOT));
    option.accept("--samples", samples);
    option.accept("--seed", seed);
    option.accept("--timeout", Words.number(timeout));
    return words.stream().map(Text::shell).collect(joining(" "));
  }
}
