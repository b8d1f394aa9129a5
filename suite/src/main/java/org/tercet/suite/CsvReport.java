package org.tercet.suite;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;

/** Writes the rows as CSV, whose columns are named as in the JSON report. */
final class CsvReport {
  private static final String HEADER =
      "family,name,qutrits,device,layout,pipeline,status,cx,depth,seconds,lower_bound,seed,detail,pulses,fidelity";

  private CsvReport() {}

  static String of(Results results) {
    return results.rows().stream()
        .map(row -> Json.MAPPER.<ObjectNode>valueToTree(row).put("seed", results.setup().seed()))
        .map(row -> Stream.of(HEADER.split(",")).map(row::get).map(CsvReport::cell))
        .map(cells -> cells.collect(joining(",")))
        .collect(joining("\n", HEADER + "\n", "\n"));
  }

  private static String cell(JsonNode value) {
    return value.isNumber() ? value.decimalValue().toPlainString() : Text.csv(value.asText(""));
  }
}
