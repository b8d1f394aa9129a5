package org.tercet.passes;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.tercet.ir.Circuit;
import org.tercet.ir.Revision;

/** What one run of a pass replaced, unchecked. It becomes claims only if a check asks. */
final class Edits {
  static final Edits NONE = concat(List.of());

  private final Supplier<List<Claim>> promised;
  private final Supplier<List<Claim>> all;
  private final boolean hasHints;

  private Edits(Supplier<List<Claim>> promised, Supplier<List<Claim>> all, boolean hasHints) {
    this.promised = Suppliers.memoize(promised::get);
    this.all = hasHints ? all : this.promised;
    this.hasHints = hasHints;
  }

  /** Takes what a pass declared through a {@link Rewrite}. */
  static Edits declared(Claim claim) {
    return new Edits(() -> List.of(claim), List::of, false);
  }

  /** Takes what a circuit remembers of its edits. */
  static Edits of(Circuit revised) {
    List<Revision> revisions = revised.revisions();
    return new Edits(
        () -> revisions.stream().filter(Revision::isPromised).map(Claim::of).toList(),
        () -> revisions.stream().map(Claim::of).toList(),
        !revisions.stream().allMatch(Revision::isPromised));
  }

  static Edits concat(List<Edits> parts) {
    return new Edits(
        () -> parts.stream().flatMap(part -> part.promised().stream()).toList(),
        () -> parts.stream().flatMap(part -> part.all.get().stream()).toList(),
        parts.stream().anyMatch(part -> part.hasHints));
  }

  /** Returns the regions that the pass gave as equal. If one is not, the pass is wrong. */
  List<Claim> promised() {
    return promised.get();
  }

  /**
   * Returns these with the edits of rules too, which may rightly differ. Empty if there are none.
   */
  List<Claim> hinted() {
    return hasHints ? all.get() : List.of();
  }
}
