package org.tercet.suite;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.tercet.ir.InputException;
import org.tercet.ir.output.FileGuard;
import org.tercet.ir.output.FileGuard.Use;
import org.tercet.ir.syntax.Source;

/**
 * The folder of a run. Each finished row is a file named by its key, and every file appears in one
 * step. So a run can stop anywhere, and shards can share a folder without locks.
 */
final class RunFolder {
  private static final String JSON = "results.json";
  private static final String CSV = "results.csv";

  private final Path root;

  RunFolder(Path root) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + ": this is a file, but a folder is needed");
    }
    this.root = root;
  }

  /** Reads a JSON report, given its file or its folder. */
  static Results report(Path path) {
    return Results.read(Files.isDirectory(path) ? path.resolve(JSON) : path);
  }

  /** Does the same, but also finds the rows of a run that has not written its report yet. */
  static Results progress(Path path) {
    RunFolder folder = Files.isDirectory(path) ? new RunFolder(path) : null;
    return folder != null && folder.hasPlan()
        ? folder.fill(Results.read(folder.plan()))
        : report(path);
  }

  Path page() {
    return root.resolve("report.html");
  }

  Path log(Shard shard) {
    return root.resolve(shard.count() == 1 ? "passes.log" : "passes-" + shard.index() + ".log");
  }

  private Path plan() {
    return root.resolve("rows").resolve("plan.json");
  }

  private Path fileOf(Row row) {
    return plan().resolveSibling(row.key() + ".json");
  }

  /** Declares the files that a run will replace, before it replaces any. */
  void declareTo(FileGuard guard, Shard shard, List<Case> cases) {
    List<Path> files =
        Lists.newArrayList(root.resolve(JSON), root.resolve(CSV), page(), plan(), log(shard));
    for (Case any : cases) {
      if (!any.family().equals(Case.OWN)) {
        files.add(circuit(any.name()));
      }
    }
    files.forEach(file -> guard.declare(Use.REPLACE, file, "a file of the results"));
  }

  boolean hasPlan() {
    return Files.exists(plan());
  }

  void savePlan(Results plan) {
    write(plan(), plan.toJson());
  }

  void saveCircuit(String name, String text) {
    write(circuit(name), text);
  }

  private Path circuit(String name) {
    return root.resolve("generated").resolve(name + ".qt");
  }

  void save(Row row) {
    write(fileOf(row), Json.line(row) + "\n");
  }

  void forget(Row row) {
    delete(fileOf(row));
  }

  /** Returns the saved row with the same key, else the given one. A damaged file counts as none. */
  Row find(Row planned) {
    Path file = fileOf(planned);
    try {
      Row saved =
          Json.MAPPER.readValue(
              new String(Files.readAllBytes(file), StandardCharsets.UTF_8), Row.class);
      return saved != null && saved.key().equals(planned.key()) ? saved : planned;
    } catch (NoSuchFileException | JsonProcessingException absent) {
      return planned;
    } catch (IOException e) {
      throw Source.cannotBe("read", file, e);
    }
  }

  private Results fill(Results plan) {
    return new Results(plan.setup(), plan.rows().stream().map(this::find).toList());
  }

  /**
   * Writes the reports, and again if another shard saved rows meanwhile: the last to write has all.
   */
  Results publish(Results plan) {
    Results results = fill(plan);
    while (true) {
      write(root.resolve(JSON), results.toJson());
      write(root.resolve(CSV), CsvReport.of(results));
      write(page(), HtmlReport.of(results));
      Results latest = fill(plan);
      if (latest.equals(results)) {
        return results;
      }
      results = latest;
    }
  }

  private static void write(Path file, String text) {
    Path draft = file.resolveSibling(".tercet-" + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
      throw Source.cannotBe("written", file, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Source.cannotBe("removed", file, e);
    }
  }
}
