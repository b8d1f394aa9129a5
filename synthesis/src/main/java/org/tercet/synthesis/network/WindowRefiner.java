package org.tercet.synthesis.network;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/**
 * Improves a finished network piece by piece. A round reorders gates that commute, cuts the network
 * into windows, and searches each again, from either end, with the parities that it must show. A
 * new window that is just as good is taken too, so that later rounds see other neighbourhoods.
 */
final class WindowRefiner {

  /** The gates in a window: enough to save one, and few enough for a beam to see through. */
  private static final int SHORTEST = 10;

  private static final int LONGEST = 40;

  /** The work of a round for each move and parity, and of one state in a window's beam. */
  private static final long WORK_PER_MOVE = 2000;

  private static final long WORK_PER_PARITY = 500;
  private static final long WORK_PER_BEAM_STATE = 30_000;

  private record Window(int[] moves, Task task, long seed) {}

  /** Moves for a window, the wires that they leave negated, and the work that they took. */
  private record Result(int[] moves, boolean[] negated, long work) {}

  private final Task task;
  private final Device device;
  private final GatherCosts costs;
  private final Effort effort;
  private final SplittableRandom random;
  private long spent;

  WindowRefiner(Task task, Device device, GatherCosts costs, Effort effort) {
    this.task = task;
    this.device = device;
    this.costs = costs;
    this.effort = effort;
    random = new SplittableRandom(effort.seed());
  }

  /** Returns a solution that is no worse, and stops early at {@code enough} moves. */
  int[] improve(int[] start, int enough) {
    int[] best = start;
    int[] current = start;
    Cost least = price(best);
    while (spent < effort.work() && best.length > enough) {
      current = round(current);
      Cost cost = price(current);
      if (cost.compareTo(least) <= 0) {
        least = cost;
        best = current;
      } else if (effort.model().ranksByDepth()
          && Moves.depth(current, task.wires()) > Moves.depth(best, task.wires()) + 1) {
        current = best;
      }
    }
    return best;
  }

  private Cost price(int[] moves) {
    return Moves.price(moves, device, effort.model());
  }

  private int[] round(int[] moves) {
    int length =
        (int) (SHORTEST * StrictMath.pow((double) LONGEST / SHORTEST, random.nextDouble()));
    long widening = Math.max(1, (long) Math.sqrt(effort.work() / (4e6 * moves.length)));
    long fitting = (effort.work() - spent) / (WORK_PER_BEAM_STATE * moves.length);
    int width = (int) Math.max(2, Math.min(fitting, length * widening));
    List<Result> results =
        windows(cut(moves, length)).parallelStream().map(window -> search(window, width)).toList();
    long overhead = WORK_PER_MOVE * moves.length + WORK_PER_PARITY * task.parities().size();
    effort.progress().accept(overhead);
    spent += overhead;
    boolean[] negated = new boolean[task.wires()];
    IntStream.Builder joined = IntStream.builder();
    for (Result result : results) {
      Arrays.stream(result.moves).forEach(move -> joined.add(Moves.between(negated, move)));
      for (int wire = 0; wire < negated.length; wire++) {
        negated[wire] ^= result.negated[wire];
      }
      spent += result.work;
    }
    return joined.build().toArray();
  }

  /** Cuts a network into runs of about this length, each on as few wires as its order allows. */
  private List<int[]> cut(int[] moves, int length) {
    boolean backwards = random.nextBoolean();
    int[] source = backwards ? Moves.inverse(moves) : moves;
    ReadyGates ready = new ReadyGates(source, task.wires());
    List<int[]> runs = new ArrayList<>();
    for (int left = moves.length; left > 0; ) {
      int[] run = new int[Math.min(left, runs.isEmpty() ? 1 + random.nextInt(length) : length)];
      long used = 0;
      for (int i = 0; i < run.length; i++) {
        run[i] = ready.takeNear(used, random);
        used |= Moves.wires(run[i]);
      }
      runs.add(run);
      left -= run.length;
    }
    return backwards ? Lists.reverse(runs).stream().map(Moves::inverse).toList() : runs;
  }

  /** Gives each parity to one of the runs that show it. */
  private List<Window> windows(List<int[]> runs) {
    int wires = task.wires();
    Map<Z3Vector, List<int[]>> showings = new HashMap<>();
    task.parities().forEach(parity -> showings.put(parity, new ArrayList<>(1)));
    List<List<Z3Vector>> localRows = new ArrayList<>();
    List<Z3Matrix> maps = new ArrayList<>();
    Z3Matrix rows = Z3Matrix.identity(wires);
    for (int[] run : runs) {
      Z3Matrix local = Z3Matrix.identity(wires);
      List<Z3Vector> held = new ArrayList<>();
      for (int move : run) {
        Moves.apply(move, rows);
        Moves.apply(move, local);
        List<int[]> places = showings.get(Task.unsigned(rows.row(Moves.target(move))));
        if (places != null) {
          places.add(new int[] {maps.size(), held.size()});
          held.add(local.row(Moves.target(move)));
        }
      }
      localRows.add(held);
      maps.add(local);
    }
    List<List<Z3Vector>> owned =
        runs.stream().<List<Z3Vector>>map(run -> new ArrayList<>()).toList();
    for (Z3Vector parity : task.parities()) {
      List<int[]> places = requireNonNull(showings.get(parity));
      int[] place = places.get(random.nextInt(places.size()));
      owned.get(place[0]).add(localRows.get(place[0]).get(place[1]));
    }
    List<Window> windows = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      boolean free = task.freeOutput() && i == runs.size() - 1;
      windows.add(
          new Window(
              runs.get(i), Task.of(owned.get(i).stream(), maps.get(i), free), random.nextLong()));
    }
    return windows;
  }

  private Result search(Window window, int width) {
    SplittableRandom choices = new SplittableRandom(window.seed);
    boolean backwards = !window.task.freeOutput() && choices.nextBoolean();
    BeamWeights weights = BeamWeights.forWindows(effort.model()).varied(choices, 1);
    long used = Arrays.stream(window.moves).mapToLong(Moves::wires).reduce(0, (a, b) -> a | b);
    // Unless gates are all that counts, one more may pay, and one fewer may not.
    boolean byCount = effort.model().ranksByGateCount();
    ParityBeam.Outcome outcome =
        new ParityBeam(costs, weights, width, window.seed, effort.progress())
            .within(used)
            .solve(
                backwards ? window.task.reversed() : window.task,
                window.moves.length + (byCount ? 0 : 1));
    if (!outcome.solved()) {
      return new Result(window.moves, new boolean[task.wires()], outcome.work());
    }
    int[] found = outcome.moves().orElseThrow();
    int[] moves = backwards ? window.task.fromReversed(found) : found;
    if (!byCount && price(moves).compareTo(price(window.moves)) > 0) {
      return new Result(window.moves, new boolean[task.wires()], outcome.work());
    }
    return new Result(moves, Task.negatedWires(window.task.residue(moves)), outcome.work());
  }
}
