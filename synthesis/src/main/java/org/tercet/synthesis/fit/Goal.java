package org.tercet.synthesis.fit;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.GramSchmidt;
import org.tercet.synthesis.matrix.Svd;

/**
 * What a circuit must do: take some basis states, its inputs, to orthonormal columns.
 *
 * <p>It may leave free a unitary that acts on the inputs first. That one has blocks of one size
 * along its diagonal, and each block is some unitary times an identity. The least freedom is a
 * global phase.
 */
public final class Goal {
  private final Columns columns;
  private final int[] inputs;
  private final int blocks;

  /** The rows of the unitary in each block, and those of the identity. */
  private final int mixed;

  private final int idle;

  /** The basis states, from 0, among which the inputs may be any orthonormal vectors. */
  private final int room;

  private Goal(Columns columns, int[] inputs, int blocks, int mixed) {
    this(columns, inputs, blocks, mixed, inputs.length);
  }

  private Goal(Columns columns, int[] inputs, int blocks, int mixed, int room) {
    this.room = room;
    this.columns = columns;
    this.inputs = inputs;
    this.blocks = blocks;
    this.mixed = mixed;
    idle = inputs.length / (blocks * mixed);
  }

  /** Returns the goal of making a state from zeros. Real and imaginary parts come in turn. */
  public static Goal state(double[] amplitudes) {
    return isometry(new int[] {0}, new double[][] {amplitudes});
  }

  /** Returns the goal of taking each of the basis states {@code inputs} to its column. */
  public static Goal isometry(int[] inputs, double[][] columns) {
    checkArgument(inputs.length == columns.length, "each input needs one column");
    int count = inputs.length;
    double[] entries = new double[count * columns[0].length];
    Arrays.setAll(entries, at -> columns[at / 2 % count][at / 2 / count * 2 + at % 2]);
    return new Goal(new Columns(entries, count), inputs.clone(), 1, 1);
  }

  /**
   * Returns the goal of making the columns from any states at all that have wire 0 in |0⟩. For r
   * columns on k wires that takes r·3<sup>k−2</sup> CX. A fit's rest means nothing then.
   */
  public static Goal fromZeroWire(double[][] columns) {
    int[] inputs = Blocks.range(0, columns.length);
    Columns all = isometry(inputs, columns).columns;
    return new Goal(all, inputs, 1, inputs.length, all.rows() / 3);
  }

  public static Goal unitary(ComplexMatrix matrix) {
    return new Goal(
        new Columns(matrix.toArray(), matrix.size()), Blocks.range(0, matrix.size()), 1, 1);
  }

  /** Returns this goal with a free phase for each input. */
  public Goal upToDiagonal() {
    return new Goal(columns, inputs, inputs.length, 1);
  }

  /**
   * Returns this goal with a free unitary on the leading digit, of so many values, of its inputs.
   */
  public Goal upToUnitary(int size) {
    checkArgument(inputs.length % size == 0, "%s does not divide %s", size, inputs.length);
    return new Goal(columns, inputs, 1, size);
  }

  /**
   * Returns the fewest entanglers that have as many parameters as a generic goal of this shape. It
   * takes the inputs for all the values of some wires, with the others at zero.
   */
  public int leastGates(Entangler entangler) {
    if (room > inputs.length) {
      return (equations() - inputs.length * inputs.length) / entangler.parameters();
    }
    int busy = digits(inputs.length);
    // Inputs that fill only part of a wire leave it one direction less than a unitary has.
    int partly = inputs.length % 3 == 2 ? 1 : 0;
    int first = Generators.ALL * busy - partly + 4 * (wires() - busy);
    int alsoFree = 2 * digits(blocks) + Math.min(mixed * mixed - 1, Generators.ALL * digits(mixed));
    int missing = equations() - blocks * mixed * mixed - first + Math.min(first, alsoFree);
    return Math.max(0, -Math.floorDiv(-missing, entangler.parameters()));
  }

  private static int digits(int values) {
    return values == 1 ? 0 : 1 + digits((values + 2) / 3);
  }

  int wires() {
    return digits(columns.rows());
  }

  int inputs() {
    return inputs.length;
  }

  /** Returns the real dimension of the space of such columns. */
  int equations() {
    return inputs.length * (2 * (columns.rows() - room) + inputs.length);
  }

  /** Returns the first row below the inputs that must vanish. */
  int room() {
    return room;
  }

