package org.tercet.benchmarks.growth;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.text.CircuitReader;
import org.tercet.passes.Compilation;
import org.tercet.passes.Compiler;
import org.tercet.passes.SelfChecks;
import org.tercet.simulator.Verdict;
import org.tercet.synthesis.evolution.Evolution;
import org.tercet.synthesis.evolution.Hamiltonian;

/**
 * Prints what compiling and checking two large circuits takes, at a tenth and at the full size, as
 * a Markdown table. An argument is a pattern that chooses rows.
 */
public final class LargeChecks {
  private static final int MIXED_WIRES = 10;
  private static final int SITES = 20;

  /** One angle in four is one of these. */
  private static final List<String> SPECIAL = List.of("0", "2*pi/3", "1e-7", "1e-12");

  /** In these, a, b and c are wires, and each t is an angle. */
  private static final List<String> STATEMENTS =
      List.of(
          "h $a",
          "x01 $a",
          "r0($t) $a",
          "ry12($t) $a",
          "cx $a $b",
          "cx2 $a $b",
          "cz $a $b",
          "swap $a $b",
          "g1($t) Z$a Z$b^2 Z$c",
          "g0($t) X$a Z$b X$b",
          "linear(1,2,1,0) $a $b",
          "diag($t,$t,$t,$t,$t,$t,$t,$t,$t) $a $b");

  private static final Pattern BLANK = Pattern.compile("\\$([abct])");

  private record Case(String name, Supplier<Circuit> source) {}

  private LargeChecks() {}

  public static void main(String[] arguments) {
    Pattern chosen = Pattern.compile(arguments.length == 0 ? "" : arguments[0]);
    System.out.println(
        "| Source | Gates of the result | Compiling, s | Checking, s | Held, MB | Checking, MB | Verdict | Bound |");
    System.out.println("|---|--:|--:|--:|--:|--:|---|--:|");
    try (Meter meter = new Meter()) {
      Stream.of(
              new Case("10,000 mixed gates", () -> mixed(10_000)),
              new Case("100,000 mixed gates", () -> mixed(100_000)),
              new Case("100 Heisenberg steps", () -> heisenberg(100)),
              new Case("1,000 Heisenberg steps", () -> heisenberg(1_000)))
          .filter(row -> chosen.matcher(row.name).find())
          .forEach(row -> System.out.println(row(row.name, row.source.get(), meter)));
    }
  }

  private static String row(String name, Circuit source, Meter meter) {
    List<Compilation> compiled = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    Supplier<?> compile =
        () -> compiled.add(Compiler.builder().verify(false).build().compile(source));
    Supplier<?> check = () -> verdicts.add(SelfChecks.of(source, compiled.get(0)));
    long compiling = meter.cheapest(compile, 1).nanos();
    long checking = meter.cheapest(check, 1).nanos();
    long held = Meter.liveHeap();
    long peak = meter.peak(check, checking);
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %.1f | %.1f | %.0f | %.0f | %s | %.1e |",
        name,
        compiled.get(0).circuit().operations().size(),
        compiling / 1e9,
        checking / 1e9,
        held / 1e6,
        peak / 1e6,
        verdicts.get(0).outcome().name().toLowerCase(Locale.ROOT),
        verdicts.get(0).bound());
  }

  private static Circuit mixed(int gates) {
    Random random = new Random(1);
    List<Integer> wires = new ArrayList<>(IntStream.range(0, MIXED_WIRES).boxed().toList());
    StringBuilder text = new StringBuilder("qutrits " + MIXED_WIRES + "\n");
    for (int i = 0; i < gates; i++) {
      Collections.shuffle(wires, random);
      text.append(
          BLANK
              .matcher(STATEMENTS.get(random.nextInt(STATEMENTS.size())) + "\n")
              .replaceAll(
                  blank ->
                      blank.group(1).equals("t")
                          ? angle(random)
                          : wires.get("abc".indexOf(blank.group(1))).toString()));
    }
    return new CircuitReader().parse(text.toString());
  }

  private static String angle(Random random) {
    return random.nextInt(4) == 0
        ? SPECIAL.get(random.nextInt(SPECIAL.size()))
        : String.format(Locale.ROOT, "%.4f", random.nextDouble(-3, 3));
  }

  private static Circuit heisenberg(int steps) {
    String bonds =
        IntStream.range(1, SITES)
            .mapToObj(
                site ->
                    String.format(
                        Locale.ROOT,
                        "Sx%1$d Sx%2$d + Sy%1$d Sy%2$d + Sz%1$d Sz%2$d\n",
                        site - 1,
                        site))
            .collect(joining("", "qutrits " + SITES + "\n", ""));
    return Evolution.builder(Hamiltonian.parse(bonds), 1).steps(steps).build().circuit();
  }
}
