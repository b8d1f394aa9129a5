package org.tercet.simulator;

import org.tercet.simulator.internal.Kernels;

/** One pass over a state, which stands for any number of gates. */
interface StateUpdate {
  void apply(Amplitudes state, Kernels kernels);

  /** Returns the cost, in units of roughly a nanosecond of scalar code on one core. */
  double work();
}
