package org.tercet.suite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;

/** Keeps a {@link Worker} running, and replaces one that dies or overruns. */
final class WorkerProcess implements AutoCloseable {
  private static final double START_SECONDS = 120;
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** A running JVM. An empty answer says that it has ended. */
  private record Child(
      Process process,
      BlockingQueue<Optional<Outcome>> answers,
      AtomicReference<String> lastWords) {}

  private final List<String> command = new ArrayList<>();
  private @Nullable Child child;

  WorkerProcess(Path log, List<Path> plugins) {
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(
        command,
        "-XX:-UsePerfData",
        "-XX:+ExitOnOutOfMemoryError",
        "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m");
    if (ModuleFinder.ofSystem().find(VECTOR_MODULE).isPresent()) {
      command.add("--add-modules=" + VECTOR_MODULE);
    }
    Splitter.onPattern("\\s")
        .omitEmptyStrings()
        .split(System.getenv().getOrDefault("TERCET_JAVA_OPTS", ""))
        .forEach(command::add);
    Collections.addAll(
        command,
        "-cp",
        classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)),
        Worker.class.getName(),
        log.toString());
    plugins.forEach(jar -> command.add(jar.toString()));
  }

  /** In an embedded JVM, such as Python's, only Tercet's own class loader knows where it is. */
  static List<Path> classPath() {
    if (Worker.class.getClassLoader() instanceof URLClassLoader loader) {
      return Stream.of(loader.getURLs()).map(Digests::path).toList();
    }
    return Stream.of("jdk.module.path", "java.class.path")
        .flatMap(
            property ->
                Splitter.on(File.pathSeparator)
                    .omitEmptyStrings()
                    .splitToStream(System.getProperty(property, "")))
        .map(Path::of)
        .toList();
  }

  /** Returns a pipeline's text with its levels written out, or throws if it is not a pipeline. */
  String expand(String pipeline) {
    Outcome outcome = run(new Worker.Job(pipeline, null, 0), START_SECONDS);
    if (outcome.status() != Status.OK) {
      throw new InputException(outcome.detail());
    }
    return outcome.detail();
  }

  Outcome run(Worker.Job job, double seconds) {
    if (child == null || !child.process().isAlive()) {
      start();
    }
    Child running = requireNonNull(child);
    try {
      running
          .process()
          .getOutputStream()
          .write((Json.line(job) + "\n").getBytes(StandardCharsets.UTF_8));
      running.process().getOutputStream().flush();
    } catch (IOException died) {
      // Its last answer says how.
    }
    return await(running, seconds);
  }

  private void start() {
    try {
      child =
          new Child(
              new ProcessBuilder(command).redirectErrorStream(true).start(),
              new LinkedBlockingQueue<>(),
              new AtomicReference<>(""));
    } catch (IOException e) {
      throw new InputException(
          "a second JVM, which runs the passes, cannot be started: " + Source.reason(e), e);
    }
    Child started = child;
    Thread listener = new Thread(() -> listen(started), "tercet-worker");
    listener.setDaemon(true);
    listener.start();
    Outcome greeting = await(started, START_SECONDS);
    if (greeting.status() != Status.OK) {
      throw new InputException(
          "a second JVM, which runs the passes, cannot be started: " + greeting.detail());
    }
  }

  private static void listen(Child child) {
    try (BufferedReader output = child.process().inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Worker.MARK)) {
          child.lastWords().set("");
          child
              .answers()
              .add(
                  Optional.of(
                      Json.MAPPER.readValue(line.substring(Worker.MARK.length()), Outcome.class)));
        } else if (!line.isBlank()) {
          child.lastWords().set(": " + line);
        }
      }
    } catch (IOException e) {
      child.lastWords().set(": " + Source.reason(e));
    } finally {
      child.answers().add(Optional.empty());
    }
  }

  private Outcome await(Child running, double seconds) {
    try {
      Optional<Outcome> answer =
          running.answers().poll((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
      if (answer == null) {
        close();
        return Outcome.overdue(seconds);
      } else if (answer.isEmpty()) {
        String status =
            running.process().waitFor(1, TimeUnit.SECONDS)
                ? " with status " + running.process().exitValue()
                : "";
        close();
        return Outcome.marked(
            Status.FAILED, "the JVM of the passes ended" + status + running.lastWords().get());
      }
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
  }

  /** Ends the worker, and any process that a pass has started. */
  @Override
  public void close() {
    if (child != null) {
      List<ProcessHandle> descendants = child.process().descendants().toList();
      child.process().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      child.process().onExit().join();
      child = null;
    }
  }
}
