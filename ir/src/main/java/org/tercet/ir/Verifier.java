package org.tercet.ir;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.syntax.Words;
import org.tercet.ir.z3.Z3Matrix;

/**
 * The structural rules of the IR. Every operation and circuit passes through them as it is made, so
 * an invalid one never exists, and a pass that tries to make one fails on the spot.
 */
final class Verifier {

  private Verifier() {}

  static void checkQutrits(int qutrits) {
    if (qutrits < 1 || qutrits > Limits.WIRES) {
      throw new InputException(
          "a circuit has from 1 to "
              + Words.grouped(Limits.WIRES)
              + " qutrits, but got "
              + Words.grouped(qutrits));
    }
  }

  static void checkArguments(Gate gate, Gate.Arguments given) {
    if (gate.arguments() != given) {
      throw new InputException(
          gate + " takes " + describe(gate.arguments()) + ", but got " + describe(given));
    }
  }

  private static String describe(Gate.Arguments arguments) {
    return switch (arguments) {
      case NONE -> "no arguments";
      case ANGLE -> "an angle";
      case GADGET -> "an angle and a Weyl string";
      case PHASES -> "a table of phases";
      case MAP -> "a matrix over Z3";
      case MATRIX -> "a unitary matrix";
      case IMAGES -> "a table of whole numbers";
      case AMPLITUDES -> "a table of amplitudes";
      case CONTROLS -> "a gate and its controls";
    };
  }

  static void checkWires(Gate gate, int[] wires) {
    Shapes.checkArity(gate, wires.length);
    int[] sorted = wires;
    if (wires.length > 2) {
      sorted = wires.clone();
      Arrays.sort(sorted);
    }
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] < 0) {
        throw new InputException("wires count from 0, but " + gate + " got " + sorted[i]);
      } else if (i > 0 && sorted[i] == sorted[i - 1]) {
        throw new InputException(Shapes.repeatedWire(gate, sorted[i]));
      }
    }
  }

  static void checkDense(String what, int wires) {
    if (wires > Limits.UNITARY_WIRES) {
      throw new InputException(what + " on " + wires + " wires is too wide for a dense matrix");
    }
  }

  static void checkMap(Z3Matrix map, int wires) {
    Shapes.checkArgumentCount(Gate.LINEAR, wires, (long) map.rows() * map.columns());
    int rank = map.rank();
    if (rank < wires) {
      throw new InputException(
          "linear takes an invertible map, but this one is singular modulo 3: its rank is "
              + rank
              + " of "
              + wires);
    }
  }

  static void checkUnitary(ComplexMatrix matrix, int wires) {
    Shapes.checkArgumentCount(Gate.U, wires, 2L * matrix.size() * matrix.size());
    checkUnitarity(matrix.unitarityError());
  }

  static void checkUnitarity(double error) {
    if (!(error <= NearestUnitary.EXACT)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "u takes a unitary matrix, but this one is not unitary: times its adjoint, it is %.1e away from the identity",
              error));
    }
  }

  static void checkImages(int[] images, int wires) {
    Shapes.checkArgumentCount(Gate.PERMUTE, wires, images.length);
    String need = "permute takes each number from 0 to " + (images.length - 1) + " once, but got ";
    BitSet seen = new BitSet();
    for (int image : images) {
      if (image < 0 || image >= images.length) {
        throw new InputException(need + image);
      } else if (seen.get(image)) {
        throw new InputException(need + image + " twice");
      }
      seen.set(image);
    }
  }

  static void checkState(double[] amplitudes, int wires) {
    Shapes.checkArgumentCount(Gate.STATE, wires, amplitudes.length);
    double norm = Math.sqrt(Arrays.stream(amplitudes).map(part -> part * part).sum());
    if (!(Math.abs(norm - 1) <= NearestUnitary.EXACT)) {
      throw new InputException(
          "state takes a normalised vector, but this one has the norm " + Words.number(norm));
    }
  }

  static void checkControls(Operation body, List<Control> controls) {
    if (body.isFence() || body.gate() == Gate.STATE) {
      throw new InputException("a " + body.gate() + " cannot have controls");
    }
    Set<Integer> targets = Set.copyOf(Ints.asList(body.wires()));
    Set<Integer> seen = new HashSet<>();
    for (Control control : controls) {
      if (targets.contains(control.wire()) || !seen.add(control.wire())) {
        throw new InputException(
            Shapes.clashingControl(control.wire(), targets.contains(control.wire())));
      }
    }
  }

  static void checkWire(int wire, int qutrits) {
    if (wire < 0 || wire >= qutrits) {
      throw new InputException(Shapes.wireOutOfRange(wire, qutrits));
    }
  }

  /** Checks that a statement may use a wire, given the wires that were measured before it. */
  static void checkUse(String statement, int wire, int qutrits, BitSet measured) {
    checkWire(wire, qutrits);
    if (measured.get(wire)) {
      throw new InputException(
          statement
              + " acts on wire "
              + wire
              + " after its measurement, which must be its last operation");
    }
  }

  static void checkPermutation(String statement, int[] wires, int qutrits) {
    String need = statement + " lists each of the " + Words.count(qutrits, "wire") + " once, but ";
    if (wires.length != qutrits) {
      throw new InputException(need + "got " + wires.length);
    }
    BitSet seen = new BitSet();
    for (int wire : wires) {
      checkWire(wire, qutrits);
      if (seen.get(wire)) {
        throw new InputException(need + "got " + wire + " twice");
      }
      seen.set(wire);
    }
  }
}
