package org.tercet.routing.edges;

import java.util.function.Consumer;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** A file that is being read, and where to say what is doubtful or wrong in it. */
record Reading(Source source, Naming naming, Consumer<String> warnings) {
  void warn(int offset, String doubt) {
    warnings.accept(source.place(offset) + ": " + Words.printable(doubt));
  }

  InputException error(int offset, String cause) {
    return source.error(offset, cause);
  }
}
