package org.tercet.routing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.tercet.ir.math.ErrorBudget;

/**
 * What an algorithm compiles for, and how hard it may try. A pass gets its own from {@code
 * PassContext.target()}. Immutable.
 *
 * <pre>{@code
 * Target target = Target.of(Device.parse("grid:3x3")).withEffort(10);
 * }</pre>
 */
public final class Target {
  /** The effort of a new target, which takes up to a few seconds of one core. */
  public static final int DEFAULT_EFFORT = 100;

  // Each field is set only on a fresh copy.
  private Device device;
  private CostModel costModel = CostModel.fewestGates();
  private double effort = DEFAULT_EFFORT;
  private long seed;
  private boolean freeLayout;
  private double slack;
  private DoublePredicate budget = distance -> distance <= ErrorBudget.ROUNDING;
  private DoubleConsumer progress = spent -> {};

  private Map<List<Object>, Object> known = new ConcurrentHashMap<>();

  private Target(Device device) {
    this.device = device;
  }

  /**
   * Starts with seed 0, a fixed layout, and nothing to drop. The aim is the least error on a device
   * with error rates, and otherwise the fewest gates.
   */
  public static Target of(Device device) {
    Target target = new Target(connected(device));
    return device.hasErrors() ? target.withCostModel(CostModel.leastError()) : target;
  }

  private static Device connected(Device device) {
    for (int wire = 1; wire < device.size() && !device.isComplete(); wire++) {
      checkArgument(
          device.distance(0, wire) > 0,
          "a target's wires must be connected, but device %s has no path from wire 0 to wire %s",
          device,
          wire);
    }
    return device;
  }

  private Target with(Consumer<Target> change) {
    Target copy = new Target(device);
    copy.costModel = costModel;
    copy.effort = effort;
    copy.seed = seed;
    copy.freeLayout = freeLayout;
    copy.slack = slack;
    copy.budget = budget;
    copy.progress = progress;
    copy.known = known;
    change.accept(copy);
    return copy;
  }

  /**
   * Returns the device. Its wires must be connected. Searches steer by error rates where they see
   * them, so it has its rates only if the cost model ranks by error.
   */
  public Device device() {
    return costModel.ranksByError() ? device : device.withoutErrors();
  }

  /** Returns this target on another device. */
  public Target withDevice(Device other) {
    return with(copy -> copy.device = connected(other));
  }

  /** Returns what decides between candidates. */
  public CostModel costModel() {
    return costModel;
  }

  /** Returns this target with another aim. */
  public Target withCostModel(CostModel model) {
    return with(copy -> copy.costModel = model);
  }

  /** Returns how long one call may search. Work is counted, and never timed. */
  public double effort() {
    return effort;
  }

  /** Returns this target with another effort. At 0, a search gives its first answer. */
  public Target withEffort(double amount) {
    checkArgument(amount >= 0 && amount < 1e9, "an effort is 0 to 1e9, but got %s", amount);
    return with(copy -> copy.effort = amount);
  }

  /** Returns this target with its effort shared out among several calls. */
  public Target sharedBy(long calls) {
    return withEffort(effort / Math.max(1, calls));
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** Returns this target with another seed. */
  public Target withSeed(long other) {
    return with(copy -> copy.seed = other);
  }

  /** Returns whether an algorithm on whole circuits may change their layout. */
  public boolean hasFreeLayout() {
    return freeLayout;
  }

  /** Returns this target with a free or a fixed layout. */
  public Target withFreeLayout(boolean free) {
    return with(copy -> copy.freeLayout = free);
  }

  /**
   * Returns how far, in operator norm, the synthesis of one matrix or state may be from it for the
   * sake of fewer gates. The caller has paid for that, so {@link #mayDrop} need not be asked. It is
   * 0 unless it was set.
   */
  public double slack() {
    return slack;
  }

  /** Returns this target with another {@link #slack}. */
  public Target withSlack(double distance) {
    checkArgument(distance >= 0 && distance <= 2, "a slack is 0 to 2, but got %s", distance);
    return with(copy -> copy.slack = distance);
  }

  /** Asks to move a circuit this far in operator norm. If the answer is yes, that is spent. */
  public boolean mayDrop(double distance) {
    return budget.test(distance);
  }

  /** Returns this target with what answers {@link #mayDrop}, on the caller's thread alone. */
  public Target withBudget(DoublePredicate answers) {
    return with(copy -> copy.budget = answers);
  }

  /** Returns what is told, from any thread, of each further amount of effort that is spent. */
  public DoubleConsumer progress() {
    return progress;
  }

  /** Returns this target with another listener to its {@link #progress}. */
  public Target withProgress(DoubleConsumer listener) {
    return with(copy -> copy.progress = listener);
  }

  /**
   * Returns the result of a costly search, which runs only if its key is new to this target and
   * those made from the same one: in a pass, to the compilation. The key must hold all that the
   * result depends on. Any thread may call it.
   */
  public <T> T remember(Class<T> type, Object key, Supplier<T> search) {
    List<Object> typed = List.of(type, key);
    Object result = known.get(typed);
    if (result == null) {
      result = search.get();
      known.put(typed, result);
    }
    return type.cast(result);
  }
}
