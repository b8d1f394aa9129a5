package org.tercet.interop;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the moment and the operation at an offset, which say more to Cirq's users than a line. */
final class CirqLandmarks implements IntFunction<String> {
  private @Nullable Json circuit;

  /** Takes the circuit, once the whole file is parsed. */
  void survey(Json root) {
    circuit = root;
  }

  /** Returns "moment 2, operation 0 (MatrixGate)", counted from 0, or "" outside all operations. */
  @Override
  public String apply(int offset) {
    if (circuit == null) {
      return "";
    }
    List<Json> moments = itemsAround(circuit, "moments", offset);
    int moment = indexAt(moments, offset);
    List<Json> operations =
        moment < 0 ? List.of() : itemsAround(moments.get(moment), "operations", offset);
    int operation = indexAt(operations, offset);
    return operation < 0
        ? ""
        : "moment " + moment + ", operation " + operation + kind(operations.get(operation));
  }

  private static List<Json> itemsAround(Json object, String field, int offset) {
    List<Json> fields = object.children();
    int index = indexAt(fields, offset);
    return object
        .find(field)
        .filter(list -> index >= 0 && list.equals(fields.get(index)))
        .map(Json::children)
        .orElse(List.of());
  }

  private static int indexAt(List<Json> siblings, int offset) {
    return (int) siblings.stream().filter(node -> node.place().offset() <= offset).count() - 1;
  }

  private static String kind(Json op) {
    Optional<Json> inner = op.find("sub_operation").or(() -> op.find("gate"));
    return inner.isPresent()
        ? kind(inner.get())
        : op.find("cirq_type")
            .filter(Json::isText)
            .map(type -> " (" + type.text() + ")")
            .orElse("");
  }
}
