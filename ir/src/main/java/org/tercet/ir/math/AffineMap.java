package org.tercet.ir.math;

import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;

/** What each wire holds after some affine gates, as Mx + b in terms of the inputs x. Mutable. */
public final class AffineMap {
  private final Z3Vector[] rows;
  private final int[] shift;

  /** Starts as the identity on the wires 0 to size-1. */
  public AffineMap(int size) {
    rows = new Z3Vector[size];
    Arrays.setAll(rows, wire -> Z3Vector.unit(size, wire));
    shift = new int[size];
  }

  /** Returns the map of affine operations on the wires 0 to size-1. */
  public static AffineMap of(List<Operation> operations, int size) {
    AffineMap map = new AffineMap(size);
    operations.forEach(map::apply);
    return map;
  }

  public void apply(Operation op) {
    if (op.isCx()) {
      rows[op.wire(1)].add(rows[op.wire(0)], op.power());
      shift[op.wire(1)] = (shift[op.wire(1)] + op.power() * shift[op.wire(0)]) % 3;
      return;
    }
    int[] wires = op.wires();
    Z3Matrix map = op.map();
    Z3Matrix images = map.times(Z3Matrix.ofRows(Arrays.stream(wires).mapToObj(this::row).toList()));
    Z3Vector moved = map.times(Z3Vector.of(Permutations.compose(wires, shift)));
    int[] added = op.shift();
    for (int i = 0; i < wires.length; i++) {
      rows[wires[i]] = images.row(i);
      shift[wires[i]] = (moved.get(i) + added[i]) % 3;
    }
  }

  /** Returns a wire's row of M, which later gates change. */
  public Z3Vector row(int wire) {
    return rows[wire];
  }

  public Z3Matrix matrix() {
    return Z3Matrix.ofRows(List.of(rows));
  }

  /** Returns b, which later gates change. */
  public int[] shift() {
    return shift;
  }
}
