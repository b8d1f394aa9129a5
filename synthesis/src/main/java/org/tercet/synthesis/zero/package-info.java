/** What a circuit saves because some of its wires start in |0⟩. */
package org.tercet.synthesis.zero;
