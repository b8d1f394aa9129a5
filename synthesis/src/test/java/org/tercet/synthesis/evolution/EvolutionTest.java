package org.tercet.synthesis.evolution;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;

class EvolutionTest {
  private static Hamiltonian example(String name) {
    return Hamiltonian.read(Path.of("..", "examples", name + ".ham"));
  }

  @Test
  void commutingTermsAreExactInOneStep() {
    Dense strings =
        new Dense(4)
            .add(0.7, 0.2, "X0 X1 X2 X3")
            .add(0.4, 0, "Z0 Z1 Z1")
            .add(0, -0.3, "Z2 Z3 Z3")
            .add(0.2, 0.5, "Z0 X0 X1 Z1 Z1 X2 X3");
    Dense spins =
        new Dense(4).add(1, 0, "Sx0 Sx1").add(0.3, 0, "Sx1 Sx2 Sx2 Sx3").add(0.2, 0, "Sx3");
    Dense bond = Dense.chain(2, 0.3).add(0.1, 0.4, "Sp1");
    Dense triple = Dense.chain(3, 0).add(0.3, 0, "L1_0 L5_1 L8_2");
    for (Dense dense : List.of(strings, spins, bond, triple)) {
      Evolution evolution = Evolution.builder(dense.parsed(), -1.7).steps(5).build();
      assertThat(evolution.isExact()).as("%s", dense).isTrue();
      assertThat(evolution.steps()).isEqualTo(1);
      assertThat(dense.error(evolution.circuit(), -1.7)).isLessThan(1e-9);
    }
    assertThat(Evolution.builder(example("commuting"), 1).build().isExact()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"heisenberg, 0", "aklt, 0.3333333333333333"})
  void examplesAreWithinTheErrorAskedFor(String name, double biquadratic) {
    Evolution evolution = Evolution.builder(example(name), 0.3).error(1e-3).build();
    assertThat(evolution.layers()).isEqualTo(2);
    assertThat(Dense.chain(6, biquadratic).errorOnAState(evolution.circuit(), 0.3))
        .isLessThan(evolution.errorBound());
    assertThat(evolution.errorBound()).isLessThanOrEqualTo(1e-3);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "4, 0", "1, 0.3333", "2, 0.3333", "4, 0.3333"})
  void errorFallsAtTheRateOfTheOrder(int order, double biquadratic) {
    Dense chain = Dense.chain(4, biquadratic);
    Evolution.Builder builder = Evolution.builder(chain.parsed(), 0.5).order(order);
    Evolution coarse = builder.steps(4).build();
    double error = chain.error(coarse.circuit(), 0.5);
    double rate =
        Math.log(error / chain.error(builder.steps(8).build().circuit(), 0.5)) / Math.log(2);
    assertThat(rate).isCloseTo(order, within(0.1));
    assertThat(coarse.errorBound()).isBetween(error, error * (order == 4 ? 200 : 4));
    assertThat(chain.error(builder.error(0.03).build().circuit(), 0.5)).isLessThan(0.03);
  }

  @Test
  void everyBoundHoldsForEveryGroupingOfRandomHamiltonians() {
    Random random = new Random(5);
    for (int trial = 0; trial < 12; trial++) {
      int qutrits = trial == 0 ? 4 : 3;
      Dense dense = new Dense(qutrits);
      for (int term = 0; term < 4; term++) {
        String factors =
            random
                .ints(1 + random.nextInt(4), 0, trial % 2 == 0 ? 4 : Dense.NAMES.size())
                .mapToObj(name -> Dense.NAMES.get(name) + random.nextInt(qutrits))
                .collect(joining(" "));
        dense.add(random.nextDouble(-1, 1), random.nextDouble(-1, 1), factors);
      }
      Hamiltonian hamiltonian = dense.parsed();
      List<Term> terms = hamiltonian.terms();
      int order = 1 << (trial / 2 % 3);
      for (List<Piece> pieces :
          List.of(
              Groupings.bySupport(terms, false),
              Groupings.bySupport(terms, true),
              Groupings.byString(terms).orElseThrow())) {
        Layers layers = Layers.of(pieces).orElseThrow();
        Formula formula = Formula.of(order, layers.count());
        double constant =
            Math.min(ErrorBound.constant(layers, formula), ErrorBound.byCounting(layers, formula));
        assertThat(
                dense.error(
                    new Trotterization(layers, formula, 1).write(hamiltonian, -0.05), -0.05))
            .as("order %s of %s", order, dense)
            .isLessThan(constant * Math.pow(0.05, order + 1) + 1e-11);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sx0 Sy1 Sz2 Sx3",
        "Sx0 Z1 X2 Z3 Sy4",
        "Sx0 Sy1 Sz2 L1_3 L5_4 L8_5 Sx6 Sx7",
        "Sx0 Sx0 Sy1 Sy1 Sz2 Sz2 Sx3 Sx3 Sz4 Sz4"
      })
  void wideProductsAreExact(String factors) {
    Dense dense = new Dense(factors.charAt(factors.length() - 1) - '0' + 1).add(0.4, 0.1, factors);
    Evolution evolution = Evolution.builder(dense.parsed(), 0.9).build();
    assertThat(evolution.isExact()).isTrue();
    assertThat(dense.errorOnAState(evolution.circuit(), 0.9)).isLessThan(1e-9);
  }

  @Test
  void aSpinProductGrowsPolynomially() {
    String factors = IntStream.range(0, 30).mapToObj(wire -> "Sx" + wire).collect(joining(" "));
    Evolution evolution = Evolution.builder(Hamiltonian.parse("qutrits 30\n" + factors), 1).build();
    assertThat(evolution.circuit().operations()).hasSizeLessThan(5_000);
  }

  @Test
  void stepsMergeAndFieldsJoinTheBonds() {
    Dense chain = Dense.chain(6, 0).add(0.2, 0, "Sx0").add(0.2, 0, "Sz3 Sz3");
    assertThat(Evolution.builder(chain.parsed(), 1).steps(10).build().circuit().operations())
        .hasSize(3 * 10 + 2 * 11)
        .allMatch(op -> op.gate() == Gate.U && op.arity() == 2);
  }

  @Test
  void cheapBondsStayGadgets() {
    Hamiltonian potts =
        Hamiltonian.parse("qutrits 4\n(Z0 Z1^2 + Z1 Z2^2 + Z2 Z3^2 + X0 + X1 + X2 + X3) + hc");
    assertThat(Evolution.builder(potts, 1).steps(10).build().circuit().operations())
        .filteredOn(Operation::isEntangling)
        .hasSize(30)
        .allMatch(op -> op.gate() == Gate.G0);
  }

  @Test
  void noTimeNeedsNoGatesAndAbsurdRequestsAreRefused() {
    Hamiltonian chain = Dense.chain(4, 0).parsed();
    assertThat(Evolution.builder(chain, 0).build().circuit()).isEqualTo(Circuit.builder(4).build());
    assertThatThrownBy(() -> Evolution.builder(chain, 1).steps(Integer.MAX_VALUE).build())
        .hasMessageContaining("more than the limit");
    assertThatThrownBy(() -> Evolution.builder(chain, 1).error(1e-300).build())
        .hasMessageContaining("more than the limit");
    assertThatThrownBy(() -> Evolution.builder(chain, Double.NaN))
        .isInstanceOf(InputException.class);
  }

  @Test
  void takesADenseGateOnThreeWiresOnlyWhereStepsCostMore() {
    Hamiltonian terms =
        Hamiltonian.parse(
            "test", "qutrits 3\n0.8 X1 Z2 + hc\n0.4 X0 Z1 Z2 + hc\n0.1 X0 Z1 X2 + hc");
    Evolution rough = Evolution.builder(terms, 0.3).error(0.1).build();
    assertThat(rough.isExact()).isFalse();
    assertThat(rough.errorBound()).isLessThanOrEqualTo(0.1);
    assertThat(Evolution.builder(terms, 3).error(1e-8).build().isExact()).isTrue();
  }
}
