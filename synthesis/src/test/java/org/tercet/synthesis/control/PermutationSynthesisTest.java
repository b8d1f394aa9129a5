package org.tercet.synthesis.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Unitaries;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.testing.Reference;

class PermutationSynthesisTest {
  private static Circuit permute(int width, IntUnaryOperator image) {
    int[] images = IntStream.range(0, Trits.states(width)).map(image).toArray();
    return Circuit.builder(width)
        .add(Operation.permutation(images, Permutations.identity(width)))
        .build();
  }

  private static int[] shuffled(int size, Random random) {
    int[] images = Permutations.identity(size);
    Collections.shuffle(Ints.asList(images), random);
    return images;
  }

  @Property(tries = 60, seed = "13")
  void theProductOfAnyClassicalGatesIsMadeAnew(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 2 + random.nextInt(4);
    CircuitBuilder gates = Circuit.builder(width);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int[] wires = shuffled(width, random);
      int arity = 1 + random.nextInt(2);
      Operation body =
          arity == 2 && random.nextBoolean()
              ? Operation.cx(wires[0], wires[1], 1)
              : Operation.permutation(
                  shuffled(Trits.states(arity), random), Arrays.copyOf(wires, arity));
      gates.add(
          body.controlledBy(
              Arrays.stream(wires, arity, arity + random.nextInt(width - arity + 1))
                  .mapToObj(w -> Control.of(w, random.nextInt(3), random.nextInt(3)))
                  .toList()));
    }
    ComplexMatrix matrix = Reference.unitary(gates.build());
    int[] images =
        IntStream.range(0, matrix.size()).map(x -> Blocks.largestIn(matrix, x)).toArray();
    Operation table =
        Operation.permutation(images, Arrays.copyOf(shuffled(width + 1, random), width));
    int spare = IntStream.rangeClosed(0, width).filter(w -> table.positionOf(w) < 0).sum();
    Circuit source =
        Circuit.builder(width + 1)
            .add(random.nextInt(3) == 0 ? table.controlledBy(Control.of(spare, 1)) : table)
            .build();
    Reference.assertEqual(source, Lowered.of(source));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 11", "3, 30", "4, 58"})
  void anAdderGrowsAsTheSquareOfItsDigits(int digits, int most) {
    int size = Trits.states(digits);
    Circuit adder = permute(2 * digits, x -> x / size * size + (x / size + x) % size);
    Circuit result = Unitaries.lowerAll(adder, Target.of(Device.full(2 * digits)));
    Reference.assertEqual(adder, result);
    assertThat(result.operations().stream().filter(Operation::isEntangling).count())
        .isLessThanOrEqualTo(most);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 100", "2, 0", "5, 7", "728, 3"})
  void arithmeticWithConstantsTakesFewCx(int factor, int addend) {
    Circuit source = permute(6, x -> (factor * x + addend) % 729);
    Circuit result = Lowered.of(source);
    Reference.assertEqual(source, result);
    assertThat(result.operations().stream().filter(Operation::isEntangling).count())
        .isLessThanOrEqualTo(3 * 6 * 5);
  }

  @Test
  void factorsAndControlsAreTakenOff() {
    assertThat(Lowered.checkedCx(permute(4, x -> (x / 9 + 1) % 9 * 9 + (x + 1) % 9))).isEqualTo(6);
    assertThat(Lowered.checkedCx(permute(8, x -> x < 3 ? (x + 1) % 3 : x))).isEqualTo(68);
  }

  @Test
  void aFewMovedStatesAreExchanged() {
    Circuit source = permute(7, x -> x == 5 ? 2000 : x == 2000 ? 777 : x == 777 ? 5 : x);
    assertThat(Lowered.checkedCx(source)).isLessThan(400);
  }

  @Test
  void anyOtherTakesANetwork() {
    int[] images = shuffled(243, new Random(1));
    assertThat(Lowered.checkedCx(permute(5, x -> images[x]))).isLessThan(5 * 5 * 81);
  }

  @Test
  void aWideTableWithoutStructureIsRefused() {
    int[] images = shuffled(Trits.states(9), new Random(1));
    assertThatThrownBy(() -> Lowered.of(permute(9, x -> images[x])))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("wires 0 1 2 3 4 5 6 7 8: the limit is 8 wires");
  }
}
