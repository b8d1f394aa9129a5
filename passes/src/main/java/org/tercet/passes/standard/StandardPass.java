package org.tercet.passes.standard;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;

/** A pass that is put together from its parts, so that its definition is only what it does. */
record StandardPass(
    String name,
    String description,
    BiFunction<Circuit, PassContext, Circuit> body,
    BiPredicate<Circuit, PassContext> hasWork,
    List<Option<?>> options,
    List<Condition> requires,
    List<Condition> establishes)
    implements Pass {

  StandardPass(String name, String description, BiFunction<Circuit, PassContext, Circuit> body) {
    this(name, description, body, (circuit, context) -> true, List.of(), List.of(), List.of());
  }

  /** Returns a pass that replaces each operation that matches, on its own. */
  static StandardPass expanding(
      String name,
      String description,
      Predicate<Operation> matches,
      BiFunction<Operation, PassContext, Fragment> expansion) {
    return new StandardPass(
            name,
            description,
            (circuit, context) ->
                Regions.expand(circuit, matches, op -> expansion.apply(op, context)))
        .onlyWith(matches);
  }

  StandardPass onlyIf(BiPredicate<Circuit, PassContext> test) {
    return new StandardPass(
        name, description, body, hasWork.and(test), options, requires, establishes);
  }

  StandardPass onlyWith(Predicate<Operation> matches) {
    return onlyIf((circuit, context) -> circuit.operations().stream().anyMatch(matches));
  }

  StandardPass withOptions(Option<?>... own) {
    return new StandardPass(name, description, body, hasWork, List.of(own), requires, establishes);
  }

  StandardPass requiring(Condition... needs) {
    return new StandardPass(name, description, body, hasWork, options, List.of(needs), establishes);
  }

  StandardPass establishing(Condition promise) {
    return new StandardPass(name, description, body, hasWork, options, requires, List.of(promise));
  }

  @Override
  public boolean appliesTo(Circuit circuit, PassContext context) {
    return hasWork.test(circuit, context);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return appliesTo(circuit, context) ? body.apply(circuit, context) : circuit;
  }
}
