/**
 * The passes that come with Tercet, listed in {@code StandardPasses}. Each is a thin adapter,
 * written with nothing that a plug-in could not use.
 */
package org.tercet.passes.standard;
