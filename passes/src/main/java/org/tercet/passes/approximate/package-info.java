/**
 * The one step of a compilation that may move a circuit by more than rounding: within what the
 * digits of its matrices allow, and within a budget that the user has given. The passes after it
 * are exact.
 */
package org.tercet.passes.approximate;
