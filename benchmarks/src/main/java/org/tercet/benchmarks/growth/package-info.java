/**
 * Measures how time and memory grow with the input, for {@code docs/growth.md}. Start at {@code
 * Growth}.
 */
package org.tercet.benchmarks.growth;
