package org.tercet.passes.standard;

import java.util.function.Function;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Pass;

/** Holds a pass's name and description, so that its class is only what it does. */
abstract class StandardPass implements Pass {
  private final String name;
  private final String description;

  StandardPass(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  /** Replaces each operation that matches, on its own. */
  static Circuit expand(
      Circuit circuit, Predicate<Operation> matches, Function<Operation, Fragment> expansion) {
    return Regions.each(circuit, matches).replace(one -> expansion.apply(one.operations().get(0)));
  }
}
