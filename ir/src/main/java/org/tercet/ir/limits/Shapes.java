package org.tercet.ir.limits;

import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/** How many wires and numbers each gate takes. Readers ask before they build anything large. */
public final class Shapes {
  private Shapes() {}

  public static void checkArity(Gate gate, int wires) {
    int most =
        switch (gate.arguments()) {
          case PHASES, AMPLITUDES -> Limits.DIAGONAL_WIRES;
          case IMAGES -> Limits.PERMUTATION_WIRES;
          case MAP -> Limits.LINEAR_WIRES;
          case MATRIX -> Limits.UNITARY_WIRES;
          case NONE, ANGLE, GADGET, CONTROLS -> Limits.WIRES;
        };
    if (gate.arity() != 0 && wires != gate.arity()) {
      throw new InputException(
          gate + " takes " + Words.count(gate.arity(), "wire") + ", but got " + wires);
    } else if (wires == 0) {
      throw new InputException(gate + " takes at least one wire, but got none");
    } else if (wires > most) {
      throw new InputException(
          gate + " is limited to " + Words.count(most, "wire") + ", but got " + wires);
    }
  }

  public static void checkArgumentCount(Gate gate, int wires, long numbers) {
    checkArity(gate, wires);
    long needed =
        switch (gate.arguments()) {
          case NONE, CONTROLS -> 0;
          case ANGLE, GADGET -> 1;
          case PHASES, IMAGES -> Trits.states(wires);
          case AMPLITUDES -> 2L * Trits.states(wires);
          case MAP -> (long) wires * wires;
          case MATRIX -> 2L * Trits.states(2 * wires);
        };
    if (numbers != needed) {
      String need =
          needed == 0
              ? " takes no arguments"
              : needed == 1 && gate != Gate.LINEAR
                  ? " takes one angle, in parentheses"
                  : " on "
                      + Words.count(wires, "wire")
                      + " takes "
                      + Words.count(needed, gate == Gate.DIAG ? "phase" : "number");
      throw new InputException(
          gate
              + need
              + ", but got "
              + (numbers == 0 ? "none" : Words.grouped(numbers))
              + (2 * numbers == needed && (gate == Gate.U || gate == Gate.STATE)
                  ? "; each entry is two numbers, its real and its imaginary part"
                  : ""));
    }
  }

  /** Returns the length of the longest argument list that a gate can have. */
  public static int mostArguments(Gate gate) {
    return switch (gate.arguments()) {
      case MAP -> Limits.LINEAR_WIRES * Limits.LINEAR_WIRES;
      case MATRIX -> 2 * Trits.states(2 * Limits.UNITARY_WIRES);
      case AMPLITUDES -> 2 * Trits.states(Limits.DIAGONAL_WIRES);
      case IMAGES -> Trits.states(Limits.PERMUTATION_WIRES);
      case NONE, ANGLE, GADGET, PHASES, CONTROLS -> Trits.states(Limits.DIAGONAL_WIRES);
    };
  }

  public static String repeatedWire(Gate gate, int wire) {
    return gate
        + " takes "
        + (gate.arity() == 2 ? "two " : "")
        + "different wires, but got "
        + wire
        + " twice";
  }

  public static String clashingControl(int wire, boolean isTarget) {
    return isTarget
        ? "wire " + wire + " is both a control and a target"
        : "wire " + wire + " is a control twice; for either of two levels, write " + wire + "=1|2";
  }

  public static String wireOutOfRange(int wire, int qutrits) {
    return "wire "
        + wire
        + " is out of range: the circuit has "
        + Words.count(qutrits, "qutrit")
        + ", numbered from 0";
  }

  /** Words the warning about an operation that has {@link Operation#digits}. */
  public static String fewDigits(Operation op) {
    boolean isState = op.gate() == Gate.STATE;
    return "this %s has few digits, and is known only to %s; the nearest %s is used, for it and any later one"
        .formatted(
            isState ? "state" : "matrix",
            Words.atMost(op.digits().orElseThrow().uncertainty()),
            isState ? "unit vector" : "unitary");
  }
}
