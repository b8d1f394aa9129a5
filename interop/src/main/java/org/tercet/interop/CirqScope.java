package org.tercet.interop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Words;

/** What qids and symbols mean inside a subcircuit, which may rename the one and bind the other. */
final class CirqScope {
  private final @Nullable CirqScope outer;
  private final Predicate<String> mayUse;
  private final Map<Qid, Qid> qids = new HashMap<>();
  private final Map<String, Json> bindings = new HashMap<>();
  private final Map<String, Angle> values = new HashMap<>();
  private final int[] depth; // of the expression being read, through all scopes

  CirqScope(Predicate<String> mayUse) {
    this.outer = null;
    this.mayUse = mayUse;
    this.depth = new int[1];
  }

  /** Creates the scope of a {@code CircuitOperation}. */
  CirqScope(CirqScope outer, Json call) {
    this.outer = outer;
    this.mayUse = outer.mayUse;
    this.depth = outer.depth;
    for (Json entry : call.list("qubit_map")) {
      qids.put(Qid.of(entry.pair().get(0)), Qid.of(entry.pair().get(1)));
    }
    for (Json entry :
        call.find("param_resolver").map(r -> r.list("param_dict")).orElse(List.of())) {
      Json symbol = entry.pair().get(0);
      bindings.put((symbol.isText() ? symbol : symbol.get("name")).text(), entry.pair().get(1));
    }
  }

  /** Returns the qid of the whole circuit that one of this scope stands for. */
  Qid resolve(Qid qid) {
    return outer == null ? qid : outer.resolve(qids.getOrDefault(qid, qid));
  }

  /** Reads a number or a SymPy expression that is linear in its symbols. */
  Angle value(Json node) {
    if (++depth[0] > Limits.NESTING) {
      throw node.error("this expression nests deeper than the limit of " + Limits.NESTING);
    }
    Angle value =
        node.isNumber() ? Angle.of(node.number()) : node.isText() ? symbol(node) : expression(node);
    depth[0]--;
    return value;
  }

  private Angle expression(Json node) {
    List<Angle> arguments = node.list("args").stream().map(this::value).toList();
    return switch (node.type()) {
      case "sympy.Symbol" -> symbol(node.get("name"));
      case "sympy.Float" -> Angle.of(node.get("approx").number());
      case "sympy.Integer" -> Angle.of(node.get("i").number());
      case "sympy.Rational" -> finite(node.get("p").number() / node.get("q").number(), node);
      case "sympy.pi" -> Angle.of(Math.PI);
      case "sympy.E" -> Angle.of(Math.E);
      case "sympy.EulerGamma" -> Angle.of(0.5772156649015329);
      case "sympy.Add" ->
          node.place().get(() -> arguments.stream().reduce(Angle.ZERO, Angle::plus));
      case "sympy.Mul" ->
          node.place().get(() -> arguments.stream().reduce(Angle.of(1), CirqScope::product));
      case "sympy.Pow" -> {
        if (arguments.size() != 2 || !arguments.stream().allMatch(Angle::isConstant)) {
          throw node.error("an angle must be linear in its parameters, but this is a power");
        }
        yield finite(StrictMath.pow(arguments.get(0).value(), arguments.get(1).value()), node);
      }
      default -> throw node.unsupported("a real number or a linear expression");
    };
  }

  private Angle symbol(Json node) {
    String name = node.text();
    if (outer != null) {
      return values.computeIfAbsent(name, unused -> outer.value(bindings.getOrDefault(name, node)));
    }
    if (!mayUse.test(name)) {
      throw node.error(
          "a number is needed here, but the parameter " + Words.quote(name) + " is unbound");
    }
    return Angle.symbol(name);
  }

  private static Angle finite(double number, Json node) {
    return node.place().get(() -> Angle.of(number));
  }

  private static Angle product(Angle left, Angle right) {
    if (!left.isConstant() && !right.isConstant()) {
      throw new InputException(
          "an angle must be linear in its parameters, but this multiplies two");
    }
    return left.isConstant() ? right.times(left.value()) : left.times(right.value());
  }
}
