package org.tercet.synthesis.clifford;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.tercet.ir.math.Permutations;

/**
 * Finds light strings in a group by information-set decoding (Lee and Brickell, 1988): eliminate on
 * the wires in a random order, and try each generator and each sum of two. A round takes O(k²n) for
 * k generators on n wires.
 */
final class LightStrings {
  private LightStrings() {}

  /**
   * Returns the distinct strings of least cost among the known ones and those that some rounds
   * find, the cheapest first.
   */
  static List<byte[]> find(
      List<byte[]> generators,
      List<byte[]> known,
      ToIntFunction<byte[]> cost,
      int most,
      int rounds,
      Random random) {
    record Priced(byte[] string, int cost) {}
    Map<ByteBuffer, Priced> found = new LinkedHashMap<>();
    Comparator<Priced> cheapest = Comparator.comparingInt(Priced::cost);
    int[] bound = {Integer.MAX_VALUE};
    Consumer<byte[]> offer =
        string -> {
          int own = cost.applyAsInt(string);
          if (own < bound[0]) {
            byte[] copy = new byte[string.length];
            Letters.add(copy, Letters.sign(string), string);
            found.putIfAbsent(ByteBuffer.wrap(copy), new Priced(copy, own));
          }
          if (found.size() == 3 * most) {
            List<Priced> sorted = found.values().stream().sorted(cheapest).toList();
            bound[0] = sorted.get(most - 1).cost;
            sorted
                .subList(most, sorted.size())
                .forEach(dear -> found.remove(ByteBuffer.wrap(dear.string)));
          }
        };
    known.stream().filter(string -> Letters.sign(string) != 0).forEach(offer);
    byte[][] rows = generators.stream().map(byte[]::clone).toArray(byte[][]::new);
    for (int round = 0; round < rounds; round++) {
      eliminate(rows, random);
      for (int i = 0; i < rows.length; i++) {
        offer.accept(rows[i]);
        for (int j = 0; j < i; j++) {
          byte[] sum = rows[i].clone();
          for (int times = 1; times < 3; times++) {
            Letters.add(sum, 1, rows[j]);
            offer.accept(sum);
          }
        }
      }
    }
    return found.values().stream().sorted(cheapest).limit(most).map(Priced::string).toList();
  }

  /** Returns independent strings with the same products. It changes the given ones. */
  static List<byte[]> basis(byte[][] rows, Random random) {
    eliminate(rows, random);
    return Arrays.stream(rows).filter(row -> Letters.sign(row) != 0).toList();
  }

  private static void eliminate(byte[][] rows, Random random) {
    List<Integer> order = Ints.asList(Permutations.identity(rows[0].length));
    Collections.shuffle(order, random);
    int rank = 0;
    for (int wire : order) {
      int first = random.nextInt(Letters.AXES.length);
      for (int axis = first; axis < first + 2; axis++) {
        rank += pivot(rows, rank, wire, Letters.AXES[axis % Letters.AXES.length]) ? 1 : 0;
      }
    }
  }

  /**
   * Makes the row at an index the only one that does not commute with a letter, if any from there
   * on does not.
   */
  static boolean pivot(byte[][] rows, int index, int wire, int letter) {
    int found = index;
    while (found < rows.length && Letters.form(rows[found][wire], letter) == 0) {
      found++;
    }
    if (found == rows.length) {
      return false;
    }
    Collections.swap(Arrays.asList(rows), index, found);
    int own = Letters.form(rows[index][wire], letter);
    for (int row = 0; row < rows.length; row++) {
      if (row != index) {
        Letters.add(rows[row], 2 * own * Letters.form(rows[row][wire], letter) % 3, rows[index]);
      }
    }
    return true;
  }
}
