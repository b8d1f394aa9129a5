package org.tercet.passes;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tercet.ir.Revision;

/** What one run of a pass replaced, unchecked. It becomes claims only if a check asks. */
final class Edits {
  static final Edits NONE = new Edits(List.of(), List.of());

  private final List<Revision> revisions;
  private final Supplier<List<Claim>> promised;

  /** Takes what the pass declared through a {@link Rewrite}, and what its result remembers. */
  Edits(List<Claim> declared, List<Revision> revisions) {
    this.revisions = revisions;
    promised =
        Suppliers.memoize(
            () ->
                declared.isEmpty()
                    ? claims(revisions.stream().filter(Revision::isPromised))
                    : declared);
  }

  private static List<Claim> claims(Stream<Revision> revisions) {
    return revisions.map(Claim::of).toList();
  }

  /** Returns the regions that the pass gave as equal. If one is not, the pass is wrong. */
  List<Claim> promised() {
    return promised.get();
  }

  /**
   * Returns these with the edits of rules too, which may rightly differ. Empty if there are none.
   */
  List<Claim> hinted() {
    return revisions.stream().allMatch(Revision::isPromised)
        ? List.of()
        : claims(revisions.stream());
  }
}
