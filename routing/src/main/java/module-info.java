import org.jspecify.annotations.NullMarked;

/** Devices, and the algorithms that fit circuits of CX gates to them. */
@NullMarked
module org.tercet.routing {
  requires transitive org.tercet.ir;
  requires transitive org.jgrapht.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;

  exports org.tercet.routing;
  exports org.tercet.routing.edges to
      org.tercet.qaoa;
  exports org.tercet.routing.graph to
      org.tercet.synthesis,
      org.tercet.passes,
      org.tercet.suite,
      org.tercet.cli;
  exports org.tercet.routing.swap to
      org.tercet.synthesis;
  exports org.tercet.routing.search to
      org.tercet.synthesis;
  exports org.tercet.routing.linear to
      org.tercet.synthesis;
}
