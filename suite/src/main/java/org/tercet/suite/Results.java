package org.tercet.suite;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** A suite's rows: for each case in turn, one for each pipeline. */
record Results(Setup setup, List<Row> rows) {
  private static final String FORMAT = "tercet-bench";
  private static final int VERSION = 1;
  private static final int MOST_SHARDS_NAMED = 20;

  Results {
    checkArgument(
        setup != null && rows != null && !rows.isEmpty(), "it lacks its setup or its rows");
    rows = List.copyOf(rows);
    for (List<Row> group : Lists.partition(rows, setup.pipelines().size())) {
      checkArgument(
          group.stream().map(Row::pipeline).toList().equals(setup.pipelineNames())
              && group.stream().map(Row::caseId).distinct().count() == 1,
          "%s does not have one row for each pipeline",
          group.get(0).caseId());
    }
  }

  static Results read(Path file) {
    String problem;
    try {
      JsonNode json = Json.MAPPER.readTree(Source.read(file).text());
      if (!json.path("format").asText().equals(FORMAT)) {
        problem = "it does not have \"format\": \"" + FORMAT + "\"";
      } else if (json.path("version").asInt() != VERSION) {
        problem =
            "its version is " + json.get("version") + ", but this Tercet reads version " + VERSION;
      } else {
        return Json.MAPPER.treeToValue(json, Results.class);
      }
    } catch (JsonProcessingException e) {
      problem =
          e.getCause() instanceof IllegalArgumentException broken
              ? broken.getMessage()
              : "it is damaged"
                  + (e.getLocation() == null || e.getLocation().getLineNr() < 1
                      ? ""
                      : " at line " + e.getLocation().getLineNr());
    }
    throw new InputException(
        file + ": cannot be read as the results.json of tercet bench: " + problem);
  }

  String toJson() {
    ObjectNode json = Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", VERSION);
    json.set("setup", Json.MAPPER.valueToTree(setup));
    json.put("complete", count(Status.MISSING) == 0);
    json.set("ratios", Json.MAPPER.valueToTree(Ratio.of(this)));
    json.set("rows", Json.MAPPER.valueToTree(rows));
    return json.toPrettyString() + "\n";
  }

  /** Returns each case's rows. */
  List<List<Row>> cases() {
    return Lists.partition(rows, setup.pipelines().size());
  }

  Map<String, List<List<Row>>> families() {
    return cases().stream()
        .collect(
            Collectors.groupingBy(
                group -> group.get(0).family(), LinkedHashMap::new, Collectors.toList()));
  }

  long count(Status status) {
    return rows.stream().filter(row -> row.status() == status).count();
  }

  /** Returns, for example, "84 rows: 82 ok, 2 overdue." */
  String tally() {
    return Stream.of(Status.values())
        .filter(status -> count(status) > 0)
        .map(status -> Words.grouped(count(status)) + " " + status)
        .collect(joining(", ", Words.count(rows.size(), "row") + ": ", "."));
  }

  /** Says which shards have rows to run, if any rows are missing. */
  Optional<String> gap() {
    if (count(Status.MISSING) == 0) {
      return Optional.empty();
    }
    List<String> shards =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).status() == Status.MISSING)
            .mapToObj(i -> Shard.owning(i / setup.pipelines().size(), setup.shards()))
            .distinct()
            .sorted(Comparator.comparingInt(Shard::index))
            .map(Shard::toString)
            .toList();
    String named =
        String.join(", ", Iterables.limit(shards, MOST_SHARDS_NAMED))
            + (shards.size() > MOST_SHARDS_NAMED ? " and more" : "");
    return Optional.of(
        "The report is incomplete: "
            + (setup.shards() == 1
                ? "the run has not finished"
                : "rows are missing from " + (shards.size() == 1 ? "shard " : "shards ") + named)
            + ".");
  }
}
