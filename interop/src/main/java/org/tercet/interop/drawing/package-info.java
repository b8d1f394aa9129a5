/** Lays a circuit out once, as a {@code Sheet}, and renders that as text, SVG or LaTeX. */
package org.tercet.interop.drawing;
