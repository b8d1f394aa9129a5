/** The last steps to a machine: its own gate on two wires, and few pulses between them. */
package org.tercet.synthesis.hardware;
