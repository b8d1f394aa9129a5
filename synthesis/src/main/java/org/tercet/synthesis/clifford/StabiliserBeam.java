package org.tercet.synthesis.clifford;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.routing.search.Effort;

/**
 * Finds moves that take commuting strings to single wires, where any product of them will do.
 *
 * <p>Each step of the beam frees one wire: it takes a light product to that wire, by the moves that
 * also lighten the other light ones. There are at most as many moves as the lightest products
 * weigh.
 */
final class StabiliserBeam {
  /** The light products that the moves look ahead to. */
  private static final int POOL = 40;

  /** The tries that each state of the beam gets, on its lightest products. */
  private static final int TRIES = 4;

  /** How much less a product counts for each further CX that it costs. */
  private static final double FALL = 0.35;

  /** The CX that a state is taken to gain if all its products are one CX lighter. */
  private static final double LOOKAHEAD = 1.5;

  /** What freeing a wire costs that did not start in |0⟩: about a swap. */
  private static final int WRONG_WIRE_COST = 3;

  /**
   * Some moves, and what they leave.
   *
   * @param pool light products of the generators
   * @param spent the moves, with what the freed wires will cost
   */
  private record State(
      List<byte[]> generators,
      List<byte[]> pool,
      BitSet live,
      List<Move> moves,
      int spent,
      double score) {}

  private final Problem geometry;
  private final BitSet zeros;
  private final int rounds;
  private final Random random;
  private final double[] worth;

  private StabiliserBeam(Problem geometry, BitSet zeros, int rounds, long seed) {
    this.geometry = geometry;
    this.zeros = zeros;
    this.rounds = rounds;
    random = new Random(seed);
    worth =
        IntStream.range(0, geometry.costLimit())
            .mapToDouble(cost -> StrictMath.pow(FALL, cost))
            .toArray();
  }

  /**
   * Returns the moves for independent strings, which had best end on the zero wires, unless they
   * are too many.
   */
  static Optional<List<Move>> search(
      List<byte[]> generators, BitSet zeros, Problem geometry, int most, Effort effort) {
    double k = generators.size();
    double n = geometry.wires;
    double perRound = k * k * n * 3;
    double perTry = (n * n * n / 100 + 30) * POOL * 12 + 20_000;
    double perStep = effort.work() / k / TRIES;
    int rounds = (int) Math.max(1, Math.min(k / 3, Math.sqrt(perStep / perRound)));
    int width =
        (int)
            Math.max(
                1,
                Math.min(
                    k * n * Math.max(1, effort.work() / 1e9),
                    perStep / (rounds * perRound / 3 + perTry)));
    StabiliserBeam beam = new StabiliserBeam(geometry, zeros, rounds, effort.seed());
    BitSet live = new BitSet();
    live.set(0, geometry.wires);
    List<State> states = List.of(beam.state(generators, List.of(), live, List.of(), 0));
    for (int step = 0; step < k; step++) {
      states =
          states.stream()
              .flatMap(
                  state ->
                      IntStream.range(0, width == 1 ? 1 : TRIES).mapToObj(i -> beam.free(state, i)))
              .sorted(Comparator.comparingDouble(State::score))
              .limit(width)
              .toList();
      if (states.stream().allMatch(state -> state.moves.size() > most)) {
        return Optional.empty();
      }
    }
    return Optional.of(states.get(0).moves);
  }

  private State state(
      List<byte[]> generators, List<byte[]> known, BitSet live, List<Move> moves, int spent) {
    if (generators.isEmpty()) {
      return new State(generators, generators, live, moves, spent, spent);
    }
    List<byte[]> pool = LightStrings.find(generators, known, this::cost, POOL, rounds, random);
    double sum = pool.stream().mapToDouble(string -> worth[cost(string)]).sum();
    return new State(
        generators, pool, live, moves, spent, spent + LOOKAHEAD * Math.log(sum) / Math.log(FALL));
  }

