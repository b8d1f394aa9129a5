package org.tercet.suite;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.syntax.Source;
import org.tercet.passes.Compiler;
import org.tercet.routing.Device;
import org.tercet.simulator.Equivalence;
import org.tercet.synthesis.evolution.Evolution;

/** Names things by their content: the first 64 bits of SHA-256, in hexadecimal. */
final class Digests {
  private static final int DIGITS = 16;

  private Digests() {}

  static String of(Object... parts) {
    return Hashing.sha256()
        .hashString(Json.line(parts), StandardCharsets.UTF_8)
        .toString()
        .substring(0, DIGITS);
  }

  /** Digests a jar, or a folder of classes. */
  static String ofCode(Path code) {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Stream<Path> files = Files.walk(code, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        hasher.putUnencodedChars(code.relativize(file).toString());
        hasher.putBytes(MoreFiles.asByteSource(file).hash(Hashing.sha256()).asBytes());
      }
    } catch (IOException e) {
      throw Source.cannotBe("read", code, e);
    } catch (UncheckedIOException e) {
      throw Source.cannotBe("read", code, requireNonNull(e.getCause()));
    }
    return hasher.hash().toString().substring(0, DIGITS);
  }

  /**
   * Digests Tercet's modules, which change more often than its version, and the class path's jars.
   */
  static String ofBuild() {
    Stream<Path> modules =
        Stream.of(
                Circuit.class,
                Device.class,
                Evolution.class,
                Equivalence.class,
                Compiler.class,
                Worker.class)
            .map(Digests::home);
    Stream<Path> jars = WorkerProcess.classPath().stream().filter(Files::isRegularFile);
    return of(Stream.concat(modules, jars).map(Digests::ofCode).toList());
  }

  static Path home(Class<?> type) {
    return path(type.getProtectionDomain().getCodeSource().getLocation());
  }

  static Path path(URL location) {
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
