/**
 * Prepares states. The work runs backwards: gates take the state to |0…0⟩, one wire after another,
 * and their inverse is the result.
 */
package org.tercet.synthesis.state;
