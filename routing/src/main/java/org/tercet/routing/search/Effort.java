package org.tercet.routing.search;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;

/**
 * How hard a search may try, and for what. Work is counted and never timed, so a search gives the
 * same result on any number of cores. One unit is meant to take about a nanosecond of one core.
 *
 * @param work the most units to spend; with none, a search still returns its cheapest answer
 * @param seed the seed of every random choice
 * @param model decides between the candidates
 * @param progress is told, from any thread, of units as they are spent
 */
public record Effort(long work, long seed, CostModel model, LongConsumer progress) {
  /** The units that make one of a target's effort. */
  private static final double WORK_PER_EFFORT = 5e7;

  public static Effort of(Target target) {
    return new Effort(
        (long) (target.effort() * WORK_PER_EFFORT),
        target.seed(),
        target.costModel(),
        units -> target.progress().accept(units / WORK_PER_EFFORT));
  }

  public static Effort of(long work, long seed) {
    return new Effort(work, seed, CostModel.fewestGates(), units -> {});
  }

  /** Returns a share of the work. */
  public Effort times(double share) {
    return withWork((long) (work * share));
  }

  public Effort withWork(long units) {
    return new Effort(units, seed, model, progress);
  }

  /** Returns the same effort with a seed of its own, for one of several tries. */
  public Effort fork(int index) {
    return new Effort(
        work,
        new SplittableRandom(seed + 0x632BE59BD9B4E019L * (index + 1)).nextLong(),
        model,
        progress);
  }

  /** Returns the order of candidates, given their gates, in which the cheapest comes first. */
  public <T> Comparator<T> cheapestFirst(Function<T, List<Operation>> gates, Device device) {
    return Comparator.comparing(candidate -> model.price(gates.apply(candidate), device));
  }
}
