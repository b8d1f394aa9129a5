package org.tercet.suite;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tercet.ir.InputException;
import org.tercet.ir.output.FileGuard;
import org.tercet.ir.syntax.Words;

/**
 * Runs a suite into a folder, or merges runs there, and tells a listener line by line how it goes.
 */
public final class SuiteRunner {
  private record Task(Problem problem, Row row) {}

  private final Path output;
  private final RunFolder folder;
  private final Consumer<String> listener;

  /** Creates a runner, which makes the folder once it has something to write. */
  public SuiteRunner(Path output, Consumer<String> listener) {
    this.output = output;
    this.folder = new RunFolder(output);
    this.listener = listener;
  }

  /**
   * Runs the rows of a shard that the folder lacks, or with {@code fresh} all of them, and writes
   * the reports. The finding is about that shard alone.
   */
  public Finding run(Suite suite, Shard shard, boolean fresh, String version) {
    FileGuard guard = new FileGuard();
    List<Case> cases = Cases.of(suite, output, guard, listener);
    folder.declareTo(guard, shard, cases);
    RunFolder.delete(folder.log(shard));
    try (WorkerProcess worker = new WorkerProcess(folder.log(shard), suite.plugins())) {
      Setup setup = setup(suite, shard, version, worker);
      Results plan = plan(setup, cases);
      folder.savePlan(plan);
      List<Row> own = new ArrayList<>();
      List<Task> tasks = new ArrayList<>();
      for (int number = 0; number < cases.size(); number++) {
        if (Shard.owning(number, shard.count()).equals(shard)) {
          List<Row> rows = plan.cases().get(number);
          own.addAll(rows);
          tasks.addAll(
              prepare(cases.get(number), rows, row -> !fresh && row.isSettled(suite.timeout())));
        }
      }
      long kept = own.stream().filter(row -> row.status() == Status.MISSING).count() - tasks.size();
      listener.accept(
          "Running "
              + Words.count(tasks.size(), "row")
              + (shard.count() == 1 ? "" : " of shard " + shard)
              + (kept == 0 ? "" : ", and keeping " + Words.grouped(kept) + " from an earlier run")
              + ".");
      for (int done = 0; done < tasks.size(); done++) {
        Row row = perform(tasks.get(done), suite, setup, worker);
        listener.accept("[" + (done + 1) + "/" + tasks.size() + "] " + row.describe());
      }
      if (Files.exists(folder.log(shard))) {
        listener.accept("What the passes printed or threw is in " + folder.log(shard));
      }
      summarise(folder.publish(plan));
      return Finding.of(own.stream().map(folder::find).toList());
    }
  }

  private static Setup setup(Suite suite, Shard shard, String version, WorkerProcess worker) {
    String machine =
        System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch")
            + ", "
            + Words.count(Runtime.getRuntime().availableProcessors(), "core");
    List<Setup.Plugin> plugins = Setup.Plugin.of(suite.plugins());
    List<Setup.Contender> pipelines =
        suite.pipelines().stream()
            .map(name -> new Setup.Contender(name, worker.expand(name)))
            .toList();
    return new Setup(
        version,
        Digests.ofBuild(),
        System.getProperty("java.version"),
        machine,
        suite.seed(),
        suite.command(),
        shard.count(),
        pipelines,
        plugins);
  }

  private static Results plan(Setup setup, List<Case> cases) {
    return new Results(
        setup,
        cases.stream()
            .flatMap(
                subject ->
                    setup.pipelineNames().stream()
                        .map(name -> subject.row(name, setup.digestFor(name))))
            .toList());
  }

