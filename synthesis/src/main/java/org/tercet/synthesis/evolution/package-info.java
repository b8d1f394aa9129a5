/**
 * Hamiltonians, and circuits for their evolution in time. Start at {@link
 * org.tercet.synthesis.evolution.Hamiltonian} and {@link org.tercet.synthesis.evolution.Evolution}.
 */
package org.tercet.synthesis.evolution;
