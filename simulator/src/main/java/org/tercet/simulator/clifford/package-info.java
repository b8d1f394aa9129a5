/**
 * Checks Clifford gates and Weyl rotations at any width, on a tableau. Start at {@link
 * org.tercet.simulator.clifford.CliffordCheck}.
 */
package org.tercet.simulator.clifford;
