package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;
import static org.tercet.simulator.Verdict.Outcome.UNDECIDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;

class VerificationTest {
  private static final Circuit SOURCE = source(1, 100);
  private static final Compilation COMPILED = compile(SOURCE, 0);
  private static final Circuit RESULT = COMPILED.circuit();
  private static final String RECORD = COMPILED.record().orElseThrow().toString();

  /** Too wide to simulate, with dense matrices that no method sees through. */
  private static Circuit source(long seed, int gates) {
    RandomCircuits random = new RandomCircuits(seed);
    var dense = new RandomCircuits(0).unitary(9);
    return random
        .circuit(24, 0, Gate.CX)
        .withOperations(
            random.circuit(24, gates, Gate.CX, Gate.CZ, Gate.H, Gate.R0).operations().stream()
                .map(op -> op.gate() == Gate.CZ ? Operation.unitary(dense, op.wires()) : op)
                .toList());
  }

  private static Compilation compile(Circuit source, int level) {
    return Compiler.builder().level(level).build().compile(source);
  }

  private static Verdict verify(Circuit a, Circuit b, String record) {
    return new Verification(new Equivalence()).with(CheckRecord.parse(record)).check(a, b);
  }

  @Test
  void aRecordConfirmsWhatTheCircuitsAloneDoNot() {
    assertThat(new Equivalence().check(SOURCE, RESULT).outcome()).isEqualTo(UNDECIDED);
    assertThat(verify(SOURCE, RESULT, RECORD).bound()).isLessThan(1e-10);
    assertThat(verify(RESULT, SOURCE, RECORD).outcome()).isEqualTo(EQUAL);
    assertThat(verify(SOURCE, RESULT, "\uFEFF" + RECORD.replace("\n", " \r\n")).outcome())
        .isEqualTo(EQUAL);
    assertThat(CheckRecord.parse(RECORD)).hasToString(RECORD);
    assertThat(RECORD.length()).isLessThan(4 * (SOURCE.toString() + RESULT).length());
  }

  @Test
  void theDefaultCompilationNeedsNoRecord() {
    Circuit source = source(2, 100);
    Verdict verdict =
        new Verification(new Equivalence()).check(source, compile(source, 2).circuit());
    assertThat(verdict.outcome()).as("%s", verdict).isEqualTo(EQUAL);
  }

  @Test
  void parametersMayStayOpenOrBeBoundLater() {
    Circuit source = new RandomCircuits(3).symbolic(SOURCE);
    Compilation compiled = compile(source, 1);
    String record = compiled.record().orElseThrow().toString();
    assertThat(verify(source, compiled.circuit(), record).outcome()).isEqualTo(EQUAL);
    Map<String, Double> values =
        source.symbols().stream().collect(Collectors.toMap(Function.identity(), name -> 0.3));
    Verification bound =
        new Verification(new Equivalence()).with(CheckRecord.parse(record).bind(values));
    assertThat(bound.check(source.bind(values), compiled.circuit().bind(values)).outcome())
        .isEqualTo(EQUAL);
  }

  @Test
  void aStaleRecordConfirmsNothing() {
    for (int seed = 0; seed < 4; seed++) {
      Circuit wrong = SelfCheckTest.mutate(RESULT, new Random(seed), seed % 4);
      assertThat(verify(SOURCE, wrong, RECORD).outcome()).isNotEqualTo(EQUAL);
      Circuit edited = SelfCheckTest.mutate(SOURCE, new Random(seed), 1 + seed % 2);
      assertThat(verify(edited, RESULT, RECORD).outcome()).isNotEqualTo(EQUAL);
    }
    assertThat(verify(source(2, 100), RESULT, RECORD).detail())
        .contains("the record does not lead");
  }

