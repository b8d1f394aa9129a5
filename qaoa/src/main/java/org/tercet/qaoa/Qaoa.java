package org.tercet.qaoa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Words;

/**
 * The quantum approximate optimisation algorithm for a cost and a mixer: a Fourier gate on each
 * wire, then layers of exp(−iγC) and the mixer. Angles are listed as γ1, β1, γ2, β2 and so on.
 * Immutable.
 */
public final class Qaoa {
  static final int MOST_GATES = 5_000_000;
  private static final int MOST_LAYERS = 1_000;

  /** Doubles past this are too far apart to tell one angle from another. */
  private static final double LARGEST_ANGLE = 1e15;

  private final DiagonalCost cost;
  private final Mixer mixer;

  /** Creates the algorithm for a cost and a mixer. */
  public Qaoa(DiagonalCost cost, Mixer mixer) {
    this.cost = cost;
    this.mixer = mixer;
  }

  /**
   * Returns the circuit with the parameters {@code gamma1}, {@code beta1}, {@code gamma2} and so
   * on.
   */
  public Circuit symbolicCircuit(int layers) {
    checkLayers(layers);
    return circuit(
        IntStream.range(0, 2 * layers).mapToObj(i -> Angle.symbol(angleName(i))).toList());
  }

  /** Returns the circuit at given angles. */
  public Circuit circuit(double... angles) {
    checkAngles(angles);
    return circuit(Arrays.stream(angles).mapToObj(Angle::of).toList());
  }

  private Circuit circuit(List<Angle> angles) {
    CircuitBuilder circuit = Circuit.builder(cost.qutrits());
    IntStream.range(0, cost.qutrits()).forEach(circuit::h);
    for (int i = 0; i < angles.size(); i += 2) {
      Circuit layer = cost.layer(angles.get(i));
      DiagonalCost.checkSize(
          (layer.operations().size() + (long) cost.qutrits()) * angles.size() / 2);
      circuit.addAll(layer.operations()).phase(layer.phase());
      for (int wire = 0; wire < cost.qutrits(); wire++) {
        circuit.addAll(mixer.gates(angles.get(i + 1), wire));
      }
    }
    return circuit.build();
  }

  /** Returns whether the cost has few enough qutrits for a {@link #solver}. */
  public boolean canSimulate() {
    return cost.qutrits() <= QaoaSolver.MOST_QUTRITS;
  }

  /**
   * Computes the cost's table, and returns a solver that holds it.
   *
   * @throws InputException at once, unless {@link #canSimulate}
   */
  public QaoaSolver solver() {
    if (!canSimulate()) {
      throw new InputException(
          "the cost has "
              + Words.count(cost.qutrits(), "qutrit")
              + ", but the solver simulates at most "
              + QaoaSolver.MOST_QUTRITS);
    }
    return new QaoaSolver(cost, mixer);
  }

  static void checkLayers(int layers) {
    Limits.checkCount("layers", layers, 1, MOST_LAYERS);
  }

  static void checkAngles(double[] angles) {
    if (angles.length % 2 != 0 || !Arrays.stream(angles).allMatch(Double::isFinite)) {
      throw new InputException(
          "each layer takes two finite angles, gamma and then beta, but got "
              + Words.count(angles.length, "angle"));
    }
    checkLayers(angles.length / 2);
    for (int i = 0; i < angles.length; i++) {
      checkSize(angleName(i), angles[i]);
    }
  }

  static void checkSize(String name, double angle) {
    if (Math.abs(angle) > LARGEST_ANGLE) {
      throw new InputException(
          name + " is limited to 1e15 in size, but got " + Words.number(angle));
    }
  }

  private static String angleName(int index) {
    return (index % 2 == 0 ? "gamma" : "beta") + (index / 2 + 1);
  }
}
