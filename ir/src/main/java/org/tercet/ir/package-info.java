/**
 * Circuits, and the toolkit for reading and changing them. Start at {@link org.tercet.ir.Circuit},
 * a list of {@link org.tercet.ir.Operation}s whose meanings are the rows of {@link
 * org.tercet.ir.Gate}. A pass finds and replaces parts with {@link org.tercet.ir.Regions}, or by
 * rules with {@link org.tercet.ir.Rewriter}.
 */
package org.tercet.ir;
