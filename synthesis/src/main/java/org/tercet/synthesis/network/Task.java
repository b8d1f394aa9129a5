package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;
import org.tercet.routing.linear.LinearSearch;
import org.tercet.routing.search.Effort;

/**
 * What a network still has to do, written in terms of the values that the wires hold now: show each
 * parity on some wire, and end on the rows of the map. Signs never matter, as {@code x12} is free.
 *
 * @param parities distinct, on several wires each, and {@link #unsigned}
 * @param freeOutput whether the map's rows may end on any wires
 */
record Task(List<Z3Vector> parities, Z3Matrix map, boolean freeOutput) {
  /** Returns the task of those parities that no wire shows already. */
  static Task of(Stream<Z3Vector> parities, Z3Matrix map, boolean freeOutput) {
    return new Task(
        parities.filter(parity -> parity.weight() > 1).map(Task::unsigned).toList(),
        map,
        freeOutput);
  }

  /** Scales a vector, in place, so that its first nonzero entry is 1. */
  static Z3Vector unsigned(Z3Vector vector) {
    if (vector.get(vector.nextNonzero(0)) == 2) {
      vector.negate();
    }
    return vector;
  }

  int wires() {
    return map.rows();
  }

  /** Returns what is left to do after some moves. */
  Task after(int[] moves) {
    if (moves.length == 0) {
      return this;
    }
    Set<Z3Vector> shown = new HashSet<>();
    Z3Matrix rows = Z3Matrix.identity(wires());
    for (int move : moves) {
      Moves.apply(move, rows);
      shown.add(unsigned(rows.row(Moves.target(move))));
    }
    Z3Matrix back = Moves.map(Moves.inverse(moves), wires());
    return of(
        parities.stream().filter(parity -> !shown.contains(parity)).map(through(back)),
        map.times(back),
        freeOutput);
  }

  /** Returns the same task with time running backwards, and so with a fixed output. */
  Task reversed() {
    Z3Matrix back = map.inverse();
    return of(parities.stream().map(through(back)), back, false);
  }

  /** Turns a solution of the {@link #reversed} task into one of this task. */
  int[] fromReversed(int[] moves) {
    boolean[] negated = negatedWires(Moves.map(moves, wires()).times(map));
    return Arrays.stream(Moves.inverse(moves)).map(move -> Moves.between(negated, move)).toArray();
  }

  /** Completes moves that show every parity to a solution. */
  int[] finish(int[] moves, Device device, Effort effort) {
    LinearSearch search = new LinearSearch(effort);
    List<Operation> gates =
        freeOutput
            ? search.synthesizeUpToOutput(residue(moves), device).operations()
            : search.synthesize(residue(moves), device);
    int[] solved = Ints.concat(moves, Moves.from(gates, wires()));
    if (!map.equals(Z3Matrix.identity(wires()))) {
      return solved;
    }
    return Collections.min(
        List.of(solved, Ints.concat(moves, Moves.inverse(moves))),
        Comparator.comparing(all -> Moves.price(all, device, effort.model())));
  }

  /**
   * Returns the map that is left after some moves: a signed permutation, if they are a solution.
   */
  Z3Matrix residue(int[] moves) {
    return map.times(Moves.map(Moves.inverse(moves), wires()));
  }

  /** Returns which entries of a diagonal matrix are −1. */
  static boolean[] negatedWires(Z3Matrix signs) {
    boolean[] negated = new boolean[signs.rows()];
    for (int wire = 0; wire < negated.length; wire++) {
      negated[wire] = signs.get(wire, wire) == 2;
    }
    return negated;
  }

  /** Returns the function that multiplies a row vector by a matrix. */
  static UnaryOperator<Z3Vector> through(Z3Matrix matrix) {
    List<Z3Vector> rows = IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    return vector -> {
      Z3Vector image = Z3Vector.zero(matrix.columns());
      for (int i = vector.nextNonzero(0); i >= 0; i = vector.nextNonzero(i + 1)) {
        image.add(rows.get(i), vector.get(i));
      }
      return image;
    };
  }
}
