package org.tercet.passes.standard;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.routing.search.Effort;

/** A pass that searches for as long as its option {@code effort} allows. */
abstract class SearchPass extends StandardPass {
  /** The work of effort 100, which takes some seconds of one core. */
  private static final long FULL_WORK = 5_000_000_000L;

  static final Option<Integer> EFFORT =
      Option.ofInt(
          "effort", 100, 0, 1_000_000, "how long to search; 100 takes up to a few seconds");

  SearchPass(String name, String description) {
    super(name, description);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT);
  }

  /** Returns the whole effort of one run. A small problem should spend only what it can use. */
  static Effort effort(PassContext context) {
    long work = FULL_WORK / 100 * context.option(EFFORT);
    AtomicLong spent = new AtomicLong();
    return new Effort(
        work,
        context.seed(),
        context.costModel(),
        units -> context.progress(spent.addAndGet(units) / (work + 1.0)));
  }
}
