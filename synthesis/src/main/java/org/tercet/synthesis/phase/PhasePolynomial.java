package org.tercet.synthesis.phase;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** A diagonal gate as a sum: a global phase, and a coefficient for each parity. Mutable. */
public final class PhasePolynomial {
  private final Map<Parity, Coefficient> terms = new LinkedHashMap<>();
  private Angle phase = Angle.ZERO;

  /** Returns the product of diagonal operations. */
  public static PhasePolynomial of(List<Operation> diagonals) {
    PhasePolynomial sum = new PhasePolynomial();
    diagonals.forEach(sum::add);
    return sum;
  }

  /** Multiplies the gate by a diagonal operation. */
  public void add(Operation diagonal) {
    if (diagonal.gate().arguments() == Gate.Arguments.GADGET) {
      checkArgument(diagonal.isDiagonal(), "%s is not diagonal", diagonal);
      add(diagonal.wires(), diagonal.string().zPowers(), Coefficient.of(diagonal));
    } else {
      WeylExpansion.expand(diagonal.phases(), diagonal.wires(), this);
    }
  }

  /** Adds a term for the string with these powers of Z on these wires. */
  public void add(int[] wires, int[] powers, Coefficient coefficient) {
    Parity.of(wires, powers)
        .ifPresentOrElse(
            signed ->
                add(signed.parity(), signed.negated() ? coefficient.conjugate() : coefficient),
            () -> addPhase(coefficient.re().times(-2)));
  }

  public void add(Parity parity, Coefficient coefficient) {
    if (terms.merge(parity, coefficient, Coefficient::plus).isZero()) {
      terms.remove(parity);
    }
  }

  public void addPhase(Angle angle) {
    phase = phase.plus(angle);
  }

  /** Returns the nonzero terms, in the order in which they came. */
  public Map<Parity, Coefficient> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public Coefficient coefficient(Parity parity) {
    return terms.getOrDefault(parity, new Coefficient(Angle.ZERO, Angle.ZERO));
  }

  public Angle phase() {
    return phase;
  }

  /** Returns the gate as gadgets. */
  public Fragment toGadgets() {
    List<Operation> gadgets = new ArrayList<>();
    terms.forEach(
        (parity, coefficient) -> coefficient.appendGadgets(parity.toWeylString(), gadgets));
    return new Fragment(gadgets, phase);
  }
}
