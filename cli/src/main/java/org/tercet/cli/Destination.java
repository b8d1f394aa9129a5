package org.tercet.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tercet.interop.Export;
import org.tercet.ir.InputException;
import org.tercet.ir.output.FileGuard.Use;
import org.tercet.ir.output.Links;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * Where a result goes. A file is replaced in one step, once all its content is written, and keeps
 * its permissions and the links that lead to it. A pipe or a device is written in place.
 */
final class Destination {
  private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

  /** The bytes of a result. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final String name;
  private final Terminal terminal;
  private final @Nullable Path file; // with links followed; null for standard output

  private Destination(String name, Terminal terminal, @Nullable Path file) {
    this.name = name;
    this.terminal = terminal;
    this.file = file;
  }

  /** Returns standard output. */
  static Destination standard(Terminal terminal) {
    terminal.files().declare(Use.APPEND, Path.of("/dev/stdout"), "standard output");
    return new Destination("standard output", terminal, null);
  }

  /**
   * Checks now, before any long work, that the path can be written, and that it is no other file of
   * the run. Null is standard output. The role is for messages, such as "the report".
   */
  static Destination of(@Nullable Path path, String role, Terminal terminal) {
    return of(path, role, Use.REPLACE, terminal);
  }

  /** Does the same for a file that has another use than {@link Use#REPLACE}. */
  static Destination of(@Nullable Path path, String role, Use use, Terminal terminal) {
    if (path == null || STANDARD_OUTPUT.contains(path.toString())) {
      return standard(terminal);
    }
    try {
      Path file = Links.follow(path);
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (!isStream(file)) {
        Files.delete(createBeside(file));
      }
      terminal.files().declare(isStream(file) ? Use.APPEND : use, path, role);
      return new Destination(path.toString(), terminal, file);
    } catch (IOException e) {
      throw Source.cannotBe("written", path, e);
    }
  }

  String name() {
    return name;
  }

  /** Writes side files first, so that a circuit never names one that is missing. */
  void write(Export export) {
    if (!export.sideFiles().isEmpty()) {
      writeBeside(export.sideFiles());
    }
    write(export.text());
    export.warnings().forEach(terminal::warn);
  }

  private void writeBeside(Map<String, byte[]> sideFiles) {
    String count = Words.count(sideFiles.size(), "side file");
    if (file == null || isStream(file)) {
      throw new InputException(
          name
              + ": cannot be written: the circuit needs "
              + count
              + " for its matrices; name a file to put them beside, as with -o FILE");
    }
    for (Map.Entry<String, byte[]> side : sideFiles.entrySet()) {
      Path path = file.resolveSibling(side.getKey());
      try {
        // A circuit that is converted again names the very side files that it was read from.
        if (!holds(path, side.getValue())) {
          terminal.files().declare(Use.REPLACE, path, "a side file of the output");
          replace(out -> out.write(side.getValue()), path);
        }
      } catch (IOException e) {
        throw Source.cannotBe("written", path, e);
      }
    }
    terminal.say(
        "wrote "
            + count
            + " beside "
            + name
            + "; MQT Qudits looks for them in its working directory");
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  void write(String text) {
    write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  void write(Content content) {
    try {
      if (file == null) {
        send(content, terminal.out());
      } else if (isStream(file)) {
        append(content, file);
      } else {
        replace(content, file);
      }
    } catch (IOException e) {
      throw Source.cannotBe("written", name, e);
    }
  }

  private static void replace(Content content, Path file) throws IOException {
    Path draft = createBeside(file);
    draft.toFile().deleteOnExit(); // also after Ctrl-C
    try {
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      append(content, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void append(Content content, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      send(content, out);
    }
  }

  private static void send(Content content, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    content.writeTo(buffered);
    buffered.flush();
  }

  /** Unlike a temporary file, this one gets the permissions of any new file. */
  private static Path createBeside(Path file) throws IOException {
    return Files.createFile(
        file.resolveSibling(".tercet-" + Long.toHexString(new Random().nextLong()) + ".tmp"));
  }

  private static boolean isStream(Path file) {
    return Files.exists(file) && (Links.isDescriptor(file) || !Files.isRegularFile(file));
  }
}
