package org.tercet.passes;

/** Watches a compilation. {@link Listeners} has the usual ones. */
@FunctionalInterface
public interface PassListener {
  /** Is called after each pass, on the compiling thread. An exception ends the compilation. */
  void afterPass(PassRun run);

  /**
   * Is called as a pass starts, and from any thread as it goes on, with the share that is done. The
   * check of the result goes by the name "checking", and may start again in smaller steps.
   */
  default void onProgress(String pass, double fraction) {}

  /**
   * Is called with a line for people to read, as a stage or a branch starts, as a branch ends, and
   * as a winner is named. Its depth is that of {@link PassRun#depth}.
   */
  default void onOutline(int depth, String line) {}
}
