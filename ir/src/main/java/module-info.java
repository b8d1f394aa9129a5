import org.jspecify.annotations.NullMarked;

/** The circuit representation that every other module of Tercet speaks. */
@NullMarked
module org.tercet.ir {
  requires transitive org.jspecify;
  requires com.google.common;

  exports org.tercet.ir;
  exports org.tercet.ir.text;
  exports org.tercet.ir.z3;
  exports org.tercet.ir.syntax to
      org.tercet.routing,
      org.tercet.synthesis,
      org.tercet.simulator,
      org.tercet.passes,
      org.tercet.qaoa,
      org.tercet.interop,
      org.tercet.suite,
      org.tercet.cli;
  exports org.tercet.ir.limits to
      org.tercet.routing,
      org.tercet.synthesis,
      org.tercet.simulator,
      org.tercet.passes,
      org.tercet.qaoa,
      org.tercet.interop,
      org.tercet.cli;
  exports org.tercet.ir.math to
      org.tercet.suite,
      org.tercet.routing,
      org.tercet.synthesis,
      org.tercet.simulator,
      org.tercet.passes,
      org.tercet.qaoa,
      org.tercet.interop,
      org.tercet.cli;
  exports org.tercet.ir.output to
      org.tercet.qaoa,
      org.tercet.interop,
      org.tercet.suite,
      org.tercet.cli;
}
