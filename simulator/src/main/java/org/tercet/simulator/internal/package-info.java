/**
 * The kernels that sweep over amplitudes, which the QAOA solver shares. Start at {@link
 * org.tercet.simulator.internal.Register}.
 */
package org.tercet.simulator.internal;
