/**
 * Devices, and the price of a circuit on one. Start at {@link org.tercet.routing.Device} and {@link
 * org.tercet.routing.CostModel}.
 */
package org.tercet.routing;
