package org.tercet.synthesis.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tercet.synthesis.control.Lowered.controls;
import static org.tercet.synthesis.control.Lowered.parse;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Controlled;
import org.tercet.testing.Reference;

/** The counts of wide gates, whose results are run on basis states. */
class CxGrowthTest {
  private static final double ANGLE = 0.7;

  /** Wire 0 is the target, and the last is a zero wire if asked for. */
  private static Circuit gate(String body, int count, boolean zero) {
    String header =
        zero ? "qutrits " + (count + 2) + "; zero " + (count + 1) : "qutrits " + (count + 1);
    return parse(header + ";" + body + controls(1, count + 1, "2"));
  }

  /** Runs inputs in which wires from 1 are 2, but for up to two of them. */
  private static void check(
      Circuit source, Circuit result, UnaryOperator<int[]> image, ToDoubleFunction<int[]> phase) {
    Random random = new Random(1);
    Circuit fixed = result.withFixedLayout();
    for (int trial = 0; trial < 12; trial++) {
      int[] levels = new int[result.qutrits()];
      Arrays.fill(levels, 2);
      levels[0] = random.nextInt(3);
      random.ints(trial % 3, 1, levels.length).forEach(wire -> levels[wire] = random.nextInt(2));
      Arrays.stream(source.zeros()).forEach(wire -> levels[wire] = 0);
      Lowered.Outcome outcome = Lowered.run(fixed, levels);
      assertThat(outcome.levels()).isEqualTo(image.apply(levels.clone()));
      assertThat(Math.IEEEremainder(outcome.phase() - phase.applyAsDouble(levels), 2 * Math.PI))
          .isCloseTo(0, within(1e-10));
    }
  }

  private static boolean holds(int[] levels, int from, int to) {
    return Arrays.stream(levels, from, to).allMatch(level -> level == 2);
  }

  private static Circuit checkedShift(int count, boolean zero, Target target) {
    Circuit source = gate("x 0", count, zero);
    Circuit result = Lowered.of(source, target);
    check(
        source,
        result,
        levels -> {
          levels[0] = (levels[0] + (holds(levels, 1, count + 1) ? 1 : 0)) % 3;
          return levels;
        },
        levels -> 0);
    return result;
  }

  private static Target coupled(int wires) {
    return Target.of(Device.full(wires));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 3",
    "2, 9, 9",
    "3, 16, 16",
    "4, 23, 28",
    "7, 43, 68",
    "20, 129, 244",
    "50, 329, 644",
    "200, 1329, 2644"
  })
  void aShiftTakesUnderSevenCxAControlWithAZeroWireAndFourteenWithout(
      int count, int with, int without) {
    assertThat(checkedShift(count, true, coupled(count + 2)).counts().cx()).isEqualTo(with);
    assertThat(checkedShift(count, false, coupled(count + 1)).counts().cx()).isEqualTo(without);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 40, 120})
  void aPhaseIsLinearWithNoSpareWire(int count) {
    Circuit source = gate("phase(t)", count, false);
    Circuit result = Lowered.of(source).bind(Map.of("t", ANGLE));
    check(source, result, levels -> levels, levels -> holds(levels, 1, count + 1) ? ANGLE : 0);
    assertThat(result.counts().cx()).isLessThan(50 * count);
  }

  @ParameterizedTest
  @CsvSource({
    "8, false, 147",
    "8, true, 100",
    "30, false, 1500",
    "30, true, 700",
    "90, false, 5000",
    "90, true, 2200"
  })
  void anIncrementerIsLinear(int digits, boolean zero, int most) {
    Circuit source =
        parse(
            "qutrits "
                + (zero ? digits + 1 + "; zero " + digits : digits)
                + ";"
                + Lowered.incrementer(digits));
    Circuit result = Lowered.of(source);
    check(
        source,
        result,
        levels -> {
          for (int digit = 0; digit < digits; digit++) {
            levels[digit] = (levels[digit] + (holds(levels, digit + 1, digits) ? 1 : 0)) % 3;
          }
          return levels;
        },
        levels -> 0);
    assertThat(result.counts().cx()).isLessThanOrEqualTo(most);
  }

  @Test
  void gatesUnderTheSameControlsFoldThemOnce() {
    String all = controls(3, 23, "1");
    Circuit withZero =
        parse("qutrits 24; zero 23; h 0" + all + "; ry01(1) 0; x 0" + all + "; x12 1" + all);
    assertThat(Lowered.of(withZero).counts().cx()).isEqualTo(131 + 2 * 3);
    Circuit without = parse("qutrits 23; x 0" + all + "; r0(1) 1" + all + "; z 2" + all);
    assertThat(Lowered.of(without).counts().cx()).isLessThan(244 + 50);
  }

  @Test
  void depthIsLogarithmicAndLessWithMoreZeroWires() {
    int[] depths =
        IntStream.of(16, 64, 256)
            .map(k -> checkedShift(k, true, coupled(k + 2)).counts().depth())
            .toArray();
    assertThat(depths[2] - depths[1]).isLessThanOrEqualTo(depths[1] - depths[0] + 10);
    String zeros =
        IntStream.range(257, 512).mapToObj(wire -> " " + wire).collect(Collectors.joining());
    Circuit source = parse("qutrits 512; zero" + zeros + "; z 0" + controls(1, 257, "2"));
    Circuit result = Lowered.of(source, coupled(512).withCostModel(CostModel.leastDepth()));
    check(
        source,
        result,
        levels -> levels,
        levels -> holds(levels, 1, 257) ? Wave.THIRD * levels[0] : 0);
    assertThat(result.counts().depth()).isLessThanOrEqualTo(8 * 8 + 3).isLessThan(depths[2]);
  }

  @ParameterizedTest
  @CsvSource({
    "line:6, false, 52",
    "line:30, false, 436",
    "line:12, true, 77",
    "grid:3x3, false, 88",
    "grid:6x6, true, 250",
    "grid:6x6, false, 490"
  })
  void onADeviceEveryCxIsOnAnEdge(String name, boolean zero, int most) {
    Device device = Device.parse(name);
    Target target = Target.of(device).withFreeLayout(true);
    Circuit source = gate("x 0", device.size() - (zero ? 2 : 1), zero);
    Circuit result = Lowered.of(Controlled.place(source, target), target);
    assertThat(result.operations())
        .filteredOn(Operation::isEntangling)
        .allMatch(cx -> device.areAdjacent(cx.wire(0), cx.wire(1)));
    assertThat(result.counts().cx()).isLessThanOrEqualTo(most);
    if (device.size() < 10) {
      Reference.assertEqual(source, result);
    } else {
      checkedShift(device.size() - (zero ? 2 : 1), zero, target);
    }
  }
}
