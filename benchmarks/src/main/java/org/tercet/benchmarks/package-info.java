/**
 * JMH benchmarks that need only exported classes, and the drivers that the comparisons in {@code
 * benchmarks/peers} call. A benchmark of hidden classes stands in their package. Start at {@code
 * benchmarks/run}.
 */
package org.tercet.benchmarks;
