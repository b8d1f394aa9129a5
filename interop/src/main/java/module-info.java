import org.jspecify.annotations.NullMarked;

/** Other tools' file formats. */
@NullMarked
module org.tercet.interop {
  requires transitive org.tercet.ir;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires org.tercet.synthesis;

  exports org.tercet.interop;
  exports org.tercet.interop.npy to
      org.tercet.cli;
}
