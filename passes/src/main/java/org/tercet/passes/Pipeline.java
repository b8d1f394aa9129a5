package org.tercet.passes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tercet.ir.InputException;

/**
 * An immutable list of passes, which reads and prints as text such as {@code
 * weyl-expand,gadget-synth(shape=ladder),repeat(cx-cancel)}. In the text, {@code O0} to {@code O3}
 * stand for the pipelines of those levels, and a {@link Stage} for its passes.
 */
public final class Pipeline {

  /** The paper's method is one branch of the search, so that searching is never worse. */
  private static final String SEARCH = "best(paper|prepare%1$s,search%1$s),polish%1$s";

  private static final List<String> LEVELS =
      List.of(
          "unitary-synth,weyl-expand,gadget-synth,lower,bridge",
          Stage.PAPER.text(),
          SEARCH.formatted(""),
          SEARCH.formatted("(effort=2500)"));

  private final List<Step> steps;
  private final PassRegistry registry;

  private Pipeline(List<Step> steps, PassRegistry registry) {
    this.steps = steps;
    this.registry = registry;
  }

  /**
   * Returns a level: 0 only lowers, 1 is the paper's method, 2 and 3 search for shorter circuits.
   */
  public static Pipeline level(int level) {
    if (level < 0 || level >= LEVELS.size()) {
      throw new InputException("the level is 0, 1, 2 or 3, but got " + level);
    }
    return parse(LEVELS.get(level), PassRegistry.standard());
  }

  /** Reads text that names the standard passes and those on the class path. */
  public static Pipeline parse(String text) {
    return parse(text, PassRegistry.load());
  }

  /** Reads text that names the passes of a registry. */
  public static Pipeline parse(String text, PassRegistry registry) {
    return new Pipeline(new PipelineParser(text, registry, 1).pipeline(), registry);
  }

  /** Returns the pipeline of these passes, with their default options. */
  public static Pipeline of(Pass... passes) {
    return new Pipeline(
        Arrays.stream(passes).<Step>map(pass -> new Step.Single(pass, Map.of())).toList(),
        PassRegistry.standard());
  }

  /** Returns the pipeline that runs this one and then another. */
  public Pipeline then(Pipeline next) {
    return new Pipeline(Stream.concat(steps.stream(), next.steps.stream()).toList(), registry);
  }

  List<Step> steps() {
    return steps;
  }

  PassRegistry registry() {
    return registry;
  }

  /** Returns text that {@link #parse} reads back as the same pipeline. */
  @Override
  public String toString() {
    return Step.text(steps);
  }
}