  /**
   * Returns the basis in which to see an error, by {@link #order}. Where the inputs may be any
   * vectors, they are those nearest to the error's columns, which are turned to match.
   */
  Supplier<Columns> frame(double[] error) {
    if (room == inputs.length) {
      return () -> Columns.basis(order());
    }
    double[] nearest = new double[2 * room * room];
    for (int at = 0; at < 2 * room * inputs.length; at++) {
      int row = at / 2 / inputs.length;
      int column = at / 2 % inputs.length;
      nearest[2 * (column * room + row) + at % 2] = at % 2 == 0 ? error[at] : -error[at];
    }
    ComplexMatrix turn = GramSchmidt.ofRows(ComplexMatrix.of(nearest));
    double[] turned = turn.times(ComplexMatrix.of(nearest).adjoint()).toArray();
    for (int row = 0; row < room; row++) {
      System.arraycopy(turned, 2 * row * room, error, 2 * row * inputs.length, 2 * inputs.length);
    }
    ComplexMatrix rest = ComplexMatrix.identity(columns.rows() - room);
    return () -> new Columns(Blocks.sum(turn.adjoint(), rest).toArray(), columns.rows());
  }

  Columns columns() {
    return columns.copy();
  }

  /** Returns the matrix, if this is a unitary on two wires with only its phase free. */
  Optional<ComplexMatrix> gateOnTwoWires() {
    return idle == 9 && wires() == 2 && Permutations.isIdentity(inputs)
        ? Optional.of(columns.toMatrix())
        : Optional.empty();
  }

  /** Returns all the basis states, the inputs first. */
  int[] order() {
    return inputs.length == columns.rows()
        ? inputs
        : Ints.concat(inputs, Blocks.others(columns.rows(), inputs));
  }

  /** Returns the free unitary that is nearest to a matrix on the inputs. */
  ComplexMatrix nearestFree(double[] matrix) {
    int count = inputs.length;
    double[] free = new double[2 * count * count];
    for (int block = 0; block < blocks; block++) {
      double[] sum = new double[2 * mixed * mixed];
      for (int i = 0; i < sum.length; i++) {
        for (int x = 0; x < idle; x++) {
          sum[i] += matrix[2 * entry(block, i / 2, x) + i % 2];
        }
      }
      double[] unitary = unitaryFactor(sum);
      for (int i = 0; i < sum.length; i++) {
        for (int x = 0; x < idle; x++) {
          free[2 * entry(block, i / 2, x) + i % 2] = unitary[i];
        }
      }
    }
    return ComplexMatrix.of(free);
  }

  /** Returns some rows times the inverse of a free unitary. */
  double[] without(ComplexMatrix free, double[] rows) {
    int count = inputs.length;
    double[] product = new double[rows.length];
    for (int column = 0; column < count; column++) {
      int first = column - column / idle % mixed * idle;
      for (int k = first; k < first + mixed * idle; k += idle) {
        double re = free.re(column, k);
        double im = free.im(column, k);
        for (int row = 0; row < rows.length; row += 2 * count) {
          product[row + 2 * column] += re * rows[row + 2 * k] + im * rows[row + 2 * k + 1];
          product[row + 2 * column + 1] += re * rows[row + 2 * k + 1] - im * rows[row + 2 * k];
        }
      }
    }
    return product;
  }

  private double[] unitaryFactor(double[] matrix) {
    if (mixed > 1) {
      return Svd.of(ComplexMatrix.of(matrix)).unitaryFactor().toArray();
    }
    double norm = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]);
    return norm == 0 ? new double[] {1, 0} : new double[] {matrix[0] / norm, matrix[1] / norm};
  }

  /** Takes from a slope the part that the free unitary can make up for. */
  void dropFreePart(double[] slope) {
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < mixed * mixed; i++) {
        int from = entry(block, i, 0);
        int to = entry(block, i, idle - 1);
        double sum = 0;
        for (int at = from; at <= to; at += inputs.length + 1) {
          sum += slope[at];
        }
        for (int at = from; at <= to; at += inputs.length + 1) {
          slope[at] -= sum / idle;
        }
      }
    }
  }

  /** Returns where a matrix on the inputs has entry i of a block's unitary, for one idle value. */
  private int entry(int block, int i, int x) {
    int corner = block * mixed * idle + x;
    return (corner + i / mixed * idle) * inputs.length + corner + i % mixed * idle;
  }
}
