package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ApproximateTest {
  private static Circuit parse(int qutrits, String statements) {
    return new CircuitReader().parse("qutrits " + qutrits + "\n" + statements.replace(';', '\n'));
  }

  private static Circuit of(Operation op) {
    return Circuit.builder(op.arity()).add(op).build();
  }

  private static Circuit asOneMatrix(Circuit circuit) {
    return of(Operation.unitary(Reference.unitary(circuit), wires(circuit)));
  }

  private static int[] wires(Circuit circuit) {
    return IntStream.range(0, circuit.qutrits()).toArray();
  }

  /** Power iteration, which comes to the operator norm from below. */
  private static double distance(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix difference = a.plus(b.times(-1, 0));
    ComplexMatrix vectors = new RandomCircuits(0).unitary(a.size());
    for (int step = 0; step < 50 && length(vectors) > 0; step++) {
      vectors = vectors.times(1 / length(vectors), 0);
      vectors = difference.adjoint().times(difference.times(vectors));
    }
    return Math.sqrt(length(vectors));
  }

  private static double length(ComplexMatrix matrix) {
    return length(matrix.toArray());
  }

  private static double length(double[] parts) {
    return Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum());
  }

  private static double distanceFromZero(double[] state, Circuit circuit) {
    double[] start = new double[state.length];
    start[0] = 1;
    double[] made = Reference.apply(circuit, start);
    Arrays.setAll(made, i -> made[i] - state[i]);
    return length(made);
  }

  private static int cx(Circuit source, double budget) {
    return assertBoundHolds(source, budget).counts().cx();
  }

  private static Circuit assertBoundHolds(Circuit source, double budget) {
    Compilation done = Compiler.builder().approximate(budget).build().compile(source);
    double bound = done.errorBound().orElseThrow();
    assertThat(done.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(bound).isLessThanOrEqualTo(Math.max(budget, 1e-8));
    assertThat(distance(Reference.unitary(source), Reference.unitary(done.circuit())))
        .isLessThanOrEqualTo(bound + 1e-13);
    return done.circuit();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      g0(1e-4) Z0 Z1 Z2; g1(1e-4) Z0 Z1 Z2                  | 1e-4 | 1e-3 | 0
      g0(1e-4) X0 Z1 X2^2                                   | 1e-4 | 2e-4 | 0
      cx 0 1; cx 1 2; r0(1e-3) 2; r1(1e-3) 2; cx2 1 2; cx2 0 1 | 1e-4 | 2e-3 | 0
      rx01(1e-3) 2 ctrl 0=1 1=2                             | 4e-4 | 6e-4 | 0
      diag(0,0,0, 1,3.0944,-1.0944, 0,-2.0944,2.0944001) 0 2 | 1e-9 | 1e-4 | 1
      """)
  void aBudgetThatIsLargeEnoughSavesCx(String statements, double small, double large, int fewest) {
    Circuit source = parse(3, statements);
    assertThat(cx(source, small)).isGreaterThan(fewest);
    assertThat(cx(source, large)).isEqualTo(fewest);
  }

  @Test
  void theBudgetGoesWhereItSavesMost() {
    Circuit source = parse(4, "g0(1e-3) Z0 Z1; h 1; g0(1e-3) Z0 Z1 Z2 Z3; h 1; g0(1e-3) Z1 Z2");
    assertThat(cx(source, 2e-3)).isEqualTo(4);
  }

  @Test
  void cxFallAsTheBudgetGrows() {
    Circuit terms =
        parse(3, "g0(0.7) Z0 Z1; g1(1e-2) Z1 Z2; g0(1e-4) Z0 Z2^2; g0(1e-6) Z0 Z1 Z2; r0(9) 0");
    ComplexMatrix matrix = Reference.unitary(terms);
    double[] wrapped = IntStream.range(0, 27).mapToDouble(x -> matrix.arg(x, x)).toArray();
    Circuit table = Circuit.builder(3).diagonal(wrapped, 0, 1, 2).build();
    List<Integer> counts =
        Arrays.stream(new double[] {0, 1e-5, 1e-3, 1e-1}).mapToObj(e -> cx(table, e)).toList();
    assertThat(counts).doesNotHaveDuplicates().isSortedAccordingTo((a, b) -> b - a).endsWith(2);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "cx 0 1, 1", "cx 0 1; ry01(1) 0; rx12(2) 1; h 1; cx 1 0, 2"})
  void aGateNearACheaperOneBecomesIt(String core, int cx) {
    String noise = "g0(1e-4) X0 Z1; g1(2e-4) Z0 X1; g0(1e-4) X0 Z0 X1^2; ry02(1) 0; h 1;";
    assertThat(cx(asOneMatrix(parse(2, noise + core)), 3e-3)).isEqualTo(cx);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theBoundHoldsForAnyCircuit(int seed) {
    Circuit source = new RandomCircuits(seed).anything(3, 8);
    List<Operation> gates =
        source.operations().stream()
            .filter(op -> op.arity() < 3 || op.isDiagonal())
            .map(op -> op.mapAngles(angle -> angle.times(0.01)))
            .toList();
    assertBoundHolds(source.withOperations(gates), 0.2);
  }

  @Test
  void smallSchmidtCoefficientsAreCut() {
    double[] start = new double[54];
    start[0] = 1;
    double[] state =
        Reference.apply(parse(3, "h 0; cx 0 1; ry01(1) 2; g0(1e-3) X1 X2; g1(1e-3) X0 Z2"), start);
    Circuit source = of(Operation.state(state, 0, 1, 2));
    Compilation done = Compiler.builder().approximate(1e-2).build().compile(source);
    assertThat(done.circuit().counts().cx()).isEqualTo(1);
    assertThat(done.errorBound().orElseThrow())
        .isBetween(distanceFromZero(state, done.circuit()), 1e-2);
  }

  private static double[] rounded(double[] parts, int digits) {
    DoubleUnaryOperator cut =
        digits == 0
            ? part -> (float) part
            : digits < 0
                ? part -> Math.rint(part * Math.pow(10, -digits)) / Math.pow(10, -digits)
                : part -> new BigDecimal(part).round(new MathContext(digits)).doubleValue();
    return Arrays.stream(parts).map(cut).toArray();
  }

  /** The digits are significant ones, or decimals if negative, or single precision for 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | cx 0 1; rx01(0.3) 0; ry12(1) 1; h 0      |  0 | 1 | 3e-7
      2 | h 0; r1(1) 1; cx 1 0; rx02(2) 0; h 1     | -7 | 1 | 1e-6
      2 | h 0; r1(1) 1; cx 1 0; rx02(2) 0; h 1     |  8 | 1 | 1e-7
      2 | h 0; ry01(1) 1                           |  7 | 0 | 1e-6
      2 | cz 0 1; r0(1) 0                          |  0 | 1 | 3e-7
      3 | g0(0.4) Z0 Z2; r1(2) 1                   |  0 | 2 | 5e-7
      3 | h 0; cx 0 1; rx01(1) 1; ry12(1) 2        |  0 | 1 | 5e-7
      3 | h 2; g0(0.4) Z0 Z2; g1(1) Z1 Z2; rx01(1) 2 |  7 | 4 | 2e-6
      4 | h 0; cx 0 2; h 1; cx 1 3; rx01(1) 2; h 3  |  0 | 2 | 1e-6
      """)
  void fewDigitsKeepTheirStructure(int wires, String statements, int digits, int cx, double most) {
    Circuit meant = parse(wires, statements);
    ComplexMatrix given = ComplexMatrix.of(rounded(Reference.unitary(meant).toArray(), digits));
    Circuit source = of(Operation.roundedUnitary(given, wires(meant)));
    assertThat(new CircuitReader().parse(source.toString())).isEqualTo(source);
    Compilation done = Compiler.builder().build().compile(source);
    assertThat(done.circuit().counts().cx()).isEqualTo(cx);
    assertThat(done.digitsAllowance()).isBetween(distance(given, Reference.unitary(meant)), most);
    assertThat(done.errorBound().orElseThrow())
        .isBetween(distance(given, Reference.unitary(done.circuit())), done.digitsAllowance());
  }

  @Test
  void aStateWithFewDigitsKeepsItsStructure() {
    double[] start = new double[54];
    start[0] = 1;
    double[] given =
        rounded(Reference.apply(parse(3, "h 0; cx 0 1; rx01(1) 1; h 1; h 2; ry12(1) 2"), start), 0);
    Compilation done =
        Compiler.builder().build().compile(of(Operation.roundedState(given, 0, 1, 2)));
    assertThat(done.circuit().counts().cx()).isEqualTo(1);
    assertThat(done.errorBound().orElseThrow())
        .isBetween(distanceFromZero(given, done.circuit()), 2e-7);
  }

  @Test
  void anExactMatrixIsNeverLoosened() {
    Circuit source = asOneMatrix(parse(2, "h 0; cx 0 1; g0(3e-8) X0 Z1; ry01(1) 1"));
    Compilation done =
        Compiler.builder().build().compile(parse(2, source.operations().get(0).toString()));
    assertThat(done.digitsAllowance()).isZero();
    assertThat(done.approximationError()).isZero();
    assertThat(done.circuit().counts().cx()).isGreaterThan(1);
    assertThat(parse(1, "state(0.6,0, 0,0.8, 0,0) 0").operations().get(0).digits()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-3, 1, Double.NaN})
  void aBadBudgetIsRefused(double budget) {
    assertThatThrownBy(() -> Compiler.builder().approximate(budget))
        .isInstanceOf(InputException.class);
  }
}
