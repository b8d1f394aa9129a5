package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;

class LevelsTest {
  private static final Circuit SPARSE =
      parse("qutrits 5\ncx 0 4\nh 0\ncx 1 3\ncx 4 2\ncx 0 3\nh 3\ncx 2 0\ncx 1 4\ncx 3 2\n");

  private static Circuit parse(String text) {
    return new CircuitReader().parse("test", text);
  }

  private static List<PassRun> started(Compiler.Builder compiler, Circuit circuit) {
    List<PassRun> runs = new ArrayList<>();
    compiler.listener(runs::add).build().compile(circuit);
    return runs;
  }

  @Test
  void eachLevelIsShortAndReadsBack() {
    for (int level = 0; level < 4; level++) {
      String text = Pipeline.level(level).toString();
      assertThat(text).hasSizeLessThanOrEqualTo(120);
      assertThat(Pipeline.parse(text).steps()).isEqualTo(Pipeline.level(level).steps());
    }
  }

  @Test
  void noSearchStartsOnAForest() {
    Circuit ghz = parse("qutrits 3\nh 0\ncx 0 1\ncx 1 2\n");
    assertThat(started(Compiler.builder().device(Device.parse("line:3")), ghz))
        .extracting(PassRun::name)
        .containsExactly("cx-cancel", "fuse", "schedule");
  }

  @Test
  void noSearchRunsTwiceOnOneCircuit() {
    List<PassRun> searches =
        started(Compiler.builder().device(Device.parse("line:5")), SPARSE).stream()
            .filter(run -> run.step().pass().options().contains(Option.EFFORT))
            .filter(run -> !run.time().isZero())
            .toList();
    assertThat(searches).extracting(PassRun::name).contains("route").containsOnlyOnce("place");
    assertThat(searches)
        .extracting(run -> List.of(run.step(), run.input()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aStagesEffortScalesItsSearches() {
    Compiler.Builder compiler =
        Compiler.builder()
            .device(Device.parse("line:5"))
            .pipeline(Pipeline.parse("search(effort=50)"));
    assertThat(started(compiler, SPARSE))
        .extracting(run -> run.step().toString())
        .contains("resynthesize(effort=23)", "route(effort=4)");
  }

  @Test
  void theWinnerIsChosenAfterThePolish() {
    // Both branches equal cx 0 1. Only in the longer can the polish see that: it has no barrier.
    String fenced = "qutrits 3\n" + "cx 0 1\nbarrier 0 1\n".repeat(4);
    String open = "qutrits 3\n" + "cx 0 1\n".repeat(3) + "cx2 0 1\n".repeat(2);
    PassRegistry registry =
        PassRegistry.load()
            .with(
                List.of(
                    new SelfCheckTest.Trial("fenced", "", (circuit, context) -> parse(fenced)),
                    new SelfCheckTest.Trial("open", "", (circuit, context) -> parse(open))));
    List<String> lines = new ArrayList<>();
    Circuit result =
        Compiler.builder()
            .pipeline(Pipeline.parse("best(fenced|open),polish", registry))
            .listener(Listeners.statistics(lines::add))
            .build()
            .compile(parse("qutrits 3\ncx 0 1\n"))
            .circuit();
    assertThat(result.counts().cx()).isEqualTo(1);
    assertThat(lines)
        .containsSubsequence(
            "branch fenced",
            "  gives 4 CX, depth 4",
            "branch open",
            "  gives 5 CX, depth 5",
            "polish of open",
            "winner open: 1 CX, depth 1");
  }

  @Test
  void aPlugInKeepsItsNameAgainstAStage() {
    Pass own = new SelfCheckTest.Trial("polish", "", (circuit, context) -> circuit);
    Pipeline pipeline = Pipeline.parse("polish", PassRegistry.load().with(List.of(own)));
    assertThat(started(Compiler.builder().pipeline(pipeline), SPARSE))
        .extracting(PassRun::name)
        .containsExactly("polish");
  }
}
