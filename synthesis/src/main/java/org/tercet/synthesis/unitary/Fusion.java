package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/**
 * Shortens the runs of constant one-wire gates, in linear time and with the global phase exact.
 *
 * <p>Diagonals move through controls and shifts through targets where that joins two runs, and
 * {@code x12} gates are gathered. No gate is added on several wires, and none that superposes
 * levels where there was none. A gate with a parameter is never fused, but others move past it.
 */
public final class Fusion {
  /** What stands in the place of each operation. A run stands in the place of its first gate. */
  private final List<List<Operation>> places;

  private final ShortForms forms;
  private double phase;

  private Fusion(List<Operation> operations, int qutrits, ErrorBudget budget) {
    forms = new ShortForms(budget);
    places = new ArrayList<>(Collections.nCopies(operations.size(), List.of()));
    Wire[] wires = new Wire[qutrits];
    Arrays.setAll(wires, Wire::new);
    for (int place = 0; place < operations.size(); place++) {
      Operation op = operations.get(place);
      if (op.arity() == 1 && !op.isFence() && !op.isSymbolic()) {
        wires[op.wire(0)].extendRun(op, place);
      } else {
        places.set(place, List.of(op));
        for (int i = 0; i < op.arity(); i++) {
          wires[op.wire(i)].pass(op.basis(op.wire(i)));
        }
      }
    }
    for (Wire wire : wires) {
      wire.endRun();
    }
  }

  /** Returns an equal circuit with fewer gates, or else the circuit itself. */
  public static Circuit fuse(Circuit circuit, ErrorBudget budget) {
    List<Operation> given = circuit.operations();
    Fragment best = new Fusion(given, circuit.qutrits(), budget).result();
    List<Operation> gathered = Negations.gather(best.operations(), circuit.qutrits());
    if (gathered.size() < best.operations().size()) {
      Fragment again = new Fusion(gathered, circuit.qutrits(), budget).result();
      best = new Fragment(again.operations(), again.phase().plus(best.phase()));
    }
    return best.operations().size() < given.size()
        ? circuit.emptyCopy().addAll(best.operations()).phase(best.phase()).build()
        : circuit;
  }

  private Fragment result() {
    return new Fragment(places.stream().flatMap(List::stream).toList(), Angle.of(phase));
  }

  private void put(int place, Fragment run) {
    places.set(place, run.operations());
    phase = ShortForms.wrap(phase + run.phase().value());
  }

  /** One wire's open run, and the finished run before it. */
  private final class Wire {
    private final int wire;
    private final List<Operation> open = new ArrayList<>();
    private int openPlace;
    private int finishedPlace;

    /** The basis that everything since the finished run keeps. */
    private Basis between = Basis.NONE;

    Wire(int wire) {
      this.wire = wire;
    }

    void extendRun(Operation op, int place) {
      openPlace = open.isEmpty() ? place : openPlace;
      open.add(op);
    }

    void pass(Basis basis) {
      endRun();
      between = between.and(basis);
    }

    void endRun() {
      if (open.isEmpty()) {
        return;
      }
      put(openPlace, forms.of(List.copyOf(open)));
      open.clear();
      if (between != Basis.ANY && between != Basis.NONE && !places.get(openPlace).isEmpty()) {
        join(between);
      }
      if (!places.get(openPlace).isEmpty()) {
        finishedPlace = openPlace;
        between = Basis.ANY;
      }
    }

    /** Moves the gates that can cross the gap all forward or all back, whichever saves more. */
    private void join(Basis basis) {
      List<Operation> early = places.get(finishedPlace);
      List<Operation> both = Stream.concat(early.stream(), places.get(openPlace).stream()).toList();
      int from = early.size();
      while (from > 0 && both.get(from - 1).basis(wire) == basis) {
        from--;
      }
      int to = early.size();
      while (to < both.size() && both.get(to).basis(wire) == basis) {
        to++;
      }
      Fragment first = Fragment.of(early);
      Fragment second = Fragment.of(places.get(openPlace));
      // A tie goes forward, where the gates may yet meet others.
      for (int cut : new int[] {to, from}) {
        if (cut != early.size()) {
          Fragment before = forms.of(both.subList(0, cut));
          Fragment after = forms.of(both.subList(cut, both.size()));
          if (length(before, after) < length(first, second) + (cut == from ? 1 : 0)) {
            first = before;
            second = after;
          }
        }
      }
      put(finishedPlace, first);
      put(openPlace, second);
    }
  }

  private static int length(Fragment first, Fragment second) {
    return first.operations().size() + second.operations().size();
  }
}
