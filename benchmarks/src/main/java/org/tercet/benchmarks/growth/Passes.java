package org.tercet.benchmarks.growth;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.passes.Compiler;
import org.tercet.passes.Pass;
import org.tercet.passes.PassRegistry;
import org.tercet.passes.Pipeline;
import org.tercet.routing.Device;

/** A workload for each registered pass, on a grid of four columns. */
final class Passes {
  private static final int WIRES = 40;

  private Passes() {}

  static List<Workload> all() {
    return PassRegistry.load().passes().stream().map(Pass::name).map(Passes::workload).toList();
  }

  private static Workload workload(String pass) {
    return switch (pass) {
      case "unitary-synth" -> on(pass, Shape.UNITARIES, 2_000);
      case "weyl-expand", "recover-locality" -> on(pass, Shape.DIAGONALS, 200);
      case "gray-merge", "gadget-synth" -> on(pass, Shape.GADGETS, 1_000);
      case "lower", "elide-swaps" -> on(pass, Shape.SWAPS, 3_000);
      case "cx-cancel", "schedule", "bridge", "to-cz" -> on(pass, Shape.MIXED, 2_000);
      case "fuse", "pulses" -> on(pass, Shape.MIXED, 1_000);
      case "steiner-gauss" -> on(pass, Shape.MIXED, 500);
      case "place", "settle", "route" -> on(pass + "(effort=1)", Shape.MIXED, 500);
      case "place-controls" -> on(pass, Shape.CONTROLLED, 5);
      case "resynthesize" -> on(pass + "(effort=1)", Shape.GADGETS, 100);
      case "windows" -> on("bridge," + pass + "(effort=1)", Shape.PHASES, 100);
      case "blocks" -> on(pass + "(effort=1)", Shape.PAIRS, 200);
      case "diagonalize" -> on(pass + "(effort=1)", Shape.COMMUTING, 200);
      case "weyl-networks" -> on(pass + "(effort=1)", Shape.CLIFFORD, 200);
      case "weyl-windows" -> on("lower,bridge," + pass + "(effort=1)", Shape.CLIFFORD, 200);
      default -> on(pass, Shape.MIXED, 500);
    };
  }

  private static Workload on(String pipeline, Shape shape, int gates) {
    return new Workload(
        "`" + pipeline + "`",
        new Size(WIRES, gates),
        true,
        size -> {
          Circuit circuit = shape.circuit(size);
          return () -> compiler(pipeline, size).compile(circuit);
        });
  }

  /** Makes the device anew, so that what it caches is counted in each run. */
  static Compiler compiler(String pipeline, Size size) {
    return Compiler.builder()
        .device(Device.parse("grid:" + (size.wires() + 3) / 4 + "x4"))
        .pipeline(Pipeline.parse(pipeline))
        .verify(false)
        .build();
  }
}
