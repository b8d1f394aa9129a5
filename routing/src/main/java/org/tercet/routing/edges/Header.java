package org.tercet.routing.edges;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of a table's columns, and which two hold the ends of each edge.
 *
 * @param names an index column has an empty one
 */
record Header(List<String> names, int from, int to) {
  /** For a table without a header. */
  static final Header NONE = new Header(List.of(), 0, 1);

  private static final String THING = "(node|vertex|qubit|qutrit|qudit|wire|endpoint)";

  /** Pairs that only a header has. The first wins, as Gephi's start and end are times. */
  private static final List<Pair> CERTAIN =
      List.of(
          Pair.of("source", "target"),
          Pair.around("source|src|from|origin|control", "target|tgt|dst|dest|destination|to"),
          Pair.around("source|src|from|start", "target|dst|dest|destination|to|end"),
          Pair.of(THING + "[1au]", THING + "[2bv]"));

  /** Pairs that tools and people give to columns, but to vertices too. */
  private static final List<Pair> LIKELY =
      List.of(
          Pair.of("u", "v"),
          Pair.of("i", "j"),
          Pair.of("[vxqn]1", "[vxqn]2"),
          Pair.of("q0", "q1"),
          Pair.of("row", "col|column"),
          Pair.of("tail|parent", "head|child"));

  private static final Pattern INDEX = Pattern.compile("|unnamed\\d+|index");
  private static final Pattern OTHER =
      Pattern.compile(
          "id|edge|edgeid|key|no|nr|weight|w|cost|length|distance|value|type|label|colou?r|pulse|readout"
              + "|(c[xz]|ms|ls|2q|gate|edge|in|pulse|readout){0,2}(error|fidelity)(rate)?(percent)?");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private record Pair(Pattern from, Pattern to) {
    static Pair of(String from, String to) {
      return new Pair(Pattern.compile(from), Pattern.compile(to));
    }

    /** Also takes such as "source_id" and "node from". */
    static Pair around(String from, String to) {
      String after = ")" + THING + "?(id|name)?";
      return of(THING + "?(" + from + after, THING + "?(" + to + after);
    }

    Optional<Header> find(Row row, List<String> words) {
      return column(from, words)
          .flatMap(a -> column(to, words).map(b -> new Header(names(row), a, b)));
    }

    private static Optional<Integer> column(Pattern name, List<String> words) {
      return IntStream.range(0, words.size())
          .filter(column -> name.matcher(words.get(column)).matches())
          .boxed()
          .findFirst();
    }
  }

  static boolean namesEnds(Row row) {
    return certain(row).isPresent();
  }

  /** Finds names such as source and target. */
  static Optional<Header> certain(Row row) {
    return find(CERTAIN, row);
  }

  /** Finds names such as u and v. */
  static Optional<Header> likely(Row row) {
    return find(LIKELY, row);
  }

  private static Optional<Header> find(List<Pair> pairs, Row row) {
    List<String> words = row.fields().stream().map(Header::word).toList();
    return pairs.stream().flatMap(pair -> pair.find(row, words).stream()).findFirst();
  }

  /** Returns the columns whose names do not say that they are an index, a weight or the like. */
  static int[] candidates(Row row) {
    return IntStream.range(0, row.size())
        .filter(column -> !isIndex(row.get(column)) && !isOther(row.get(column)))
        .toArray();
  }

  static boolean isOther(Field name) {
    return OTHER.matcher(word(name)).matches();
  }

  private static boolean isIndex(Field name) {
    return INDEX.matcher(word(name)).matches();
  }

  static List<String> names(Row row) {
    return row.fields().stream()
        .map(name -> isIndex(name) ? "" : Attributes.key(name.text()))
        .toList();
  }

  private static String word(Field name) {
    return PUNCTUATION.matcher(name.text().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns this header for rows that open with an index which it does not name, as R's do. */
  Header afterIndex() {
    return new Header(
        IntStream.rangeClosed(0, names.size())
            .mapToObj(i -> i == 0 ? "" : names.get(i - 1))
            .toList(),
        from + 1,
        to + 1);
  }
}
