package org.tercet.passes.approximate;

import org.tercet.ir.Fragment;

/**
 * Gates that may stand for a region.
 *
 * @param error a bound on their distance from it, in operator norm
 * @param cx about how many CX they will come to
 */
record Offer(Fragment gates, double error, double cx) {}
