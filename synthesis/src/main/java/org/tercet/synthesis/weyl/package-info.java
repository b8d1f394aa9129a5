/**
 * Turns commuting Weyl gadgets into diagonal ones by a Clifford circuit. Start at {@link
 * org.tercet.synthesis.weyl.JointDiagonalization}.
 */
package org.tercet.synthesis.weyl;
