package org.tercet.synthesis.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Beam search over single CX gates, for a whole {@link Task}.
 *
 * <p>A state scores a concave sum of the costs of gathering each parity that is left, and each row
 * of the remaining map and column of its inverse; see {@link BeamWeights}. Nothing is uncomputed
 * unless that pays, as in ParitySynth (Vandaele, Martiel and Goubault de Brugière,
 * arXiv:2104.00934). It always shows every parity, but it may get stuck on the map. A level takes
 * O(width · edges · (parities + wires)) look-ups.
 */
final class ParityBeam {
  /** Bounds the successors of one state, which keeps the beam varied and its sort short. */
  private static final int SUCCESSORS = 8;

  /** After this many moves that show nothing, only the nearest parities may be helped. */
  private static final int IDLE_MOVES = 12;

  /** The search is stuck on the map after this many levels that bring it no nearer. */
  private static final int PATIENCE = 8;

  /** Fewer states than this are not worth sharing out between threads. */
  private static final int LEAST_PARALLEL = 64;

  /** The low bits of a sort key, which say where its successor is stored. */
  private static final int PLACE_BITS = 24;

  /** The work of starting, of each entry of the task, and of copying a state. */
  private static final long WORK_OF_SETUP = 20_000;

  private static final long WORK_PER_ENTRY = 100;
  private static final long WORK_PER_STATE = 1200;

  /** More than any one gate can gain. */
  private static final int LAST_RESORT = 64 * BeamWeights.UNIT;

  /** What it adds to a score that a trail has spent one more typical gate on poor edges. */
  private static final double SURCHARGE_WEIGHT = BeamWeights.UNIT;

  private static final Comparator<BeamState> NEAREST_FIRST =
      Comparator.comparingInt(BeamState::mapScore)
          .thenComparingDouble(state -> state.trail.length() + state.surcharge)
          .thenComparingInt(BeamState::depth);

  /**
   * What a search found.
   *
   * @param moves show every parity; empty if the limit came first
   * @param solved whether they also make the map
   */
  record Outcome(Optional<int[]> moves, boolean solved, long work) {}

  private final GatherCosts costs;
  private final BeamWeights weights;
  private final int width;
  private final long seed;
  private final LongConsumer progress;
  private final long wires;

  ParityBeam(GatherCosts costs, BeamWeights weights, int width, long seed, LongConsumer progress) {
    this(costs, weights, width, seed, progress, (1L << costs.wires()) - 1);
  }

  private ParityBeam(
      GatherCosts costs,
      BeamWeights weights,
      int width,
      long seed,
      LongConsumer progress,
      long wires) {
    this.wires = wires;
    this.costs = costs;
    this.weights = weights;
    this.width = width;
    this.seed = seed;
    this.progress = progress;
  }

  /** Returns the greatest width whose states fit in some tens of megabytes. */
  static int widest(Task task) {
    return 50_000_000 / (600 + 64 * task.wires() + (9 + task.wires() / 4) * task.parities().size());
  }

  /** Returns a beam that leaves other wires alone, unless a parity needs them. */
  ParityBeam within(long mask) {
    return new ParityBeam(costs, weights, width, seed, progress, mask);
  }

  /** Searches among networks of at most {@code limit} moves. */
  Outcome solve(Task task, int limit) {
    return run(task, limit, true);
  }

  /** Does the same, but stops once the parities have been shown. */
  Optional<int[]> show(Task task, int limit) {
    return run(task, limit, false).moves();
  }

