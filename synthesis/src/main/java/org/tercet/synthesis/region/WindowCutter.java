package org.tercet.synthesis.region;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Basis;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;

/**
 * Cuts a circuit into windows: stretches of CX and chosen one-wire gates on a few connected wires.
 *
 * <p>A window starts at a CX, picks its wires at random among those that come next, and draws later
 * gates forward through those that they commute with. Each look is bounded, so a cut is linear.
 */
final class WindowCutter {

  /** How many operations a window looks past its start, which keeps a cut linear. */
  private static final int REACH = 200;

  /** Consecutive operations of the new order. Those between windows have no wires. */
  record Window(List<Operation> operations, int[] wires) {}

  private final List<Operation> operations;
  private final Predicate<Operation> member;
  private final Device device;
  private final SplittableRandom random;
  private final int[][] onWire;
  private final BitSet taken = new BitSet();

  WindowCutter(
      List<Operation> operations,
      Predicate<Operation> member,
      Device device,
      SplittableRandom random) {
    this.member = member;
    this.operations = operations;
    this.device = device;
    this.random = random;
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(device.size()).toList();
    for (int index = 0; index < operations.size(); index++) {
      for (int wire : operations.get(index).wires()) {
        lists.get(wire).add(index);
      }
    }
    onWire = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  List<Window> cut(int width) {
    List<Window> windows = new ArrayList<>();
    for (int index = 0; index < operations.size(); index = taken.nextClearBit(index + 1)) {
      // Passing some starts by moves the windows' borders from one cut to the next.
      if (fits(operations.get(index)) && random.nextInt(3) > 0) {
        windows.add(gather(index, chooseWires(index, width)));
      } else {
        windows.add(new Window(List.of(operations.get(index)), new int[0]));
      }
    }
    return windows;
  }

  private boolean fits(Operation op) {
    return op.isCx() && device.areAdjacent(op.wire(0), op.wire(1));
  }

  private int positionFrom(int wire, int index) {
    int found = Arrays.binarySearch(onWire[wire], index);
    return found >= 0 ? found : -found - 1;
  }

  private int[] chooseWires(int start, int width) {
    List<Integer> wires = new ArrayList<>(Ints.asList(operations.get(start).wires()));
    for (int tries = 0; tries < 8 * width && wires.size() < width; tries++) {
      int wire = wires.get(random.nextInt(wires.size()));
      int position = positionFrom(wire, start) + random.nextInt(2 + tries / 2);
      Operation op = position < onWire[wire].length ? operations.get(onWire[wire][position]) : null;
      if (op != null && fits(op) && !wires.contains(op.wire(0) + op.wire(1) - wire)) {
        wires.add(op.wire(0) + op.wire(1) - wire);
      }
    }
    return Ints.toArray(wires);
  }

  private Window gather(int start, int[] wires) {
    List<Operation> gathered = new ArrayList<>();
    int[] position = Arrays.stream(wires).map(wire -> positionFrom(wire, start)).toArray();
    // The basis that the gates left behind keep on each wire.
    Basis[] passed = new Basis[wires.length];
    Arrays.fill(passed, Basis.ANY);
    for (int step = 0; step < REACH; step++) {
      int index = Integer.MAX_VALUE;
      for (int i = 0; i < wires.length; i++) {
        if (passed[i] != Basis.NONE && position[i] < onWire[wires[i]].length) {
          index = Math.min(index, onWire[wires[i]][position[i]]);
        }
      }
      if (index == Integer.MAX_VALUE) {
        break;
      }
      Operation op = operations.get(index);
      if (!taken.get(index) && mayJoin(op, wires, passed)) {
        taken.set(index);
        gathered.add(op);
      }
      for (int i = 0; i < wires.length; i++) {
        if (position[i] < onWire[wires[i]].length && onWire[wires[i]][position[i]] == index) {
          position[i]++;
          passed[i] = taken.get(index) ? passed[i] : passed[i].and(op.basis(wires[i]));
        }
      }
    }
    return new Window(gathered, wires);
  }

  private boolean mayJoin(Operation op, int[] wires, Basis[] passed) {
    if (!(op.arity() == 1 ? member.test(op) : fits(op))) {
      return false;
    }
    for (int wire : op.wires()) {
      int i = Ints.indexOf(wires, wire);
      if (i < 0 || !op.basis(wire).commutesWith(passed[i])) {
        return false;
      }
    }
    return true;
  }
}
