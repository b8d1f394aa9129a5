/**
 * Fits gates to a device by moving wires, and keeps the gates as they are. Start at {@link
 * org.tercet.routing.swap.SwapRouter}; {@link org.tercet.routing.swap.Placement} only chooses where
 * the wires begin.
 */
package org.tercet.routing.swap;
