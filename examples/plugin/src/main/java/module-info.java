/** On the module path, the compiler lets a plug-in see only what Tercet exports. */
module org.example {
  requires org.tercet.passes;

  provides org.tercet.passes.Pass with
      org.example.PushShifts,
      org.example.LinearBlocks,
      org.example.Triangles;
}
