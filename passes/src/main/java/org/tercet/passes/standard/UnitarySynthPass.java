package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.passes.Condition;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.unitary.UnitarySynthesis;

final class UnitarySynthPass extends StandardPass {
  UnitarySynthPass() {
    super(
        "unitary-synth",
        "Turns each u on several wires into CX, one-wire gates, diag and linear, by its structure or by the cosine-sine decomposition.");
  }

  @Override
  public List<Condition> establishes() {
    return List.of(Condition.NO_UNITARIES);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Circuit plain =
        expand(circuit, UnitarySynthesis::isComposite, op -> op.decomposition().orElseThrow());
    try {
      UnitarySynthesis synthesis = new UnitarySynthesis(plain.operations(), context.seed());
      return expand(
          plain, UnitarySynthesis::isWide, gate -> synthesis.lower(gate, context::mayDrop));
    } catch (InputException tooWide) {
      throw context.refuse(String.valueOf(tooWide.getMessage()));
    }
  }
}
