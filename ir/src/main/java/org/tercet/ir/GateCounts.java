package org.tercet.ir;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.syntax.Words;

/** What a circuit costs. Barriers count for nothing. */
public final class GateCounts {
  private final int gates;
  private final int cx;
  private final int ms;
  private final int ls;
  private final int unlowered;
  private final int depth;
  private final int pulses;

  private GateCounts(int gates, int cx, int ms, int ls, int unlowered, int depth, int pulses) {
    this.gates = gates;
    this.cx = cx;
    this.ms = ms;
    this.ls = ls;
    this.unlowered = unlowered;
    this.depth = depth;
    this.pulses = pulses;
  }

  /** Counts the gates of a list of operations. */
  public static GateCounts of(List<Operation> operations) {
    int gates = 0;
    int cx = 0;
    int ms = 0;
    int ls = 0;
    int unlowered = 0;
    int depth = 0;
    int pulses = 0;
    int[] level = new int[0];
    for (Operation op : operations) {
      gates += op.isFence() ? 0 : 1;
      pulses += op.isPulse() ? 1 : 0;
      if (op.isEntangling()) {
        if (op.isNative()) {
          cx++;
          ms += op.gate() == Gate.MS ? 1 : 0;
          ls += op.gate() == Gate.LS ? 1 : 0;
        } else {
          unlowered++;
        }
        int top = 0;
        for (int i = 0; i < op.arity(); i++) {
          level = Ints.ensureCapacity(level, op.wire(i) + 1, level.length);
          top = Math.max(top, level[op.wire(i)] + 1);
        }
        for (int i = 0; i < op.arity(); i++) {
          level[op.wire(i)] = top;
        }
        depth = Math.max(depth, top);
      }
    }
    return new GateCounts(gates, cx, ms, ls, unlowered, depth, pulses);
  }

  /** Returns the number of all gates. */
  public int gates() {
    return gates;
  }

  /** Returns the number of {@link Operation#isNative native} gates on two wires. */
  public int cx() {
    return cx;
  }

  /** Returns the number of other gates on several wires, whose cost in CX is not known yet. */
  public int unlowered() {
    return unlowered;
  }

  /** Returns the number of layers of gates on several wires. One-wire gates are free. */
  public int depth() {
    return depth;
  }

  /** Returns the number of gates on one wire that are not diagonal. */
  public int pulses() {
    return pulses;
  }

  /** Returns, for example, "12 CX, depth 9". */
  @Override
  public String toString() {
    List<String> kinds = new ArrayList<>();
    if (cx > ms + ls || cx == 0) {
      kinds.add(Words.grouped(cx - ms - ls) + " CX");
    }
    if (ms > 0) {
      kinds.add(Words.grouped(ms) + " MS");
    }
    if (ls > 0) {
      kinds.add(Words.grouped(ls) + " LS");
    }
    if (unlowered > 0) {
      kinds.add(Words.count(unlowered, "other multi-qutrit gate"));
    }
    return String.join(" and ", kinds) + ", depth " + Words.grouped(depth);
  }
}
