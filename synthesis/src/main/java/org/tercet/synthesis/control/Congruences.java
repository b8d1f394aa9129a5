package org.tercet.synthesis.control;

import static java.util.stream.Collectors.toCollection;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Many linear equations in a few unknowns, modulo a power of 3. It solves for those that an earlier
 * solution broke, and adds one more until none is broken.
 */
final class Congruences {
  private final int count;
  private final long modulus;
  private final IntFunction<long[]> equation;
  private final List<long[]> chosen = new ArrayList<>();

  /** Takes each equation's coefficients, followed by its right side. */
  Congruences(int count, long modulus, IntFunction<long[]> equation) {
    this.count = count;
    this.modulus = modulus;
    this.equation = equation;
    chosen.add(equation.apply(0));
  }

  /** Returns a solution in which some unknowns are 0, if there is one. */
  Optional<long[]> solve(BitSet unused) {
    Optional<long[]> solution = solveChosen(unused);
    for (int index = 0, held = 0;
        held < count && solution.isPresent();
        index = (index + 1) % count) {
      long[] row = equation.apply(index);
      if (residue(row, solution.get()) == 0) {
        held++;
      } else {
        chosen.add(row);
        solution = solveChosen(unused);
        held = 0;
      }
    }
    return solution;
  }

  /** Eliminates with the pivot that has the fewest factors of 3, which divides all that is left. */
  private Optional<long[]> solveChosen(BitSet unused) {
    List<long[]> rows = chosen.stream().map(long[]::clone).collect(toCollection(ArrayList::new));
    int unknowns = rows.get(0).length - 1;
    rows.forEach(row -> unused.stream().forEach(column -> row[column] = 0));
    Deque<Pivot> pivots = new ArrayDeque<>();
    for (long power = 1; power < modulus; power *= 3) {
      for (int column = 0; column < unknowns; column++) {
        for (int i = 0; i < rows.size(); i++) {
          if (rows.get(i)[column] % (3 * power) != 0) {
            Pivot pivot = new Pivot(rows.remove(i), column, power);
            eliminate(pivot, rows);
            pivots.push(pivot);
            break;
          }
        }
      }
    }
    long[] values = new long[unknowns];
    for (Pivot pivot : pivots) {
      values[pivot.column] = residue(pivot.row, values) / pivot.power;
    }
    return Optional.of(values)
        .filter(found -> chosen.stream().allMatch(row -> residue(row, found) == 0));
  }

  private record Pivot(long[] row, int column, long power) {}

  /** Scales the pivot to its power of 3, and clears its column in the other rows. */
  private void eliminate(Pivot pivot, List<long[]> others) {
    long[] own = pivot.row;
    long inverse =
        BigInteger.valueOf(own[pivot.column] / pivot.power)
            .modInverse(BigInteger.valueOf(modulus))
            .longValue();
    Arrays.setAll(own, i -> own[i] * inverse % modulus);
    for (long[] row : others) {
      long factor = row[pivot.column] / pivot.power;
      Arrays.setAll(row, i -> Math.floorMod(row[i] - factor * own[i], modulus));
    }
  }

  private long residue(long[] row, long[] values) {
    long rest = row[values.length];
    for (int i = 0; i < values.length; i++) {
      rest -= row[i] * values[i];
    }
    return Math.floorMod(rest, modulus);
  }
}
