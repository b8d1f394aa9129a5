package org.tercet.passes;

/** The two-qutrit gate that the hardware runs. */
public enum Entangler {
  /** {@code cx} and {@code cx2}. */
  CX,
  /** {@code cz} and {@code cz2}. */
  CZ,
  /** {@code ms}, the Mølmer-Sørensen gate, with each constant angle from 0 to 2π. */
  MS,
  /** {@code ls}, the light shift, with each constant angle from 0 to 2π. */
  LS
}
