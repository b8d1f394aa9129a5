package org.tercet.ir.output;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.stream.Stream;
import org.tercet.ir.InputException;

/**
 * Keeps a run's outputs off its inputs and off each other. Each file is declared with its role,
 * such as "the device", in any order, and the second of two uses that clash is refused. A file is
 * known by what it is, not by its name, so links and open descriptors hide nothing.
 */
public final class FileGuard {
  /** What a run does with a file. */
  public enum Use {
    READ,
    /** Reads a circuit, which another form of it may replace. */
    READ_CIRCUIT,
    REPLACE,
    /** Writes a form of the circuit that was read, and that can be read back. */
    REPLACE_CIRCUIT,
    /** Writes through a descriptor, as to standard output. */
    APPEND;

    private boolean reads() {
      return this == READ || this == READ_CIRCUIT;
    }

    private boolean spares(Use other) {
      return reads()
          || (this == APPEND && other == APPEND)
          || (this == REPLACE_CIRCUIT && other == READ_CIRCUIT);
    }
  }

  private record Claim(Use use, Path path, String role) {}

  private final ListMultimap<Object, Claim> claims = ArrayListMultimap.create();

  /** Declares a use of a file, or throws {@link InputException} if something would be lost. */
  public void declare(Use use, Path path, String role) {
    Claim claim = new Claim(use, path, role);
    Optional<Object> file = identity(path);
    if (file.isPresent() && !claims.containsEntry(file.get(), claim)) {
      for (Claim earlier : claims.get(file.get())) {
        check(claim, earlier);
        check(earlier, claim);
      }
      claims.put(file.get(), claim);
    }
  }

  /** Declares an input whose name may be a file's or something else, as a device's may. */
  public void declareIfFile(String name, String role) {
    try {
      if (Files.exists(Path.of(name))) {
        declare(Use.READ, Path.of(name), role);
      }
    } catch (InvalidPathException noFile) {
      // Then no output can replace it.
    }
  }

  /** Declares a jar, or the classes and service lists of a folder that stands for one. */
  public void declareCode(Path jar, String role) {
    try (Stream<Path> files = Files.walk(jar, FileVisitOption.FOLLOW_LINKS)) {
      files
          .filter(
              file ->
                  file.equals(jar)
                      || file.toString().endsWith(".class")
                      || file.startsWith(jar.resolve("META-INF")))
          .forEach(file -> declare(Use.READ, file, role));
    } catch (IOException | UncheckedIOException unreachable) {
      // Whoever loads it reports why that fails.
    }
  }

  private static void check(Claim writer, Claim other) {
    if (!writer.use.spares(other.use)) {
      throw new InputException(writer.path + ": cannot be written: it is also " + other.role);
    }
  }

  /** Returns nothing for a pipe or a device, which holds nothing to lose. */
  private static Optional<Object> identity(Path path) {
    try {
      try {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        return file.isRegularFile()
            ? Optional.of(file.fileKey() == null ? path.toRealPath() : file.fileKey())
            : Optional.empty();
      } catch (NoSuchFileException notYet) {
        return Optional.of(Links.follow(path));
      }
    } catch (IOException unreachable) {
      return Optional.empty(); // whoever opens it reports why that fails
    }
  }
}
