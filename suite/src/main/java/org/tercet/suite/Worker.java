package org.tercet.suite;

import com.google.common.base.Suppliers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.GateCounts;
import org.tercet.ir.InputException;
import org.tercet.ir.text.CircuitReader;
import org.tercet.passes.Compilation;
import org.tercet.passes.Compiler;
import org.tercet.passes.Condition;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.MiscompileException;
import org.tercet.passes.PassException;
import org.tercet.passes.PassRegistry;
import org.tercet.passes.Pipeline;
import org.tercet.routing.Device;
import org.tercet.routing.Fidelity;
import org.tercet.simulator.Verdict;

/**
 * The JVM in which passes run, so that one that loops, exits or fills the heap costs only its row.
 * It answers each line of standard input with a line of standard output, and halts when its input
 * closes, which happens however its parent ends.
 */
final class Worker {
  /** Starts each answer, to tell it from what the JVM itself prints. */
  static final String MARK = "tercet-worker ";

  /** Asks for a problem to be compiled, or without one for the pipeline's full text. */
  record Job(String pipeline, @Nullable Problem problem, long seed) {}

  private final Supplier<PassRegistry> plugins;
  private final PrintStream answers = System.out;
  private final PrintStream log;

  private Worker(Path logFile, List<Path> jars) {
    plugins = Suppliers.memoize(() -> PassRegistry.withPlugins(jars));
    log = new PrintStream(new PassLog(logFile), true, StandardCharsets.UTF_8);
  }

  /** Takes the file for what passes print, and then the plug-ins. */
  public static void main(String[] args) throws IOException {
    try {
      new Worker(Path.of(args[0]), Stream.of(args).skip(1).map(Path::of).toList()).serve();
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve() throws IOException {
    BufferedReader jobs =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(InputStream.nullInputStream());
    System.setOut(log);
    System.setErr(log);
    // Loads the compiler's classes, for which the first row would else be charged.
    answer(
        new Job(
            "O1",
            Problem.of("qutrits 3\nh 0\ng0(1) Z0 Z2", Device.parse("line:3"), LayoutMode.FIXED),
            0));
    for (String line = jobs.readLine(); line != null; line = jobs.readLine()) {
      Job job = Json.MAPPER.readValue(line, Job.class);
      new Thread(() -> answer(job), "job").start();
    }
  }

  private void answer(Job job) {
    Outcome outcome;
    try {
      Pipeline pipeline =
          Suite.isLevel(job.pipeline())
              ? Pipeline.parse(job.pipeline())
              : Pipeline.parse(job.pipeline(), plugins.get());
      outcome =
          job.problem() == null
              ? new Outcome(Status.OK, null, null, null, null, null, pipeline.toString())
              : compile(pipeline, job.problem(), job.seed());
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      outcome =
          job.problem() == null
              ? new Outcome(Status.FAILED, null, null, null, null, null, message)
              : Outcome.marked(Status.FAILED, message);
    } catch (MiscompileException e) {
      outcome = Outcome.marked(Status.WRONG, String.valueOf(e.getMessage()));
    } catch (Throwable e) {
      e.printStackTrace(log);
      outcome =
          Outcome.marked(
              Status.FAILED,
              e instanceof PassException ? String.valueOf(e.getMessage()) : e.toString());
    }
    answers.println("\n" + MARK + Json.line(outcome));
    answers.flush();
  }

  private static Outcome compile(Pipeline pipeline, Problem problem, long seed) {
    Circuit source = new CircuitReader().parse(problem.circuit());
    Device device = problem.target();
    AtomicLong lastPassEnded = new AtomicLong();
    Compiler compiler =
        Compiler.builder()
            .pipeline(pipeline)
            .device(device)
            .layout(problem.layout())
            .seed(seed)
            .listener(run -> lastPassEnded.set(System.nanoTime()))
            .build();
    long start = System.nanoTime();
    lastPassEnded.set(start);
    Compilation compilation = compiler.compile(source);
    GateCounts counts = compilation.circuit().counts();
    Verdict verdict = compilation.verdict().orElseThrow();
    if (!Condition.FITS_DEVICE.holds(compilation.circuit(), device)) {
      return Outcome.marked(Status.UNFIT, String.join("; ", compilation.warnings()));
    } else if (verdict.outcome() != Verdict.Outcome.EQUAL) {
      return Outcome.marked(Status.UNCHECKED, counts + ", but " + verdict);
    }
    double seconds = TimeUnit.NANOSECONDS.toMicros(lastPassEnded.get() - start) / 1e6;
    return new Outcome(
        Status.OK,
        counts.cx(),
        counts.depth(),
        counts.pulses(),
        compilation.fidelity().map(Fidelity::value).orElse(null),
        seconds,
        "checked: " + verdict.method());
  }
}
