package org.tercet.benchmarks.growth;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One row of the table.
 *
 * @param widens whether the job can take ten times the wires
 * @param job makes an input, which is not measured, and returns the work on it, which is
 */
record Workload(String name, Size usual, boolean widens, Function<Size, Supplier<?>> job) {
  Workload named(String other) {
    return new Workload(other, usual, widens, job);
  }
}
