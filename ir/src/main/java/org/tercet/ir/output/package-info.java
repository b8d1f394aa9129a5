/**
 * What all of Tercet's writers share: a {@code FileGuard} that keeps outputs off inputs, and {@code
 * Svg} that keeps text as text. Not exported.
 */
package org.tercet.ir.output;
