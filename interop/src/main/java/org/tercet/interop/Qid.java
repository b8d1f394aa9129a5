package org.tercet.interop;

import com.google.common.base.Strings;
import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A qutrit of a Cirq circuit. The order is Cirq's: by type, then by position or by name. */
record Qid(String type, List<Part> key) implements Comparable<Qid> {
  private static final Set<String> CIRQS_OWN = Set.of("LineQid", "GridQid", "NamedQid");
  private static final Pattern DIGITS =
      Pattern.compile("[\\p{Nd}\u00B2\u00B3\u00B9\u2070\u2074-\u2079\u2080-\u2089]+");
  private static final int PADDED_DIGITS = 8;
  private static final Comparator<Qid> ORDER =
      Comparator.comparing(Qid::type)
          .thenComparing(
              Qid::key,
              Comparators.lexicographical(
                  Comparator.comparingDouble(Part::number)
                      .thenComparing(Part::naturalKey, Arrays::compare)
                      .thenComparing(Part::name)));

  /** A coordinate or a name. */
  record Part(double number, String name) {
    /** Pads numbers as Cirq does, so that q2 comes before q10. */
    private int[] naturalKey() {
      return DIGITS
          .matcher(name)
          .replaceAll(
              digits ->
                  Strings.padStart(digits.group(), PADDED_DIGITS, '0')
                      + ":"
                      + digits.group().length())
          .codePoints()
          .toArray();
    }
  }

  static Qid of(Json node) {
    String type = node.type();
    if (type.endsWith("Qubit") && node.find("dimension").isEmpty()) {
      throw node.error(
          "this wire is a qubit, but Tercet needs qutrits, such as cirq.LineQid(0, dimension=3)");
    }
    if (CIRQS_OWN.contains(type) || node.find("dimension").isPresent()) {
      checkDimension(node.get("dimension"));
    }
    return new Qid(
        type,
        switch (type) {
          case "LineQid" -> List.of(coordinate(node, "x"));
          case "GridQid" -> List.of(coordinate(node, "row"), coordinate(node, "col"));
          case "NamedQid" -> List.of(new Part(0, node.get("name").text()));
          default -> parts(node, new ArrayList<>());
        });
  }

  private static Part coordinate(Json qid, String field) {
    return new Part(qid.get(field).integer(), "");
  }

  /** Lists all that tells one qid of an unknown class from another, in the order written. */
  private static List<Part> parts(Json node, List<Part> parts) {
    if (node.is("FrozenCircuit")) { // shared, so a short file could hold it countless times
      throw node.unsupported("a qid");
    } else if (node.isNumber()) {
      parts.add(new Part(node.number() + 0.0, ""));
    } else if (node.isText()) {
      parts.add(new Part(Double.POSITIVE_INFINITY, node.text()));
    } else {
      node.children().forEach(child -> parts(child, parts));
      parts.add(new Part(Double.NEGATIVE_INFINITY, ""));
    }
    return parts;
  }

  static void checkDimension(Json dimension) {
    if (dimension.integer() != 3) {
      throw dimension.error(
          "this has dimension "
              + dimension.integer()
              + ", but Tercet needs qutrits, of dimension 3");
    }
  }

  /** Returns whether Cirq's order is known, which another class defines in code of its own. */
  boolean hasKnownOrder() {
    return CIRQS_OWN.contains(type);
  }

  @Override
  public int compareTo(Qid other) {
    return ORDER.compare(this, other);
  }
}
