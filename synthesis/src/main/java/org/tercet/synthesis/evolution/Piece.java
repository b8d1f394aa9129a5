package org.tercet.synthesis.evolution;

import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/** A Hermitian part of a Hamiltonian whose own evolution can be written exactly. */
sealed interface Piece permits Block, Gadget, Product {
  /** Returns the wires, ascending. Callers leave the array as it is. */
  int[] wires();

  /** Bounds the distance from some multiple of the identity, which is all a commutator sees. */
  double radius();

  /** Returns an estimate of the CX that the evolution takes where all wires are joined. */
  long cost();

  /** Returns the cost model's estimate for a gate on so many wires, all joined. */
  static long estimate(Gate gate, int wires) {
    return Math.round(
        CostModel.fewestGates().estimate(gate, Device.full(wires), Permutations.identity(wires)));
  }

  boolean isDiagonal();

  /** Returns the dense matrix of a piece on few wires. */
  ComplexMatrix matrix();

  /** Writes exp(-itP) for this piece P. */
  void evolve(double time, GateList gates);
}
