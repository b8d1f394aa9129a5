import org.jspecify.annotations.NullMarked;

/** Algorithms that turn diagonals, gadgets and unitaries into CX gates and rotations. */
@NullMarked
module org.tercet.synthesis {
  requires transitive org.tercet.routing;
  requires com.google.common;
  requires hipparchus.core;

  exports org.tercet.synthesis;
  exports org.tercet.synthesis.evolution;
  exports org.tercet.synthesis.direct to
      org.tercet.passes,
      org.tercet.interop;
}
