package org.tercet.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;

/** The physical wire on which each logical wire starts and ends. Immutable. */
public final class Layout {
  private final int[] input;
  private final int[] output;

  private Layout(int[] input, int[] output) {
    this.input = input;
    this.output = output;
  }

  /** Returns the layout that keeps logical wire i on physical wire i at both ends. */
  public static Layout identity(int qutrits) {
    int[] identity = Permutations.identity(qutrits);
    return new Layout(identity, identity);
  }

  /**
   * Returns the layout in which wire i starts on {@code input[i]} and ends on {@code output[i]}.
   */
  public static Layout of(int[] input, int[] output) {
    Verifier.checkPermutation("input", input, input.length);
    Verifier.checkPermutation("output", output, input.length);
    return new Layout(input.clone(), output.clone());
  }

  /** Returns the number of wires. */
  public int size() {
    return input.length;
  }

  /** Returns the physical wire on which each logical wire starts. */
  public int[] input() {
    return input.clone();
  }

  /** Returns the physical wire on which each logical wire ends. */
  public int[] output() {
    return output.clone();
  }

  /** Returns whether logical wire i is on physical wire i at both ends. */
  public boolean isIdentity() {
    return Permutations.isIdentity(input) && Permutations.isIdentity(output);
  }

  /** Returns the fewest swaps that take each logical wire i from where it ends to wire i. */
  public List<Operation> swapsHome() {
    List<Operation> swaps = new ArrayList<>();
    int[] place = output.clone();
    int[] holder = Permutations.inverse(place);
    for (int wire = 0; wire < place.length; wire++) {
      if (place[wire] != wire) {
        swaps.add(Operation.of(Gate.SWAP, wire, place[wire]));
        holder[place[wire]] = holder[wire];
        place[holder[wire]] = place[wire];
      }
    }
    return swaps;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layout that
        && Arrays.equals(input, that.input)
        && Arrays.equals(output, that.output);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(input) + Arrays.hashCode(output);
  }

  @Override
  public String toString() {
    return "input " + Arrays.toString(input) + ", output " + Arrays.toString(output);
  }
}