  private Outcome run(Task task, int limit, boolean withMap) {
    BeamState[] states = {new BeamState(task, costs, weights)};
    BeamState nearest = null;
    long work =
        WORK_OF_SETUP + WORK_PER_ENTRY * task.wires() * (task.wires() + task.parities().size());
    progress.accept(work);
    for (int stuck = 0; states.length > 0 && stuck < PATIENCE; ) {
      stuck += states[0].paritiesLeft == 0 ? 1 : 0;
      for (BeamState state : states) {
        if (state.paritiesLeft == 0
            && (nearest == null || NEAREST_FIRST.compare(state, nearest) < 0)) {
          nearest = state;
          stuck = 0;
        }
      }
      if (nearest != null && (nearest.mapScore() == 0 || !withMap)) {
        break;
      }
      int stage =
          weights.inStages()
              ? Arrays.stream(states).mapToInt(BeamState::stage).max().orElseThrow()
              : 0;
      Level level =
          new Level(
              Arrays.stream(states)
                  .filter(state -> state.stage() >= stage)
                  .toArray(BeamState[]::new),
              limit);
      states =
          Stream.concat(
                  Arrays.stream(level.next()),
                  Arrays.stream(states).filter(state -> state.stage() < stage))
              .toArray(BeamState[]::new);
      work += level.work();
      progress.accept(level.work());
    }
    return new Outcome(
        Optional.ofNullable(nearest).map(state -> state.trail.toArray()),
        nearest != null && nearest.mapScore() == 0,
        work);
  }

  /** The successors of states that have the same number of moves, or are at the same stage. */
  private final class Level {
    private final BeamState[] states;
    private final int limit;
    private final double mapWeight;
    private final double levelWeight;
    private final int shortest;

    /** For each successor, its score above its place in these arrays. */
    private final long[] keys;

    private final int[] moves;
    private final long[] hashes;
    private final long[] lookups;

    Level(BeamState[] states, int limit) {
      this.states = states;
      this.limit = limit;
      mapWeight = weights.mapWeightAt(states[0].paritiesLeft);
      levelWeight = BeamWeights.UNIT * weights.depthWeight();
      shortest = Arrays.stream(states).mapToInt(state -> state.trail.length()).min().orElseThrow();
      keys = new long[states.length * SUCCESSORS];
      Arrays.fill(keys, Long.MAX_VALUE);
      moves = new int[keys.length];
      hashes = new long[keys.length];
      lookups = new long[states.length];
    }

    long work() {
      return Arrays.stream(lookups).sum() * costs.lookupWork() + WORK_PER_STATE * states.length;
    }

    BeamState[] next() {
      forEach(states.length, this::expand);
      Arrays.sort(keys);
      int[] chosen = new int[Math.min(width, keys.length)];
      int count = 0;
      Set<Long> seen = new HashSet<>(2 * chosen.length);
      for (int i = 0; count < chosen.length && i < keys.length && keys[i] != Long.MAX_VALUE; i++) {
        int place = place(keys[i]);
        if (seen.add(hashes[place])) {
          chosen[count++] = place;
        }
      }
      BeamState[] next = new BeamState[count];
      forEach(
          count,
          i ->
              next[i] =
                  new BeamState(
                      states[chosen[i] / SUCCESSORS],
                      moves[chosen[i]],
                      costs.surcharge(moves[chosen[i]])));
      return next;
    }

    private void expand(int index) {
      BeamState state = states[index];
      if (state.trail.length() + Math.max(1, state.paritiesLeft) > limit) {
        return;
      }
      long[] steps =
          state.paritiesLeft == 0
                  || (weights.slack() == BeamWeights.ANY_GATE && state.idle < IDLE_MOVES)
              ? everyStep()
              : state.parities.helpfulSteps(
                  state.nearest + (state.idle < IDLE_MOVES ? Math.max(0, weights.slack()) : 0));
      Change parities = new Change();
      Change map = new Change();
      int gates = 0;
      for (int control = 0; control < costs.wires(); control++) {
        long adding = steps[2 * control + 1];
        long subtracting = steps[2 * control];
        for (long rest = adding | subtracting; rest != 0; rest &= rest - 1) {
          int target = Long.numberOfTrailingZeros(rest);
          boolean adds = (adding >>> target & 1) != 0;
          boolean subtracts = (subtracting >>> target & 1) != 0;
          // A move changes a parity's entry at its control, and with the opposite sign.
          parities.reset(state.parities.score());
          parities.include(state.parities, target, control, true, adds, subtracts);
          map.reset(state.mapScore());
          map.include(state.rows, target, control, true, adds, subtracts);
          map.include(state.columns, control, target, false, adds, subtracts);
          if (adds) {
            offer(index, Moves.of(control, target, false), parities.adding, map.adding);
          }
          if (subtracts) {
            offer(index, Moves.of(control, target, true), parities.subtracting, map.subtracting);
          }
          gates++;
        }
      }
      lookups[index] = parities.lookups + map.lookups + 24L * gates + 2L * state.paritiesLeft;
    }

