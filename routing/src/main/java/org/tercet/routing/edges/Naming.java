package org.tercet.routing.edges;

/** What a file's vertices may be called. Knowing it settles some questions, as of {@code 0-1}. */
public enum Naming {
  /** Any text, as in a graph to colour. */
  WORDS,
  /** Only numbers, as in a device. */
  NUMBERS
}
