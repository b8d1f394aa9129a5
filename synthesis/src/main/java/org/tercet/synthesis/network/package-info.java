/**
 * Parity networks: CX circuits in which each wanted parity is <em>shown</em>, that is held by some
 * wire at some time, and which end on a given linear map. Start at {@link
 * org.tercet.synthesis.network.ParityNetworks}, which keeps the best of several {@code Method}s.
 * {@code JointMethod} is the general one.
 */
package org.tercet.synthesis.network;
