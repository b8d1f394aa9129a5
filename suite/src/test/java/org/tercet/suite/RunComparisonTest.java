package org.tercet.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.InputException;

class RunComparisonTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10 10      | 10 9         | 0  | GOOD | 0 regressions.
      10 10      | 10 11        | 0  | BAD  | worse: case0 on full:2, b: CX 10 -> 11
      10 10      | 10 11        | 10 | GOOD | 0 regressions.
      10 0       | 10 1         | 50 | BAD  | CX 0 -> 1
      10 10      | 10 overdue   | 0  | BAD  | b: OVERDUE
      10 wrong   | 10 wrong     | 0  | BAD  | b: WRONG
      10 failed  | 10 500       | 0  | GOOD | 1 won
      10 overdue | 10 overdue   | 0  | OPEN | overdue before, and overdue now
      10 10      | 10 missing   | 0  | OPEN | the new run lacks it
      1 1, 2 2   | 1 1          | 0  | OPEN | 2 rows not compared
      1 1        | 1 1, 2 2     | 0  | GOOD | 0 regressions.
      1 1        | 1 1, 2 wrong | 0  | BAD  | case1 on full:2, b: WRONG
      """)
  void findsWhatIsWorse(
      String before, String after, double percent, Finding finding, String words) {
    RunComparison comparison =
        new RunComparison(
            Rows.of(before), Rows.of(after), new RunComparison.Tolerances(percent, ANY, ANY));
    assertThat(comparison.report()).contains(words);
    assertThat(comparison.finding()).isEqualTo(finding);
  }

  @Test
  void pulsesCountOnRequest() {
    RunComparison comparison =
        new RunComparison(
            Rows.of("10 10"), Rows.of("10 20"), new RunComparison.Tolerances(100, 100, 100, 50, 0));
    assertThat(comparison.report()).contains("b: pulses 10 -> 20", "pulses 2.000", "1 regression");
  }

  @Test
  void depthAndTimeCountOnRequest() {
    assertThat(
            new RunComparison(
                    Rows.of("10 10"), Rows.of("10 20"), new RunComparison.Tolerances(ANY, 50, 50))
                .report())
        .contains("b: depth 10 -> 20", "b takes 2.000 times as long", "2 regressions");
  }

  @Test
  void runsWithNothingInCommonDoNotPass() {
    Results other = new Results(Rows.setup("c"), List.of(Rows.row("case0", "c", "1")));
    assertThatThrownBy(
            () -> new RunComparison(Rows.of("1 1"), other, new RunComparison.Tolerances(0, 0, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no finished row in common");
  }
}
