package org.tercet.synthesis.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.AffineMap;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.network.ParityNetworks;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * A stretch of affine and diagonal gates in normal form: |x⟩ → e<sup>iφ(x)</sup> |Mx + b⟩. It is
 * found in one sweep that tracks what each wire holds in terms of the inputs.
 */
public final class PhaseRegion {
  private final PhasePolynomial polynomial = new PhasePolynomial();
  private final AffineMap map;
  private boolean moved;

  /** Takes operations on the wires 0 to size-1, each of which {@link #accepts}. */
  public PhaseRegion(List<Operation> operations, int size) {
    map = new AffineMap(size);
    for (Operation op : operations) {
      if (op.isDiagonal()) {
        addDiagonal(op);
      } else {
        map.apply(op);
        moved = true;
      }
    }
  }

  public static boolean accepts(Operation op) {
    return op.isAffine() || op.isDiagonal();
  }

  private void addDiagonal(Operation op) {
    if (!moved) {
      polynomial.add(op);
      return;
    }
    PhasePolynomial local = PhasePolynomial.of(List.of(op));
    polynomial.addPhase(local.phase());
    local
        .terms()
        .forEach(
            (parity, coefficient) -> {
              Z3Vector sum = Z3Vector.zero(map.shift().length);
              int offset = 0;
              for (int i = 0; i < parity.weight(); i++) {
                sum.add(map.row(parity.wire(i)), parity.coefficient(i));
                offset += map.shift()[parity.wire(i)] * parity.coefficient(i);
              }
              int[] wires = sum.support();
              polynomial.add(
                  wires,
                  Arrays.stream(wires).map(sum::get).toArray(),
                  coefficient.timesOmega(offset));
            });
  }

  /** Returns φ as Z gadgets. */
  public Fragment gadgets() {
    return polynomial.toGadgets();
  }

  Angle phase() {
    return polynomial.phase();
  }

  /** Returns gates for the region, without its {@link #phase}, if any as good as {@code toBeat}. */
  Optional<Network> synthesize(Device device, boolean freeOutput, Cost toBeat, Effort effort) {
    return ParityNetworks.synthesize(polynomial, map.matrix(), device, freeOutput, toBeat, effort)
        .map(this::shifted);
  }

  int lowerBound(Device device, Effort effort) {
    return ParityNetworks.lowerBound(polynomial, map.matrix(), device, effort);
  }

  private Network shifted(Network network) {
    List<Operation> gates = new ArrayList<>(network.operations());
    int[] shift = map.shift();
    for (int wire = 0; wire < shift.length; wire++) {
      if (shift[wire] != 0) {
        gates.add(Operation.of(shift[wire] == 1 ? Gate.X : Gate.X2, network.output()[wire]));
      }
    }
    return new Network(gates, network.output());
  }
}
