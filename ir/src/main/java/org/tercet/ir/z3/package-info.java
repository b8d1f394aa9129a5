/** Vectors and matrices modulo 3, bit-sliced. Start at {@link org.tercet.ir.z3.Z3Matrix}. */
package org.tercet.ir.z3;
