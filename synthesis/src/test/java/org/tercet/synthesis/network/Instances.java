package org.tercet.synthesis.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.linear.Network;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

/** Random requests, and checks of their answers. */
final class Instances {
  private Instances() {}

  /** Returns terms on random wires, some of them symbolic. */
  static PhasePolynomial terms(RandomCircuits random, int size, int count, int least, int most) {
    PhasePolynomial polynomial = new PhasePolynomial();
    for (int i = 0; i < count; i++) {
      int[] wires = random.wires(least + random.random().nextInt(most - least + 1), size);
      polynomial.add(
          wires, random.random().ints(wires.length, 1, 3).toArray(), coefficient(random));
    }
    return polynomial;
  }

  static Coefficient coefficient(RandomCircuits random) {
    Angle re = Angle.of(0.1 + random.random().nextDouble());
    return switch (random.random().nextInt(3)) {
      case 0 -> new Coefficient(re, Angle.ZERO);
      case 1 -> new Coefficient(Angle.ZERO, re.plus(Angle.symbol("a")));
      default -> new Coefficient(re, random.angle());
    };
  }

  /** Compares state vectors, which needs few wires. */
  static void assertSameUnitary(Request request, Network network) {
    int size = request.device().size();
    List<Operation> wanted = new ArrayList<>();
    request
        .terms()
        .forEach((parity, factor) -> factor.appendGadgets(parity.toWeylString(), wanted));
    Z3Matrix placed =
        Z3Matrix.ofRows(
            Arrays.stream(Permutations.inverse(network.output()))
                .mapToObj(request.map()::row)
                .toList());
    wanted.add(Operation.linear(placed, Permutations.identity(size)));
    Reference.assertEqual(
        Circuit.builder(size).addAll(wanted).build(),
        Circuit.builder(size).addAll(network.operations()).build());
  }

  /** Follows what each wire holds, which works on any number of wires. */
  static void assertSolves(Request request, Network network) {
    Z3Matrix rows = Z3Matrix.identity(request.device().size());
    PhasePolynomial made = new PhasePolynomial();
    for (Operation op : network.operations()) {
      if (op.isCx()) {
        assertThat(request.device().areAdjacent(op.wire(0), op.wire(1))).isTrue();
        rows.addRow(op.wire(0), op.wire(1), op.power());
      } else if (op.gate() == Gate.X12) {
        rows.negateRow(op.wire(0));
      } else {
        assertThat(op.gate()).isIn(Gate.R0, Gate.R1);
        Z3Vector row = rows.row(op.wire(0));
        Angle half = op.angle().times(0.5);
        made.add(
            row.support(),
            Arrays.stream(row.support()).map(row::get).toArray(),
            op.gate() == Gate.R0
                ? new Coefficient(half, Angle.ZERO)
                : new Coefficient(Angle.ZERO, half));
      }
    }
    request
        .terms()
        .forEach(
            (parity, factor) ->
                made.add(parity, new Coefficient(factor.re().negate(), factor.im().negate())));
    assertThat(made.terms()).isEmpty();
    for (int wire = 0; wire < rows.rows(); wire++) {
      assertThat(rows.row(network.output()[wire])).isEqualTo(request.map().row(wire));
    }
    assertThat(request.freeOutput() || Permutations.isIdentity(network.output())).isTrue();
  }
}
