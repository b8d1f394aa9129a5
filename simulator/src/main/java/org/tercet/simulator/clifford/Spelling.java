package org.tercet.simulator.clifford;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.simulator.proof.Phase;

/**
 * A matrix or a table, written with the gates that a {@link CliffordReader} knows.
 *
 * @param error how far those are from it at most, in operator norm
 */
record Spelling(List<Operation> gates, double error) {
  private static final double THIRD = 2 * Math.PI / 3;

  /** How far a gate may be from a shape that it is taken to have. */
  private static final double NEAR = 1e-10;

  /** What a few products of doubles may lose, relative to their size. */
  private static final double ROUNDING = 2e-15;

  /** The transform of a table takes nine times as long with each wire. */
  private static final int WIDEST_TABLE = 4;

  /** Gates that take the eigenvectors of Z, X, XZ and XZ² to the levels, in some order. */
  private static final List<List<Operation>> BASES =
      List.of(
          List.of(),
          List.of(Operation.of(Gate.H, 0)),
          List.of(table(0, 0, THIRD, THIRD), Operation.of(Gate.H, 0)),
          List.of(table(0, 0, -THIRD, -THIRD), Operation.of(Gate.H, 0)));

  private static final List<ComplexMatrix> BASIS_MATRICES =
      BASES.stream().map(Spelling::matrix).toList();

  /** With diagonals on both sides, these give every monomial matrix and every flat one. */
  private static final List<List<Operation>> CORES =
      Stream.concat(
              Stream.of(List.<Operation>of()),
              Stream.of(Gate.X, Gate.X2, Gate.X01, Gate.X02, Gate.X12, Gate.H, Gate.HDG)
                  .map(gate -> List.of(Operation.of(gate, 0))))
          .toList();

  private static final List<ComplexMatrix> CORE_MATRICES =
      CORES.stream().map(Spelling::matrix).toList();

  static Optional<Spelling> of(Operation op) {
    if (op.gate() == Gate.DIAG) {
      return op.arity() > WIDEST_TABLE
          ? quadratic(op)
          : quadratic(op).or(() -> Optional.of(byParity(op)));
    }
    return op.arity() > 1 || op.isSymbolic() || op.gate() == Gate.STATE
        ? Optional.empty()
        : oneWire(op);
  }

  /** Finds a one-wire gate as Cliffords around one rotation about a Weyl axis, or else two. */
  private static Optional<Spelling> oneWire(Operation op) {
    ComplexMatrix gate = op.matrix();
    for (boolean flat : new boolean[] {false, true}) {
      for (int pair = 0; pair < 16; pair++) {
        ComplexMatrix seen =
            BASIS_MATRICES.get(pair / 4).times(gate).times(BASIS_MATRICES.get(pair % 4).adjoint());
        for (int core = 0; core < CORES.size(); core++) {
          ComplexMatrix shape = CORE_MATRICES.get(core);
          if (flat != (shape.abs(0, 0) * shape.abs(0, 1) > 0)
              || IntStream.range(0, 9)
                  .anyMatch(
                      i -> Math.abs(seen.abs(i / 3, i % 3) - shape.abs(i / 3, i % 3)) > NEAR)) {
            continue;
          }
          double[] before = new double[3];
          double[] after = new double[3];
          for (int j = 0; j < 3; j++) {
            int column = j;
            int row =
                IntStream.range(0, 3)
                    .filter(r -> shape.abs(r, column) > 0)
                    .findFirst()
                    .orElseThrow();
            before[j] = seen.arg(row, j);
            after[j] = flat ? seen.arg(j, 0) - seen.arg(0, 0) : 0;
          }
          List<Operation> gates = new ArrayList<>(BASES.get(pair % 4));
          gates.add(table(0, before));
          gates.addAll(CORES.get(core));
          gates.add(table(0, after));
          gates.addAll(Fragment.of(BASES.get(pair / 4)).inverse().operations());
          double error = 3 * matrix(gates).distance(gate) + ROUNDING;
          if (error <= NEAR) {
            return Optional.of(
                new Spelling(Fragment.of(gates).mapWires(op::wire).operations(), error));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Finds a table as CZ gates and one-wire diagonals, modulo 2π. */
  private static Optional<Spelling> quadratic(Operation op) {
    if (op.isSymbolic()) {
      return Optional.empty();
    }
    double[] rest = op.phases().stream().mapToDouble(Angle::value).toArray();
    double size = Arrays.stream(rest).map(Math::abs).max().orElseThrow();
    int wires = op.arity();
    List<Operation> gates = new ArrayList<>();
    for (int a = 0; a < wires; a++) {
      int stride = Trits.states(wires - 1 - a);
      double[] own = {rest[0], rest[stride], rest[2 * stride]};
      gates.add(table(op.wire(a), own));
      Arrays.setAll(rest, state -> rest[state] - own[state / stride % 3]);
      for (int b = 0; b < a; b++) {
        int other = Trits.states(wires - 1 - b);
        int power = Math.floorMod(Math.round(rest[stride + other] / THIRD), 3);
        if (power != 0) {
          gates.add(Operation.of(power == 1 ? Gate.CZ : Gate.CZ2, op.wire(a), op.wire(b)));
          Arrays.setAll(
              rest,
              state ->
                  rest[state] - THIRD * (power * (state / stride % 3) * (state / other % 3) % 3));
        }
      }
    }
    double error =
        Arrays.stream(rest)
            .map(left -> Math.abs(Math.IEEEremainder(left, 2 * Math.PI)))
            .max()
            .orElseThrow();
    return error > NEAR
        ? Optional.empty()
        : Optional.of(new Spelling(gates, error + ROUNDING * wires * wires * (1 + size)));
  }

  /** Writes a table as the sum of its means over the values of each parity. */
  private static Spelling byParity(Operation op) {
    List<Angle> phases = op.phases();
    int states = phases.size();
    Angle mean = phases.stream().reduce(Angle.ZERO, Angle::plus).dividedBy(states);
    List<Operation> gates =
        new ArrayList<>(List.of(Operation.diagonal(List.of(mean, mean, mean), op.wire(0))));
    for (int parity = 1; parity < states; parity++) {
      int[] powers = Trits.digits(parity, op.arity());
      int root =
          IntStream.range(0, powers.length).filter(i -> powers[i] != 0).findFirst().orElseThrow();
      if (powers[root] == 1) {
        Angle[] means = {Angle.ZERO, Angle.ZERO, Angle.ZERO};
        for (int state = 0; state < states; state++) {
          int value = Z3Vector.of(powers).dot(Z3Vector.of(Trits.digits(state, powers.length)));
          means[value] = means[value].plus(phases.get(state).minus(mean).dividedBy(states / 3.0));
        }
        List<Operation> gather =
            IntStream.range(root + 1, powers.length)
                .filter(i -> powers[i] != 0)
                .mapToObj(i -> Operation.cx(op.wire(i), op.wire(root), powers[i]))
                .toList();
        gates.addAll(
            Fragment.of(Operation.diagonal(List.of(means), op.wire(root)))
                .conjugatedBy(gather)
                .operations());
      }
    }
    double size =
        phases.stream()
            .mapToDouble(phase -> Math.abs(phase.constant()) + Phase.of(phase).reach())
            .max()
            .orElseThrow();
    return new Spelling(gates, ROUNDING * states * size);
  }

  private static Operation table(int wire, double... phases) {
    return Operation.diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), wire);
  }

  private static ComplexMatrix matrix(List<Operation> gates) {
    return gates.stream()
        .map(Operation::matrix)
        .reduce(ComplexMatrix.identity(3), (earlier, later) -> later.times(earlier));
  }
}