  /** Returns the rows of a case that must run, and forgets what the folder holds of them. */
  private List<Task> prepare(Case subject, List<Row> rows, Predicate<Row> reusable) {
    Problem problem = subject.problem();
    if (problem == null) {
      listener.accept(Words.printable("Unreadable: " + rows.get(0).detail()));
      return List.of();
    }
    if (!subject.family().equals(Case.OWN)) {
      folder.saveCircuit(subject.name(), problem.circuit());
    }
    List<Row> open = rows.stream().filter(row -> !reusable.test(folder.find(row))).toList();
    open.forEach(folder::forget);
    return open.stream().map(row -> new Task(problem, row)).toList();
  }

  private Row perform(Task task, Suite suite, Setup setup, WorkerProcess worker) {
    String pipeline = task.row().pipeline();
    Row row =
        task.row()
            .with(
                worker.run(
                    new Worker.Job(pipeline, task.problem(), suite.seed()), suite.timeout()));
    if (!Suite.isLevel(pipeline) && !Setup.Plugin.of(suite.plugins()).equals(setup.plugins())) {
      throw new InputException("a plug-in has changed during the run; run the command again");
    }
    folder.save(row);
    return row;
  }

  /**
   * Joins the parts of one suite, each a run's folder or its JSON report, and writes the reports.
   */
  public Finding merge(List<Path> parts) {
    Results first = RunFolder.progress(parts.get(0));
    List<Row> rows = new ArrayList<>(first.rows());
    for (Path path : parts.subList(1, parts.size())) {
      Results part = RunFolder.progress(path);
      Optional<String> what = difference(first, part);
      if (what.isPresent()) {
        throw new InputException(
            "%s and %s are not parts of one run: they differ in %s"
                .formatted(parts.get(0), path, what.get()));
      }
      for (int i = 0; i < rows.size(); i++) {
        Row other = part.rows().get(i);
        if (weight(other) > weight(rows.get(i))) {
          rows.set(i, other);
        }
      }
    }
    // A plan holds its unreadable rows itself, since no run is needed to find them.
    List<Row> planned = new ArrayList<>();
    for (Row row : rows) {
      boolean ran = row.status() != Status.MISSING && row.status() != Status.UNREADABLE;
      if (ran) {
        folder.save(row);
      }
      planned.add(ran ? row.with(Outcome.marked(Status.MISSING, "")) : row);
    }
    Results plan = new Results(first.setup(), planned);
    folder.savePlan(plan);
    Results merged = folder.publish(plan);
    summarise(merged);
    return Finding.of(merged.rows());
  }

  /** Of two tries at a row, a result outweighs a failure, and nothing hides a wrong one. */
  private static int weight(Row row) {
    return switch (row.status()) {
      case MISSING -> 0;
      case FAILED, OVERDUE, UNREADABLE -> 1;
      case OK, UNFIT, UNCHECKED -> 2;
      case WRONG -> 3;
    };
  }

  private static Optional<String> difference(Results one, Results other) {
    Map<String, Function<Results, Object>> aspects =
        ImmutableMap.of(
            "the build of Tercet", run -> run.setup().build(),
            "the version of Java", run -> run.setup().java(),
            "the seed", run -> run.setup().seed(),
            "their pipelines", run -> run.setup().pipelineNames(),
            "their plug-ins", run -> run.setup().pluginDigests(),
            "their cases", run -> run.rows().stream().map(Row::key).toList());
    return aspects.entrySet().stream()
        .filter(aspect -> !aspect.getValue().apply(one).equals(aspect.getValue().apply(other)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void summarise(Results results) {
    String pipeline = null;
    for (Ratio ratio : Ratio.of(results)) {
      if (!ratio.pipeline().equals(pipeline)) {
        pipeline = ratio.pipeline();
        listener.accept(
            Words.printable(
                pipeline + " against " + ratio.baseline() + ", as geometric means of ratios:"));
      }
      listener.accept(Words.printable("  %-11s %s".formatted(ratio.family(), ratio.describe())));
    }
    listener.accept(results.tally());
    results.gap().ifPresent(listener);
    listener.accept("Wrote " + folder.page() + ", with results.csv and results.json beside it.");
  }
}
