package org.tercet.qaoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.math.Trits;
import org.tercet.passes.Compiler;
import org.tercet.routing.Device;
import org.tercet.testing.Reference;

class QaoaTest {
  private static final ColoringGraph PATH = ColoringGraph.parse("path", "a b\nb c", warning -> {});
  private static final double[] ANGLES = {0.7, -0.3, 1.9, 0.45};

  @ParameterizedTest
  @CsvSource({"2,SHIFT", "3,SHIFT", "3,SUBSPACE", "4,SHIFT", "5,SUBSPACE", "9,SHIFT", "9,SUBSPACE"})
  void theExpectationIsThatOfTheCompiledCircuit(int colors, Mixer mixer) {
    assertAgrees(new Coloring(PATH, colors, 1.5), mixer);
  }

  @ParameterizedTest
  @CsvSource({"10,SHIFT", "27,SUBSPACE"})
  void alsoOnThreeDigits(int colors, Mixer mixer) {
    assertAgrees(
        new Coloring(ColoringGraph.parse("edge", "a b", warning -> {}), colors, 1.5), mixer);
  }

  private static void assertAgrees(Coloring problem, Mixer mixer) {
    Qaoa qaoa = new Qaoa(problem.cost(), mixer);
    Circuit symbolic =
        Compiler.builder().level(1).build().compile(qaoa.symbolicCircuit(2)).circuit();
    int qutrits = symbolic.qutrits();
    double[] zero = new double[2 * Trits.states(qutrits)];
    zero[0] = 1;
    double[] state =
        Reference.apply(
            symbolic.bind(
                Map.of(
                    "gamma1", ANGLES[0], "beta1", ANGLES[1], "gamma2", ANGLES[2], "beta2",
                    ANGLES[3])),
            zero);
    double expectation = 0;
    double success = 0;
    for (int index = 0; index < state.length / 2; index++) {
      int vertices = problem.graph().vertices().size();
      int codes = Trits.states(qutrits / vertices);
      double cost = 0;
      for (int vertex = 0, rest = index, last = -1;
          vertex < vertices;
          vertex++, last = rest % codes, rest /= codes) {
        cost += (rest % codes == last ? 1 : 0) + (rest % codes >= problem.colors() ? 1.5 : 0);
      }
      assertThat(problem.cost().value(Trits.digits(index, qutrits))).isEqualTo(cost);
      double probability =
          state[2 * index] * state[2 * index] + state[2 * index + 1] * state[2 * index + 1];
      expectation += probability * cost;
      success += cost == 0 ? probability : 0;
    }
    QaoaResult result = qaoa.solver().evaluate(ANGLES);
    assertThat(result.expectation()).isCloseTo(expectation, within(1e-10));
    assertThat(result.successProbability()).isCloseTo(success, within(1e-10));
  }

  @Test
  void theCircuitIsItsDefinition() {
    double[] sameColor =
        IntStream.range(0, 9).mapToDouble(x -> x / 3 == x % 3 ? -0.7 : 0).toArray();
    CircuitBuilder shift =
        Circuit.builder(3).h(0).h(1).h(2).diagonal(sameColor, 0, 1).diagonal(sameColor, 1, 2);
    CircuitBuilder subspace = Circuit.builder(3).addAll(shift.build().operations());
    for (int wire = 0; wire < 3; wire++) {
      shift.gadget(Gate.G0, Angle.of(0.2), "X" + wire);
      subspace
          .rotate(Gate.RX12, 0.4, wire)
          .rotate(Gate.RX02, 0.4, wire)
          .rotate(Gate.RX01, 0.4, wire);
    }
    DiagonalCost cost = new Coloring(PATH, 3).cost();
    Reference.assertEqual(shift.build(), new Qaoa(cost, Mixer.SHIFT).circuit(0.7, 0.2));
    Reference.assertEqual(subspace.build(), new Qaoa(cost, Mixer.SUBSPACE).circuit(0.7, 0.2));
  }

  @ParameterizedTest
  @CsvSource({"4,SHIFT", "4,SUBSPACE", "10,SHIFT"})
  void gradientsAgreeWithFiniteDifferences(int qutrits, Mixer mixer) {
    Random random = new Random(1);
    DiagonalCost.Builder cost = DiagonalCost.builder(qutrits);
    IntStream.range(0, qutrits)
        .forEach(wire -> cost.add(x -> random.nextGaussian(), wire, (wire + 1) % qutrits));
    assertGradient(new Qaoa(cost.build(), mixer).solver());
    assertGradient(new Qaoa(new Coloring(PATH, qutrits == 4 ? 3 : 9).cost(), mixer).solver());
  }

  private static void assertGradient(QaoaSolver solver) {
    double[] gradient = solver.gradient(ANGLES);
    for (int i = 0; i < ANGLES.length; i++) {
      double[] above = ANGLES.clone();
      double[] below = ANGLES.clone();
      above[i] += 1e-6;
      below[i] -= 1e-6;
      assertThat(gradient[i])
          .isCloseTo((solver.expectation(above) - solver.expectation(below)) / 2e-6, within(1e-6));
    }
  }

  @Test
  void coloursK4WithFourColours() throws Exception {
    ColoringGraph k4 = ColoringGraph.of(Device.full(4).toGraph());
    Coloring problem = new Coloring(k4, 4);
    QaoaResult result = new Qaoa(problem.cost(), Mixer.SHIFT).solver().restarts(1).optimize(2);
    assertThat(problem.best(result)).containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(problem.randomSuccessProbability()).isEqualTo(24 / 256.0);
  }

  @Test
  void deeperIsNeverWorseAndTheSeedDecides() {
    Coloring problem =
        new Coloring(ColoringGraph.read(Path.of("../examples/australia.txt"), warning -> {}), 3);
    QaoaSolver solver = new Qaoa(problem.cost(), Mixer.SUBSPACE).solver().restarts(1).seed(5);
    QaoaResult deep = solver.optimize(3);
    assertThat(deep.expectation())
        .isLessThan(solver.optimize(1).expectation())
        .isLessThan(problem.randomExpectation() / 2);
    assertThat(solver.optimize(3).angles()).isEqualTo(deep.angles());
    assertThat(problem.conflicts(problem.best(deep))).isZero();
  }

  @Test
  void namesStayTextInThePlot() throws Exception {
    Coloring problem =
        new Coloring(ColoringGraph.parse("g", "<b>&x \"a'\u0001\"", warning -> {}), 2);
    String svg = problem.plot(new Qaoa(problem.cost(), Mixer.SHIFT).solver().evaluate(0.5, 0.5));
    var document =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new org.xml.sax.InputSource(new java.io.StringReader(svg)));
    assertThat(document.getDocumentElement().getTextContent()).contains("<b>&x");
    assertThat(document.getElementsByTagName("circle").getLength()).isEqualTo(2);
  }

  @Test
  void thePortfolioExampleFindsTheOptimum() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), "../examples/Portfolio.java")
            .redirectErrorStream(true)
            .start();
    List<String> lines = run.inputReader().lines().toList();
    assertThat(run.waitFor()).as("%s", lines).isZero();
    assertThat(lines.get(0).replace("QAOA", "brute force"))
        .isEqualTo(lines.get(1))
        .contains("buy", "hold", "sell");
  }
}
