package org.tercet.ir.math;

import java.util.Arrays;

/** Permutations of 0 … n-1, as arrays of images. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int size) {
    return extend(new int[0], size);
  }

  public static boolean isIdentity(int[] permutation) {
    return Arrays.equals(permutation, identity(permutation.length));
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** Returns {@code i -> then[first[i]]}. The first array may be any list of indices. */
  public static int[] compose(int[] first, int[] then) {
    int[] images = new int[first.length];
    Arrays.setAll(images, i -> then[first[i]]);
    return images;
  }

  /** Adds fixed points up to the given size. */
  public static int[] extend(int[] permutation, int size) {
    int[] extended = Arrays.copyOf(permutation, size);
    for (int i = permutation.length; i < size; i++) {
      extended[i] = i;
    }
    return extended;
  }
}