  private int cost(byte[] string) {
    return cost(string, -1);
  }

  private int cost(byte[] string, int root) {
    long support = 0;
    int weight = 0;
    for (int wire = 0; wire < string.length; wire++) {
      int has = -string[wire] >>> 31;
      support |= (long) has << wire;
      weight += has;
    }
    return geometry.cost(support, weight, root, root >= 0 && string[root] != 0);
  }

  private State free(State state, int attempt) {
    List<byte[]> pool = state.pool.stream().map(byte[]::clone).toList();
    // A further try takes the lightest product again, with other ties, or one of the next.
    byte[] focus = pool.get(attempt == 0 ? 0 : random.nextInt(Math.min(pool.size(), 2 * attempt)));
    int root = root(focus, state.live);
    byte[][] generators = state.generators.stream().map(byte[]::clone).toArray(byte[][]::new);
    List<Move> moves = new ArrayList<>(state.moves);
    while (cost(focus, root) > 0) {
      Move move = bestMove(focus, root, pool, state.live);
      moves.add(move);
      pool.forEach(move::applyTo);
      Arrays.stream(generators).forEach(move::applyTo);
    }
    // Every string commutes with the focus, so a multiple of it takes the wire off each.
    Stream.concat(Arrays.stream(generators), pool.stream()).forEach(string -> string[root] = 0);
    BitSet live = (BitSet) state.live.clone();
    live.clear(root);
    int spent =
        state.spent + moves.size() - state.moves.size() + (zeros.get(root) ? 0 : WRONG_WIRE_COST);
    return state(LightStrings.basis(generators, random), pool, live, moves, spent);
  }

  private int root(byte[] focus, BitSet live) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int wire : Connectivity.removable(geometry, live).stream().toArray()) {
      double cost =
          cost(focus, wire)
              + (zeros.get(wire) ? 0 : WRONG_WIRE_COST)
              + Focus.crowding(geometry, wire, live)
              + random.nextDouble() / 2;
      if (cost < least) {
        least = cost;
        best = wire;
      }
    }
    return best;
  }

  private Move bestMove(byte[] focus, int root, List<byte[]> pool, BitSet live) {
    BitSet support = new BitSet();
    IntStream.range(0, focus.length).filter(wire -> focus[wire] != 0).forEach(support::set);
    BitSet toggled = Connectivity.mayToggle(geometry, support, root, live);
    // What each string is worth now, and if it gained or lost each wire. The root will be gone.
    double[][] gains = new double[pool.size()][focus.length];
    for (int i = 0; i < gains.length; i++) {
      byte[] string = pool.get(i).clone();
      string[root] = 0;
      double now = worthOf(string);
      for (int wire = 0; wire < string.length; wire++) {
        if (wire != root && (support.get(wire) || toggled.get(wire))) {
          byte letter = string[wire];
          string[wire] = (byte) (letter == 0 ? 1 : 0);
          gains[i][wire] = worthOf(string) - now;
          string[wire] = letter;
        }
      }
    }
    Move best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (int a : toggled.stream().toArray()) {
      for (int b : geometry.neighbors[a]) {
        for (int kinds = Move.togglingA(9 * focus[a] + focus[b]); kinds != 0; kinds &= kinds - 1) {
          int kind = Integer.numberOfTrailingZeros(kinds);
          double gain = 0;
          for (int i = 0; i < gains.length; i++) {
            int pair = 9 * pool.get(i)[a] + pool.get(i)[b];
            gain +=
                gains[i][a] * (Move.togglingA(pair) >>> kind & 1)
                    + gains[i][b] * (Move.togglingB(pair) >>> kind & 1);
          }
          gain += Math.abs(gain) * random.nextDouble() / 4;
          if (gain > most) {
            most = gain;
            best = new Move(a, b, kind);
          }
        }
      }
    }
    return requireNonNull(best);
  }

  private double worthOf(byte[] string) {
    return Letters.sign(string) == 0 ? 0 : worth[cost(string)];
  }
}
