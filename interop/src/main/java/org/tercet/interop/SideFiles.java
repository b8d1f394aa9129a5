package org.tercet.interop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** The matrices that a DITQASM file names. They come from one folder, whatever a name says. */
final class SideFiles {
  private static final int MOST_BYTES = 16 * Trits.states(2 * Limits.UNITARY_WIRES) + (1 << 16);

  private record Use(String name, int arity, String note) {}

  private final @Nullable Path folder;
  private final Warnings warnings;
  private final Consumer<Path> opened;
  private final Map<Use, Sequence> known = new HashMap<>();

  SideFiles(@Nullable Path folder, Warnings warnings, Consumer<Path> opened) {
    this.opened = opened;
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Returns the gates of a stored matrix, on the wires 0, 1 and so on. */
  Sequence gates(String path, int arity, String note, Place place) {
    StoredMatrices.checkArity(arity, place);
    // MQT writes the path at which it saved the matrix, which is beside the circuit.
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    if (!name.equals(path)) {
      warnings.once(
          "folder",
          place,
          "folders in the names of side files are ignored: they are read from beside the input");
    }
    return known.computeIfAbsent(
        new Use(name, arity, note),
        use -> StoredMatrices.gates(matrix(name, place), arity, note, place, warnings));
  }

  private ComplexMatrix matrix(String name, Place place) {
    String subject = "the side file " + Words.quote(name) + " cannot be read";
    if (folder == null) {
      throw place.error(subject + ": the input is not a file, so it has no folder to look in");
    }
    try {
      Path file = folder.resolve(name).toRealPath();
      if (!folder.toRealPath().equals(file.getParent())) {
        throw new InputException("it is a link that leaves the folder");
      } else if (!Files.isRegularFile(file)) {
        throw new InputException("it is not a plain file");
      } else if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            "it is larger than a matrix on the limit of " + Limits.UNITARY_WIRES + " wires");
      }
      opened.accept(file);
      return NpyMatrix.read(Files.readAllBytes(file));
    } catch (IOException e) {
      throw place.error(subject + " from the input's folder: " + Source.reason(e));
    } catch (InputException | InvalidPathException e) {
      throw place.error(subject + ": " + e.getMessage());
    }
  }
}
