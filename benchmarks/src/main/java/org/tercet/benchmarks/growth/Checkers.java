package org.tercet.benchmarks.growth;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.passes.Compilation;
import org.tercet.passes.SelfChecks;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;

/** A workload for each checker. It fails unless that checker is the one that says "equivalent". */
final class Checkers {
  private Checkers() {}

  static List<Workload> all() {
    return List.of(
        pair("phase polynomials", Shape.PHASES, new Size(40, 3_000), true, compiledBy("bridge")),
        pair("path sums", Shape.MIXED, new Size(40, 3_000), true, compiledBy("bridge,fuse")),
        pair("path sums", Shape.SPREADING, new Size(40, 30_000), true, compiledBy("bridge,fuse"))
            .named("check by path sums, mostly CX"),
        pair("Clifford tableau", Shape.CLIFFORD, new Size(40, 1_000), true, Checkers::turnCx),
        pair(
            "random states", Shape.UNITARIES, new Size(6, 100), false, compiledBy("unitary-synth")),
        new Workload(
            "check pass by pass",
            new Size(40, 100),
            true,
            size -> {
              Circuit source = Shape.UNITARIES.circuit(size);
              Compilation compiled = Passes.compiler("O1", size).compile(source);
              return () -> decidedBy("pass by pass", SelfChecks.of(source, compiled));
            }));
  }

  private static Workload pair(
      String method, Shape shape, Size usual, boolean widens, UnaryOperator<Circuit> rewrite) {
    return new Workload(
        "check by " + method,
        usual,
        widens,
        size -> {
          Circuit source = shape.circuit(size);
          Circuit rewritten = rewrite.apply(source);
          return () -> decidedBy(method, new Equivalence().check(source, rewritten));
        });
  }

  private static UnaryOperator<Circuit> compiledBy(String pipeline) {
    return circuit ->
        Passes.compiler(pipeline, new Size(circuit.qutrits(), 0)).compile(circuit).circuit();
  }

  /** Writes each CX as one in the other direction between Fourier gates, which path sums miss. */
  private static Circuit turnCx(Circuit circuit) {
    CircuitBuilder turned = circuit.emptyCopy();
    for (Operation op : circuit.operations()) {
      if (op.isCx()) {
        turned.h(op.wire(0)).h(op.wire(1));
        turned.add(Operation.cx(op.wire(1), op.wire(0), 3 - op.power()));
        turned.add(Gate.HDG, op.wire(0)).add(Gate.HDG, op.wire(1));
      } else {
        turned.add(op);
      }
    }
    return turned.build();
  }

  private static Verdict decidedBy(String method, Verdict verdict) {
    if (verdict.outcome() != Verdict.Outcome.EQUAL || !verdict.method().equals(method)) {
      throw new IllegalStateException("the workload for " + method + " came out " + verdict);
    }
    return verdict;
  }
}
