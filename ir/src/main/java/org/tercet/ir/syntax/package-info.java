/**
 * What all of Tercet's readers share: a {@code Source} of text, a {@code Cursor} that places errors
 * in it, the grammar of expressions, and the {@code Words} of messages. Not exported.
 */
package org.tercet.ir.syntax;
