package org.tercet.synthesis.control;

import org.tercet.ir.Operation;

/** What a controlled gate is made of: {@link Term}s, and gates around them that need no control. */
sealed interface Step permits Step.Plain, Term {
  /** A gate that is written as it stands. */
  record Plain(Operation gate) implements Step {}
}
