/** The sizes and magnitudes past which input is refused. Start at {@code Limits}. Not exported. */
package org.tercet.ir.limits;
