/**
 * Checks circuits of controlled gates at any width, on a decision diagram. Start at {@link
 * org.tercet.simulator.diagram.DiagramCheck}.
 */
package org.tercet.simulator.diagram;
