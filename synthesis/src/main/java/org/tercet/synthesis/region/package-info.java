/**
 * Finds the stretches of affine and diagonal gates in a circuit, and makes them anew as parity
 * networks. Start at {@link org.tercet.synthesis.region.Resynthesis}.
 */
package org.tercet.synthesis.region;
