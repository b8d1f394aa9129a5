/**
 * The small algebra that the compiler and the checker share: digits, permutations, affine maps, and
 * angles without loss. Not exported.
 */
package org.tercet.ir.math;
