package org.tercet.synthesis.phase;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Operation;

/**
 * Takes the smallest Weyl terms on several wires out of a table of phases, as many as a distance
 * allows. It bisects on the size of a term, in O(N² · 3<sup>N</sup>) for N wires, and tries the
 * table both as it is and unwrapped.
 */
public final class SmallTerms {
  private final double[] table;
  private final double[] re;
  private final double[] im;

  /** The size of each term. One that takes no CX is infinite, so it stays. */
  private final double[] sizes;

  private record Cut(double[] table, long terms) {}

  private SmallTerms(double[] table) {
    this.table = table;
    re = table.clone();
    im = new double[table.length];
    WeylExpansion.transform(re, im);
    sizes = new double[table.length];
    int[] weights = new int[table.length];
    int[] opposite = new int[table.length];
    sizes[0] = Double.POSITIVE_INFINITY;
    for (int k = 1; k < table.length; k++) {
      weights[k] = weights[k / 3] + Integer.signum(k % 3);
      opposite[k] = 3 * opposite[k / 3] + 2 * k % 3;
      // A term and its conjugate must get the very same size.
      int own = Math.min(k, opposite[k]);
      sizes[k] = weights[k] > 1 ? Math.hypot(re[own], im[own]) : Double.POSITIVE_INFINITY;
    }
  }

  /** Takes a {@code diag} without parameters. No phase moves by more than the distance. */
  public static Operation truncate(Operation diag, double distance) {
    double[] phases = diag.phases().stream().mapToDouble(Angle::value).toArray();
    Cut best =
        Stream.of(new SmallTerms(phases).cut(distance), unwrapped(phases, diag.arity(), distance))
            .min(Comparator.comparingLong(Cut::terms))
            .orElseThrow();
    return Operation.diagonal(Arrays.stream(best.table).mapToObj(Angle::of).toList(), diag.wires());
  }

  /** Bounds how far apart two such gates on the same wires are, in operator norm. */
  public static double distance(Operation a, Operation b) {
    List<Angle> one = a.phases();
    List<Angle> other = b.phases();
    return IntStream.range(0, one.size())
        .mapToDouble(x -> Math.abs(Unwrapping.wrap(one.get(x).value() - other.get(x).value())))
        .max()
        .orElseThrow();
  }

  private static Cut unwrapped(double[] phases, int wires, double distance) {
    double[] wrapped = Arrays.stream(phases).map(Unwrapping::wrap).toArray();
    return new SmallTerms(Unwrapping.byWires(wrapped, wires)).cut(distance);
  }

  private Cut cut(double distance) {
    double[] limits = Arrays.stream(sizes).filter(size -> size <= distance).sorted().toArray();
    double[] best = table;
    int dropped = 0;
    for (int most = limits.length; dropped < most; ) {
      int count = (dropped + most + 1) / 2;
      double[] rest = without(limits[count - 1]);
      if (IntStream.range(0, rest.length).allMatch(x -> Math.abs(rest[x] - table[x]) <= distance)) {
        best = rest;
        dropped = count;
      } else {
        most = count - 1;
      }
    }
    return new Cut(best, Arrays.stream(sizes).filter(Double::isFinite).count() - dropped);
  }

  /** Sums the larger terms again, as the transform of the conjugate. */
  private double[] without(double limit) {
    double[] keptRe = new double[re.length];
    double[] keptIm = new double[re.length];
    Arrays.setAll(keptRe, k -> sizes[k] > limit ? re[k] * re.length : 0);
    Arrays.setAll(keptIm, k -> sizes[k] > limit ? -im[k] * re.length : 0);
    WeylExpansion.transform(keptRe, keptIm);
    return keptRe;
  }
}
