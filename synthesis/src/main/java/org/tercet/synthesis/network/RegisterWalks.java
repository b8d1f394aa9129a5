package org.tercet.synthesis.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.Parity;

/**
 * Runs a network on whole registers, and leaves their Gray walks open where that pays.
 *
 * <p>A register with the shear a holds d_0 and d_j + a·d_0 in place of its digits. A Gray walk
 * without its m − 1 closing steps ends on either other shear. Any other change of shear costs m − 1
 * CX, and so does a move between registers whose shears differ. So both ends of each move get a
 * shear, as spins of a Potts model, and annealing looks for few costly changes.
 */
final class RegisterWalks {
  private static final int NONE = -1;

  /** The work of trying new shears for one move, and a bound on the sweeps for few moves. */
  private static final int WORK_PER_FLIP = 60;

  private static final int MOST_SWEEPS = 20_000;

  /** The first and last temperature, in units of one costly change. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.12;

  private final int[] moves;
  private final RegisterGrouping registers;

  // Spins 2i and 2i + 1 are the control and target of move i. Then come the registers' last shears,
  // and one spin for all their first shears. Those stay 0.
  private final int[] shear;
  private final int[] previous;
  private final int[] next;

  /** For each spin, the wanted parity that its register holds just before it, if any. */
  private final int[] held;

  /** For each wanted parity, how often a register changes its shear while it holds it. */
  private final int[] changes;

  /** Takes moves that show each wanted parity of registers, and restore them up to signs. */
  RegisterWalks(int[] moves, Set<Parity> wanted, RegisterGrouping registers) {
    this.moves = moves;
    this.registers = registers;
    int size = registers.count();
    int spins = 2 * moves.length + size;
    shear = new int[spins + 1];
    previous = new int[spins];
    next = new int[spins + 1];
    held = new int[spins];
    changes = new int[wanted.size()];
    Map<Parity, Integer> index = new HashMap<>();
    wanted.forEach(parity -> index.put(parity, index.size()));
    int[] last = new int[size];
    Arrays.fill(last, spins);
    Z3Matrix rows = Z3Matrix.identity(size);
    for (int spin = 0; spin < spins; spin++) {
      int register = registerOf(spin);
      held[spin] = index.getOrDefault(Parity.of(rows.row(register)), NONE);
      previous[spin] = last[register];
      next[last[register]] = spin;
      last[register] = spin;
      if (isTarget(spin)) {
        Moves.apply(moves[spin / 2], rows);
      }
    }
  }

  private boolean isTarget(int spin) {
    return spin < 2 * moves.length && spin % 2 == 1;
  }

  private int registerOf(int spin) {
    if (spin >= 2 * moves.length) {
      return spin - 2 * moves.length;
    }
    return isTarget(spin) ? Moves.target(moves[spin / 2]) : Moves.control(moves[spin / 2]);
  }

  /** Returns the moves on wires. */
  int[] moves(Effort effort) {
    anneal(effort);
    IntStream.Builder out = IntStream.builder();
    boolean[] walked = new boolean[changes.length];
    for (int spin = 0; spin < held.length; spin++) {
      int register = registerOf(spin);
      int change = shear[spin] - shear[previous[spin]];
      int parity = held[spin];
      if (parity != NONE && !walked[parity] && (change != 0 || changes[parity] == 0)) {
        walked[parity] = true;
        int gained = change == 0 ? 1 : change;
        walk(register, gained, out);
        change -= gained;
      }
      spread(register, register, change, out);
      if (isTarget(spin)) {
        int control = registerOf(spin - 1);
        int power = Moves.power(moves[spin / 2]);
        for (int digit = 0; digit < registers.digits(); digit++) {
          add(registers.wire(control, digit), registers.wire(register, digit), power, out);
        }
        spread(control, register, power * (shear[spin] - shear[spin - 1]), out);
      }
    }
    return out.build().toArray();
  }

  /** Takes each digit through the modular Gray code of those below, with d_0 changing slowest. */
  private void walk(int register, int change, IntStream.Builder out) {
    for (int digit = 1, words = 3; digit < registers.digits(); digit++, words *= 3) {
      for (int word = 1; word < words; word++) {
        int control = digit - 1;
        for (int rest = word; rest % 3 == 0; rest /= 3) {
          control--;
        }
        add(registers.wire(register, control), registers.wire(register, digit), -change, out);
      }
    }
  }

  /** Adds a multiple of one register's first digit to the later digits of another, or its own. */
  private void spread(int from, int to, int power, IntStream.Builder out) {
    for (int digit = 1; digit < registers.digits(); digit++) {
      add(registers.wire(from, 0), registers.wire(to, digit), power, out);
    }
  }

  private static void add(int control, int target, int power, IntStream.Builder out) {
    if (power % 3 != 0) {
      out.add(Moves.of(control, target, Math.floorMod(power, 3) == 2));
    }
  }

  private void anneal(Effort effort) {
    SplittableRandom random = new SplittableRandom(effort.seed());
    long workPerSweep = WORK_PER_FLIP * (moves.length + 1L);
    long sweeps = Math.min(MOST_SWEEPS, effort.work() / workPerSweep);
    int[] best = shear.clone();
    int energy = 0;
    int least = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double odds = StrictMath.exp(-1 / (HOT + (COLD - HOT) * sweep / sweeps));
      for (int move = 0; move < moves.length; move++) {
        int control = shear[2 * move];
        int target = shear[2 * move + 1];
        int pair = random.nextInt(9);
        int rise = set(move, pair / 3, pair % 3);
        double chance = 1;
        for (int i = 0; i < rise; i++) {
          chance *= odds;
        }
        energy +=
            rise <= 0 || random.nextDouble() < chance ? rise : rise + set(move, control, target);
      }
      if (energy < least) {
        least = energy;
        best = shear.clone();
      }
    }
    for (int move = 0; move < moves.length; move++) {
      set(move, best[2 * move], best[2 * move + 1]);
    }
    effort.progress().accept(sweeps * workPerSweep);
  }

  /** Sets the shears of a move, and returns the rise in cost, in units of m − 1 CX. */
  private int set(int move, int control, int target) {
    int rise = (control != target ? 1 : 0) - (shear[2 * move] != shear[2 * move + 1] ? 1 : 0);
    return rise + set(2 * move, control) + set(2 * move + 1, target);
  }

  private int set(int spin, int value) {
    int old = shear[spin];
    shear[spin] = value;
    int before = shear[previous[spin]];
    int after = shear[next[spin]];
    return count(held[spin], (value != before ? 1 : 0) - (old != before ? 1 : 0))
        + count(held[next[spin]], (value != after ? 1 : 0) - (old != after ? 1 : 0));
  }

  /** One change comes with the walk. With none the walk must be closed, and more cost extra. */
  private int count(int parity, int more) {
    if (parity == NONE || more == 0) {
      return more;
    }
    int old = changes[parity];
    changes[parity] += more;
    return Math.abs(old + more - 1) - Math.abs(old - 1);
  }
}
