/** Reads circuits from {@code .qt} and SSA text. */
package org.tercet.ir.text;
