package org.tercet.synthesis.clifford;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/**
 * Makes a Clifford on inputs that have some wires in |0⟩. Only what becomes of those wires' Z
 * strings counts, and of the other wires' strings only up to those, which leaves far less to do.
 */
public final class StabiliserNetworks {
  /** The share of the work for the stabilisers, where other wires are left to solve. */
  private static final double STABILISER_SHARE = 0.6;

  private StabiliserNetworks() {}

  /**
   * Returns gates on the device's edges that equal Clifford gates on those inputs, phase included.
   * It gives up as soon as freeing the zero wires has taken more than {@code most} CX.
   */
  public static Optional<Fragment> synthesize(
      Fragment gates, BitSet zeros, CliffordGates known, Device device, int most, Effort effort) {
    int wires = device.size();
    RotationForm undoing = new RotationForm(gates.inverse(), wires, known);
    checkArgument(undoing.rotations().isEmpty(), "the gates must be Cliffords");
    Frame images = undoing.clifford;
    List<Move> moves =
        StabiliserBeam.search(
                zeros.stream().mapToObj(wire -> images.pullBack(wire, Letters.Z)).toList(),
                zeros,
                new Problem(undoing, device, false, WeylNetworks.distances(device, effort)),
                most,
                effort.times(zeros.cardinality() == wires ? 1 : STABILISER_SHARE))
            .orElse(null);
    if (moves == null) {
      return Optional.empty();
    }
    MoveWriter unwinding = new MoveWriter(wires);
    moves.forEach(unwinding::entangle);
    IntStream.range(0, wires).forEach(wire -> unwinding.undo(wire, Local.IDENTITY));
    Fragment rest =
        WeylNetworks.synthesize(
            left(images, zeros, moves), device, effort.times(1 - STABILISER_SHARE));
    Fragment made = Fragment.concat(List.of(Fragment.of(unwinding.gates), rest)).inverse();
    return Optional.of(matched(made, gates, zeros, known, wires));
  }

  /** Returns a Clifford that finishes undoing the gates on those inputs, after the moves. */
  private static Frame left(Frame images, BitSet zeros, List<Move> moves) {
    int wires = images.wires;
    byte[][] ofX = new byte[wires][];
    byte[][] ofZ = new byte[wires][];
    Arrays.setAll(ofX, wire -> images.pullBack(wire, Letters.X));
    Arrays.setAll(ofZ, wire -> images.pullBack(wire, Letters.Z));
    int[] freed = new int[wires];
    for (int wire = 0; wire < wires; wire++) {
      for (Move move : moves) {
        move.applyTo(ofX[wire]);
        move.applyTo(ofZ[wire]);
      }
      for (int at = 0; at < wires && zeros.get(wire); at++) {
        freed[at] = ofZ[wire][at] == 0 ? freed[at] : ofZ[wire][at];
      }
    }
    PrimitiveIterator.OfInt strays =
        IntStream.range(0, wires).filter(at -> freed[at] != 0 && !zeros.get(at)).iterator();
    for (int wire = 0; wire < wires; wire++) {
      if (zeros.get(wire)) {
        int root = freed[wire] != 0 ? wire : strays.nextInt();
        Local local = Local.shortest(one -> Letters.axis(one.ofZ()) == Letters.axis(freed[root]));
        ofX[wire] = Letters.single(wires, root, local.ofX());
        ofZ[wire] = Letters.single(wires, root, local.ofZ());
      }
      for (int at = 0; at < wires && !zeros.get(wire); at++) {
        ofX[wire][at] = freed[at] == 0 ? ofX[wire][at] : 0;
        ofZ[wire][at] = freed[at] == 0 ? ofZ[wire][at] : 0;
      }
    }
    return Frame.pullingBack(ofX, ofZ).orElseThrow();
  }

  /**
   * Adds the shift and the phase by which gates with the right strings still differ from their
   * goal.
   */
  private static Fragment matched(
      Fragment made, Fragment goal, BitSet zeros, CliffordGates known, int wires) {
    Function<Fragment, Frame> difference =
        gates ->
            new RotationForm(Fragment.concat(List.of(gates, goal.inverse())), wires, known)
                .clifford;
    byte[] shift = difference.apply(made).firstShift();
    List<Operation> gates = new ArrayList<>();
    for (int wire = 0; wire < wires; wire++) {
      int letter = Letters.plus(0, 2, shift[wire]);
      gates.addAll(Letters.gates(zeros.get(wire) ? letter - letter % 3 : letter, wire));
    }
    gates.addAll(made.operations());
    // What is left fixes those inputs, but for the determinant of its map of the zero wires.
    Frame left = difference.apply(Fragment.of(gates));
    Angle phase = new Frame(wires).phaseBeyond(left, 0);
    return new Fragment(
        gates, isOdd(left, zeros) ? phase.plus(phase.constant() > 0 ? -Math.PI : Math.PI) : phase);
  }

  /** Returns whether the determinant by which a frame maps the zero wires' Z strings is −1. */
  private static boolean isOdd(Frame frame, BitSet zeros) {
    byte[][] rows =
        zeros.stream().mapToObj(wire -> frame.pullBack(wire, Letters.Z)).toArray(byte[][]::new);
    boolean odd = false;
    for (int wire = zeros.nextSetBit(0), i = 0; wire >= 0; wire = zeros.nextSetBit(wire + 1), i++) {
      odd ^= rows[i][wire] == 0;
      checkState(LightStrings.pivot(rows, i, wire, Letters.X), "the zero wires are not kept");
      odd ^= rows[i][wire] != Letters.Z;
    }
    return odd;
  }
}