  /** The forged result is just what the forged record leads to, so only one step is wrong. */
  @Test
  void aForgedStepIsNeverBelievedAndNeverCountsAsADifference() {
    Random random = new Random(1);
    for (int trial = 0; trial < 6; trial++) {
      List<String> lines = new ArrayList<>(RECORD.lines().toList());
      int gates = lines.lastIndexOf("[gates]") + 3;
      int regions = lines.lastIndexOf("[regions]");
      if (trial % 2 == 0) {
        int at = random.nextInt(gates, regions);
        lines.set(at, lines.get(at).replace("(", "(1e-6 + "));
      } else {
        int at = random.nextInt(regions + 1, lines.size() - 1);
        lines.set(at, lines.get(at) + " + 1e-6");
      }
      String forged = String.join("\n", lines);
      List<Claim> claims = CheckRecord.parse(forged).claims();
      assertThat(verify(SOURCE, claims.get(claims.size() - 1).after(), forged).outcome())
          .isNotEqualTo(EQUAL);
      assertThat(verify(SOURCE, RESULT, forged).outcome()).isEqualTo(UNDECIDED);
      assertThat(verify(SOURCE, SOURCE, forged).outcome()).isEqualTo(EQUAL);
    }
  }

  @Test
  void manySmallStepsDoNotBridgeADifference() {
    Function<Integer, Circuit> turned =
        step -> Circuit.builder(1).rotate(Gate.RX01, step * 5e-9, 0).build();
    StringBuilder record = new StringBuilder("[tercet record 1]\n");
    for (int step = 1; step < 100; step++) {
      record.append("[circuit]\n").append(turned.apply(step));
    }
    assertThat(verify(turned.apply(0), turned.apply(100), record + "[end]").outcome())
        .isEqualTo(DIFFERENT);
  }

  @Test
  void aRecordCannotChangeWhatIsMeasured() {
    Circuit measured = RESULT.emptyCopy().addAll(RESULT.operations()).measure(0).build();
    String record = RECORD.replace("[end]", "[circuit]\n" + measured + "[end]");
    assertThat(verify(SOURCE, measured, record).outcome()).isEqualTo(DIFFERENT);
  }

  @Test
  void aRecordThatIsCutShortIsRefused() {
    for (int length = 0; length < RECORD.length() - 1; length += 1 + length / 4) {
      String cut = RECORD.substring(0, length);
      assertThatThrownBy(() -> CheckRecord.parse(cut)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    String start = "[tercet record 1]\n[circuit]\nqutrits 1\nh 0\n";
    String gates = "[gates]\nqutrits 1\n[regions]\n";
    Map.of(
            "qutrits 1",
            "record:1:1: expected a record of a check",
            "[tercet record 2]\n[end]",
            "version 1 only",
            start,
            "cut short",
            start + "h 1\n[end]",
            "record:5:",
            start + "[regions]\n[end]",
            "record:5:1: expected the section [circuit]",
            start + gates + "0 2 0 0\n[end]",
            "record:8:3: this is more than what is left: 1 gate",
            start + gates + "0 0 0 1e308\n0 0 0 1e308\n[end]",
            "record:",
            start + "[end]\n[end]",
            "nothing may follow")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> CheckRecord.parse(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void theGlobalPhaseOfManyRegionsIsRoundedOnce() {
    Circuit empty = Circuit.builder(1).build();
    List<Claim.Region> regions = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      regions.add(new Claim.Region(0, List.of(), List.of(), Angle.of(i < 10_000 ? 0.1 : -0.1)));
    }
    Claim claim = new Claim(empty, regions);
    assertThat(claim.after()).isEqualTo(empty);
    assertThat(claim.rounding()).isLessThan(1e-14);
  }

  @Test
  void longChecksTellTheirProgress() {
    List<Double> shares = new ArrayList<>();
    new Verification(new Equivalence())
        .with(CheckRecord.parse(RECORD))
        .onProgress(shares::add)
        .check(SOURCE, RESULT);
    assertThat(shares).isNotEmpty().allMatch(share -> share >= 0 && share <= 1);
    List<String> tasks = new ArrayList<>();
    PassListener listener =
        new PassListener() {
          @Override
          public void afterPass(PassRun run) {}

          @Override
          public void onProgress(String task, double fraction) {
            tasks.add(task);
          }
        };
    Compiler.builder().level(0).listener(listener).build().compile(SOURCE);
    assertThat(tasks).endsWith("checking");
  }
}
