package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.z3.Z3Matrix;

/**
 * The start of a network, as one state of a {@link ParityBeam}. Immutable once it has been made.
 */
final class BeamState {
  /** Moves, the last first. States share their common past. */
  record Trail(int move, int length, @Nullable Trail before) {
    int[] toArray() {
      int[] moves = new int[length];
      for (Trail at = this; at != null && at.length > 0; at = at.before) {
        moves[at.length - 1] = at.move;
      }
      return moves;
    }
  }

  /** The parities that have not been shown. */
  final ScoredVectors parities;

  /** The rows of the map that is left. */
  final ScoredVectors rows;

  /** The columns of that map's inverse, on which a move acts the other way round. */
  final ScoredVectors columns;

  final Trail trail;
  final int paritiesLeft;

  /** The cost of the nearest parity, or 0 if none is left. */
  final int nearest;

  /** The moves since a parity was last shown. */
  final int idle;

  /** The sum of {@link #levels}, which grows least when gates fill the early layers. */
  final int levelSum;

  /** The sum of {@link GatherCosts#surcharge} over the trail. */
  final double surcharge;

  private final int[] levels;
  private final long basisHash;

  BeamState(Task task, GatherCosts costs, BeamWeights weights) {
    ScoredVectors.Scale rowScale =
        new ScoredVectors.Scale(costs, weights.rowScores(costs.limit()), !task.freeOutput());
    Z3Matrix inverse = task.map().inverse();
    parities =
        new ScoredVectors(
            task.parities(),
            new ScoredVectors.Scale(costs, weights.parityScores(costs.limit()), false));
    rows =
        new ScoredVectors(
            IntStream.range(0, task.wires()).mapToObj(task.map()::row).toList(), rowScale);
    columns =
        new ScoredVectors(
            IntStream.range(0, task.wires()).mapToObj(inverse::column).toList(), rowScale);
    trail = new Trail(0, 0, null);
    paritiesLeft = task.parities().size();
    nearest = paritiesLeft == 0 ? 0 : parities.nearest();
    idle = 0;
    levelSum = 0;
    surcharge = 0;
    levels = new int[task.wires()];
    basisHash = 0;
  }

  BeamState(BeamState before, int move, double dearer) {
    surcharge = before.surcharge + dearer;
    int control = Moves.control(move);
    int target = Moves.target(move);
    parities = before.paritiesLeft == 0 ? before.parities : new ScoredVectors(before.parities);
    int shown =
        before.paritiesLeft == 0 ? -1 : parities.add(target, control, !Moves.subtracts(move));
    if (shown >= 0) {
      parities.drop(shown);
    }
    rows = new ScoredVectors(before.rows);
    rows.add(target, control, !Moves.subtracts(move));
    columns = new ScoredVectors(before.columns);
    columns.add(control, target, Moves.subtracts(move));
    trail = new Trail(move, before.trail.length + 1, before.trail);
    paritiesLeft = before.paritiesLeft - (shown >= 0 ? 1 : 0);
    nearest = paritiesLeft == 0 ? 0 : parities.nearest();
    idle = shown >= 0 ? 0 : before.idle + 1;
    levelSum = before.levelSum + before.levelGrowth(control, target);
    levels = before.levels.clone();
    levels[control] = Math.max(levels[control], levels[target]) + 1;
    levels[target] = levels[control];
    basisHash = before.basisHashAfter(move);
  }

  /** Returns a number that falls with every gate which helps the nearest parity. */
  int stage() {
    return (paritiesLeft << 8) + nearest;
  }

  int mapScore() {
    return (int) (rows.score() + columns.score());
  }

  int depth() {
    return Ints.max(levels);
  }

  int levelGrowth(int control, int target) {
    return Math.abs(levels[control] - levels[target]) + 2;
  }

  /** Returns a hash of what the wires hold after a move, whatever their signs. */
  long basisHashAfter(int move) {
    BitPlanes held = columns.planes;
    int control = Moves.control(move);
    int target = Moves.target(move);
    long ones = held.ones(target, 0);
    long twos = held.twos(target, 0);
    long addedOnes = Moves.subtracts(move) ? held.twos(control, 0) : held.ones(control, 0);
    long addedTwos = held.nonzero(control, 0) ^ addedOnes;
    long mixed = (ones | addedTwos) ^ (twos | addedOnes);
    return basisHash
        - hash(target, ones, twos)
        + hash(target, (twos | addedTwos) ^ mixed, (ones | addedOnes) ^ mixed);
  }

  private static long hash(int wire, long ones, long twos) {
    return mix(
        mix(Math.min(ones, twos) + ((long) wire << GatherCosts.WIRES)) + Math.max(ones, twos));
  }

  static long mix(long value) {
    long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 32;
  }
}
