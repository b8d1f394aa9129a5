import org.jspecify.annotations.NullMarked;

/** Algorithms that turn diagonals, gadgets and unitaries into CX gates and rotations. */
@NullMarked
module org.tercet.synthesis {
  requires transitive org.tercet.routing;
  requires com.google.common;
  requires hipparchus.core;

  exports org.tercet.synthesis.evolution;
  exports org.tercet.synthesis.network to
      org.tercet.passes;
  exports org.tercet.synthesis.region to
      org.tercet.passes;
  exports org.tercet.synthesis.weyl to
      org.tercet.passes;
  exports org.tercet.synthesis.phase to
      org.tercet.passes;
  exports org.tercet.synthesis.unitary to
      org.tercet.passes;
}
