package org.tercet.ir.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the file that a path leads to. */
public final class Links {
  private static final int MOST_LINKS = 40;

  private Links() {}

  /** Follows links even to a file that does not exist yet, but not through an open descriptor. */
  public static Path follow(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = file.getParent();
      file = folder == null ? file : folder.toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new IOException("its symbolic links form a loop");
  }

  /** Returns whether a path that was followed names something that the process has open. */
  public static boolean isDescriptor(Path file) {
    return file.startsWith("/proc") || file.startsWith("/dev/fd");
  }
}
