/**
 * What {@code tercet bench} calls. Start at {@link org.tercet.suite.SuiteRunner}: it lists the
 * cases of a suite, has a second JVM compile each, saves every row in the run's folder, and writes
 * the reports from those. Not exported.
 */
package org.tercet.suite;
