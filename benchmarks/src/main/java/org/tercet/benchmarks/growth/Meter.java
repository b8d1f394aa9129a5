package org.tercet.benchmarks.growth;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs jobs, their parallel streams included, on one thread, and counts what that thread uses. */
final class Meter implements AutoCloseable {
  private static final int SAMPLES = 5;
  private static final int LEAST_SAMPLES = 2;
  private static final int MOST_RUNS = 10;

  /** CPU time, and bytes allocated. */
  record Cost(long nanos, long bytes) {}

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Never adds a thread to make up for a blocked one, nor retires its only one. */
  private final ForkJoinPool pool =
      new ForkJoinPool(
          1,
          ForkJoinPool.defaultForkJoinWorkerThreadFactory,
          null,
          false,
          1,
          1,
          1,
          full -> true,
          1,
          TimeUnit.DAYS);

  private final long worker = start(() -> Thread.currentThread().getId()).join();

  /** Returns the cost of the fastest of some runs. */
  Cost cheapest(Supplier<?> job, int runs) {
    return Stream.generate(() -> cost(job))
        .limit(runs)
        .min(Comparator.comparingLong(Cost::nanos))
        .orElseThrow();
  }

  private Cost cost(Supplier<?> job) {
    long nanos = threads.getThreadCpuTime(worker);
    long bytes = threads.getThreadAllocatedBytes(worker);
    start(job).join();
    return new Cost(
        threads.getThreadCpuTime(worker) - nanos, threads.getThreadAllocatedBytes(worker) - bytes);
  }

  /**
   * Returns the most live heap that a job adds, as seen by full collections during a run and one at
   * its end. A peak between two of them is missed. The job runs again if too few caught it at work.
   */
  long peak(Supplier<?> job, long expectedNanos) {
    long most = 0;
    for (int runs = 0, caught = 0; runs < MOST_RUNS && caught < LEAST_SAMPLES; runs++) {
      start(() -> 0).join(); // makes the worker let go of its last result
      long before = liveHeap();
      LongSummaryStatistics samples = sample(job, expectedNanos / SAMPLES);
      caught += (int) samples.getCount() - 1;
      most = Math.max(most, samples.getMax() - before);
    }
    return most;
  }

  private LongSummaryStatistics sample(Supplier<?> job, long interval) {
    LongSummaryStatistics samples = new LongSummaryStatistics();
    long origin = threads.getThreadCpuTime(worker);
    long due = interval;
    CompletableFuture<?> run = start(job);
    while (!run.isDone()) {
      long spent = threads.getThreadCpuTime(worker) - origin;
      if (spent >= due) {
        long live = liveHeap();
        if (!run.isDone()) {
          samples.accept(live);
        }
        due = spent + Math.max(interval, spent / SAMPLES);
      }
      LockSupport.parkNanos(500_000);
    }
    try {
      samples.accept(liveHeap());
      return samples;
    } finally {
      Reference.reachabilityFence(run.join());
    }
  }

  /** Unlike a task of the pool, this future is never run by the thread that waits for it. */
  private <T> CompletableFuture<T> start(Supplier<T> job) {
    return CompletableFuture.supplyAsync(job, pool);
  }

  static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(space -> space.getType() == MemoryType.HEAP)
        .mapToLong(space -> space.getCollectionUsage().getUsed())
        .sum();
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
