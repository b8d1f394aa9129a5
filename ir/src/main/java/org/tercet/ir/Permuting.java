package org.tercet.ir;

import java.util.Arrays;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;

/** The meanings of gates that take |x⟩ to |Mx + b⟩. */
abstract class Permuting implements Meaning {
  /** Returns the gate that takes level j to level {@code factor * j + shift}. */
  static Meaning levels(int factor, int shift) {
    return new Fixed(new int[][] {{factor}}, new int[] {shift});
  }

  /** Returns the two-wire gate with this M, row by row. */
  static Meaning pair(int m00, int m01, int m10, int m11) {
    return new Fixed(new int[][] {{m00, m01}, {m10, m11}}, new int[2]);
  }

  /** Returns the gate whose M is its argument. */
  static Meaning anyMap() {
    return new Given();
  }

  @Override
  public final boolean isAffine() {
    return true;
  }

  @Override
  public final ComplexMatrix matrix(Operation op) {
    Z3Matrix map = map(op);
    Z3Vector shift = Z3Vector.of(shift(op));
    return ComplexMatrix.permutation(
        Trits.states(op.arity()),
        x -> {
          Z3Vector image = map.times(Z3Vector.of(Trits.digits(x, op.arity())));
          image.add(shift, 1);
          return Trits.index(image.toArray());
        });
  }

  private static final class Fixed extends Permuting {
    private final int[][] map;
    private final int[] shift;
    private final Basis[] bases;
    private final boolean linear;

    Fixed(int[][] map, int[] shift) {
      this.map = map;
      this.shift = shift;
      linear = Arrays.equals(shift, new int[shift.length]);
      bases = new Basis[shift.length];
      for (int wire = 0; wire < bases.length; wire++) {
        boolean keepsLevel = shift[wire] == 0;
        boolean passesShift = true;
        for (int other = 0; other < bases.length; other++) {
          keepsLevel &= map[wire][other] == (wire == other ? 1 : 0);
          passesShift &= map[other][wire] == (wire == other ? 1 : 0);
        }
        bases[wire] = keepsLevel ? Basis.Z : passesShift ? Basis.X : Basis.NONE;
      }
    }

    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.NONE;
    }

    @Override
    public Basis basis(Operation op, int position) {
      return bases[position];
    }

    @Override
    public boolean isLinear() {
      return linear;
    }

    @Override
    public Z3Matrix map(Operation op) {
      return Z3Matrix.of(map);
    }

    @Override
    public int[] shift(Operation op) {
      return shift.clone();
    }
  }

  private static final class Given extends Permuting {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.MAP;
    }

    @Override
    public boolean isLinear() {
      return true;
    }

    @Override
    public Z3Matrix map(Operation op) {
      return op.argument(Z3Matrix.class).copy();
    }

    @Override
    public int[] shift(Operation op) {
      return new int[op.arity()];
    }
  }
}
