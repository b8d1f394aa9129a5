/** Writes states in NumPy's {@code .npy} format. */
package org.tercet.interop.npy;