    private long[] everyStep() {
      long[] steps = new long[2 * costs.wires()];
      Arrays.setAll(steps, i -> (wires >>> (i / 2) & 1) == 0 ? 0 : costs.neighbors(i / 2) & wires);
      return steps;
    }

    /** Keeps a successor if it is among the best of its state. */
    private void offer(int index, int move, long parityScore, long mapScore) {
      BeamState state = states[index];
      // A gate that would merge with the one before it is a last resort.
      boolean merges = state.idle > 0 && (state.trail.move() | 1) == (move | 1);
      int levels = state.levelSum + state.levelGrowth(Moves.control(move), Moves.target(move));
      long score =
          (long)
                  (judge(state, parityScore)
                      + mapWeight * mapScore
                      + levelWeight * levels
                      + SURCHARGE_WEIGHT * (state.surcharge + costs.surcharge(move)))
              + (merges ? LAST_RESORT : 0);
      int first = index * SUCCESSORS;
      int at = first + SUCCESSORS - 1;
      if (score > keys[at] >> (PLACE_BITS + 8)) {
        return;
      }
      long hash = BeamState.mix(state.basisHashAfter(move) + parityScore + seed);
      int place = keys[at] == Long.MAX_VALUE ? freePlace(first) : place(keys[at]);
      long key = (score << 8 | (hash >>> 56)) << PLACE_BITS | place;
      if (key > keys[at]) {
        return;
      }
      for (; at > first && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
      }
      keys[at] = key;
      moves[place] = move;
      hashes[place] = hash;
    }

    /** In stages, all states are as far from their nearest parity, so the others decide. */
    private double judge(BeamState state, long parityScore) {
      if (!weights.inStages()) {
        return weights.judge(parityScore);
      }
      long others = parityScore - state.parities.scoreOf(Math.max(0, state.nearest - 1));
      return weights.judge(Math.max(0, others))
          + BeamWeights.UNIT * weights.reward() * (state.trail.length() - shortest);
    }

    private int freePlace(int first) {
      int place = first;
      while (keys[place] != Long.MAX_VALUE) {
        place++;
      }
      return place;
    }
  }

  /** A score after each of the two gates on one ordered pair of wires. */
  private static final class Change {
    long adding;
    long subtracting;
    int lookups;

    void reset(long score) {
      adding = score;
      subtracting = score;
    }

    void include(
        ScoredVectors tally, int from, int to, boolean opposite, boolean adds, boolean subtracts) {
      BitPlanes planes = tally.planes;
      for (int word = 0; word < planes.words(); word++) {
        long filled = planes.filled(from, to, word);
        long byAdding = adds ? planes.cancelled(from, to, opposite, word) : 0;
        long bySubtracting = subtracts ? planes.cancelled(from, to, !opposite, word) : 0;
        long shared = tally.change(word, filled, to);
        adding += shared + tally.change(word, byAdding, to);
        subtracting += shared + tally.change(word, bySubtracting, to);
        lookups += 4 + Long.bitCount(filled | byAdding | bySubtracting);
      }
    }
  }

  private static int place(long key) {
    return (int) key & ((1 << PLACE_BITS) - 1);
  }

  private static void forEach(int count, IntConsumer action) {
    IntStream indices = IntStream.range(0, count);
    (count >= LEAST_PARALLEL ? indices.parallel() : indices).forEach(action);
  }
}
