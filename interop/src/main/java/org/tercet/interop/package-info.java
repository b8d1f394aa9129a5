/**
 * Reads and writes circuits in other tools' formats. Start at {@link
 * org.tercet.interop.CircuitFormat}.
 */
package org.tercet.interop;
