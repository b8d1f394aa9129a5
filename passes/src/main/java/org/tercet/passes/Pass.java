package org.tercet.passes;

import java.util.List;
import org.tercet.ir.Circuit;

/**
 * A step of compilation, from a circuit to an equal one.
 *
 * <p>A pass keeps no state between runs, so that threads can share it. To be found in a plug-in it
 * needs a public constructor without arguments, and a line in {@code
 * META-INF/services/org.tercet.passes.Pass}.
 */
public interface Pass {
  /** Returns the name in pipeline text: lower-case words and digits, joined by hyphens. */
  String name();

  /** Returns what the pass does, in one line. */
  String description();

  /**
   * Returns a circuit that equals the given one, global phase, layout and measurements included.
   */
  Circuit run(Circuit circuit, PassContext context);

  /**
   * Returns false if it is quickly seen that the pass has nothing to gain. A stage of a level then
   * does not start it.
   */
  default boolean appliesTo(Circuit circuit, PassContext context) {
    return true;
  }

  /** Returns the options that pipeline text may set. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns what must hold of the circuit before the pass. The manager checks it. */
  default List<Condition> requires() {
    return List.of();
  }

  /** Returns what holds of the circuit after the pass. The manager checks it. */
  default List<Condition> establishes() {
    return List.of();
  }
}
