package org.tercet.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.linear.Bridges;
import org.tercet.testing.RandomCircuits;

class CostModelTest {
  private static final Device LINE = Device.parse("line:6");
  private static final List<CostModel> MODELS =
      List.of(CostModel.fewestGates(), CostModel.leastDepth());

  @Test
  void theObjectiveDecidesBetweenGatesAndLayers() {
    String few = "cx 0 1; cx 1 2";
    String shallow = "cx 0 1; cx 2 3; cx 4 5";
    assertRising(CostModel.fewestGates(), few, shallow);
    assertRising(CostModel.leastDepth(), shallow, few);
  }

  @Test
  void theOtherMeasureBreaksATie() {
    for (CostModel model : MODELS) {
      assertRising(model, "", "cx 0 1", "cx 0 1; cx 2 3", "cx 0 1; cx 1 2");
    }
  }

  @Test
  void whatFitsTheDeviceBeatsWhatDoesNot() {
    for (CostModel model : MODELS) {
      assertRising(model, "cx 0 1; cx 1 0; ".repeat(10), "swap 0 1", "cx 0 2", "cx 0 5");
    }
  }

  @Test
  void aSuperposingGateMustSaveACx() {
    assertRising(
        CostModel.fewestGates(),
        "h 0; cx 0 1",
        "cx 0 1; cx 1 2",
        "x 0; cx 0 1; cx 1 2",
        "h 0; cx 0 1; cx 2 3");
  }

  @Test
  void theEstimateOfADistantCxIsWhatABridgeTakes() {
    for (int target = 1; target < LINE.size(); target++) {
      long bridge =
          Bridges.route(Operation.cx(0, target, 1), LINE).stream().filter(Operation::isCx).count();
      assertThat(CostModel.fewestGates().estimate(Gate.CX, LINE, 0, target)).isEqualTo(bridge);
    }
  }

  @Property(tries = 300, seed = "1")
  void pruningByGateCountNeverDropsACheaperCandidate(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Device device = Device.full(6);
    Circuit known = random.circuit(6, random.random().nextInt(8), Gate.CX);
    Circuit other = random.circuit(6, random.random().nextInt(12), Gate.CX);
    for (CostModel model : MODELS) {
      Cost cost = model.price(known, device);
      assertThat(cost).isLessThan(Cost.UNBOUNDED);
      if (other.counts().cx() > model.mostGates(cost, device)) {
        assertThat(model.price(other, device)).isGreaterThan(cost);
      }
    }
  }

  private static void assertRising(CostModel model, String... circuits) {
    assertThat(
            Stream.of(circuits)
                .map(gates -> new CircuitReader().parse("qutrits 6\n" + gates.replace(';', '\n')))
                .map(circuit -> model.price(circuit, LINE))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
