/**
 * The compiler and its passes. To compile, start at {@link org.tercet.passes.Compiler}; to write a
 * pass, at {@link org.tercet.passes.Pass}.
 */
package org.tercet.passes;
