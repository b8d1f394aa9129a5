package org.tercet.synthesis.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tercet.ir.Circuit;

/** Layers, a formula and a number of steps: all that decides a circuit for a given time. */
record Trotterization(Layers layers, Formula formula, double steps) {
  /** Returns an estimate of the circuit's CX. */
  double cost() {
    return total(Layers::cost);
  }

  /** Returns an estimate of the circuit's size, in CX and exponentials. */
  double size() {
    return total(pieces -> Layers.cost(pieces) + pieces.size());
  }

  private double total(ToDoubleFunction<List<Piece>> measure) {
    double[] ofLayer = new double[layers.count()];
    Arrays.setAll(ofLayer, layer -> measure.applyAsDouble(layers.layer(layer)));
    return measure.applyAsDouble(layers.free()) + formula.total(ofLayer, steps);
  }

  Circuit write(Hamiltonian hamiltonian, double time) {
    GateList gates = new GateList(hamiltonian.qutrits());
    gates.phase(-time * hamiltonian.constant());
    write(layers.free(), time, gates);
    for (Formula.Stage stage : formula.repeat((int) steps)) {
      write(layers.layer(stage.layer()), stage.share() * time / steps, gates);
    }
    return gates.finish();
  }

  /** Writes the gadgets last and together, so that the compiler sees that they commute. */
  private static void write(List<Piece> pieces, double time, GateList gates) {
    pieces.stream().filter(p -> !(p instanceof Gadget)).forEach(p -> p.evolve(time, gates));
    List<Piece> gadgets = pieces.stream().filter(Gadget.class::isInstance).toList();
    gadgets.forEach(gadget -> gates.useStandardBasis(gadget.wires()));
    gadgets.forEach(gadget -> gadget.evolve(time, gates));
  }
}
