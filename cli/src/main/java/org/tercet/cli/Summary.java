package org.tercet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.GateCounts;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.Compilation;
import org.tercet.passes.PassRun;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Parts;
import org.tercet.simulator.Verdict;

/** What one compilation did, for people and as JSON. */
record Summary(
    Circuit source,
    Compilation compilation,
    @Nullable String device,
    @Nullable Device target,
    long seed,
    double approximate,
    Duration time) {
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "compiled %s%s in %.2f s",
            Words.count(source.qutrits(), "qutrit"),
            device == null ? "" : " for " + device,
            seconds(time)));
    if (target != null) {
      lines.add("device: " + Parts.describe(target));
    }
    lines.add("before: " + describe(source.counts()));
    lines.add("after:  " + describe(compilation.circuit().counts()));
    compilation.fidelity().ifPresent(estimate -> lines.add("estimated fidelity: " + estimate));
    if (isApproximate()) {
      lines.add(describeApproximation());
    }
    lines.add(
        compilation.verdict().map(this::describe).orElse("not checked: --no-verify was given"));
    return lines;
  }

  private static String describe(GateCounts counts) {
    return counts + ", " + Words.count(counts.pulses(), "pulse");
  }

  private boolean isApproximate() {
    return approximate > 0 || compilation.digitsAllowance() > 0;
  }

  private String describeApproximation() {
    List<String> reasons = new ArrayList<>();
    if (compilation.digitsAllowance() > 0) {
      reasons.add("numbers with few digits allow " + Words.atMost(compilation.digitsAllowance()));
    }
    if (approximate > 0) {
      reasons.add("--approximate allows " + Words.number(approximate));
    }
    return "approximate: %s; at most %s is used%s"
        .formatted(
            String.join(", and ", reasons),
            Words.atMost(compilation.approximationError()),
            approximate > 0 && !source.symbols().isEmpty()
                ? ", and none by gates with unbound parameters"
                : "");
  }

  private String describe(Verdict verdict) {
    OptionalDouble bound = compilation.errorBound();
    if (bound.isEmpty()) {
      return "not checked: " + verdict.detail();
    }
    String reached = Words.atMost(bound.getAsDouble());
    return verdict.outcome() == Verdict.Outcome.EQUAL
        ? "checked: equal to its source (%s): %s; error at most %s"
            .formatted(verdict.method(), verdict.detail(), reached)
        : "not checked: %s; --tolerance %s accepts that".formatted(verdict.detail(), reached);
  }

  void writeTo(JsonGenerator json) throws IOException {
    writeBound(json);
    writeWithoutBound(json);
  }

  /** Leaves the report's own {@code error_bound} to a command whose source is itself inexact. */
  void writeWithoutBound(JsonGenerator json) throws IOException {
    Circuit result = compilation.circuit();
    json.writeStringField("device", device);
    if (target != null) {
      json.writeNumberField("device_edges", target.edgeCount());
    }
    json.writeStringField("pipeline", compilation.pipeline().toString());
    json.writeNumberField("seed", seed);
    json.writeNumberField("qutrits", result.qutrits());
    writeWires(json, "input", result.layout().input());
    writeWires(json, "output", result.layout().output());
    writeCost(json, time, source.counts(), result.counts());
    if (compilation.fidelity().isPresent()) {
      json.writeNumberField("fidelity", compilation.fidelity().get().value());
    }
    if (isApproximate()) {
      json.writeObjectFieldStart("approximation");
      json.writeNumberField("requested", approximate);
      json.writeNumberField("digits", compilation.digitsAllowance());
      json.writeNumberField("used", compilation.approximationError());
      json.writeEndObject();
    }
    writeCheck(json);
    json.writeArrayFieldStart("passes");
    for (PassRun run : compilation.passes()) {
      json.writeStartObject();
      json.writeStringField("name", run.name());
      writeCost(json, run.time(), run.before(), run.after());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("warnings");
    for (String warning : compilation.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
  }

  private void writeCheck(JsonGenerator json) throws IOException {
    Verdict verdict = compilation.verdict().orElse(null);
    json.writeObjectFieldStart("check");
    json.writeStringField(
        "outcome", verdict == null ? "skipped" : verdict.outcome().name().toLowerCase(Locale.ROOT));
    if (verdict != null) {
      json.writeStringField("method", verdict.method());
      json.writeStringField("detail", verdict.detail());
    }
    writeBound(json);
    json.writeEndObject();
  }

  private void writeBound(JsonGenerator json) throws IOException {
    if (compilation.errorBound().isPresent()) {
      json.writeNumberField("error_bound", compilation.errorBound().getAsDouble());
    }
  }

  private static void writeCost(
      JsonGenerator json, Duration time, GateCounts before, GateCounts after) throws IOException {
    json.writeNumberField("seconds", seconds(time));
    writeCounts(json, "before", before);
    writeCounts(json, "after", after);
  }

  private static void writeCounts(JsonGenerator json, String key, GateCounts counts)
      throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("cx", counts.cx());
    json.writeNumberField("depth", counts.depth());
    json.writeNumberField("gates", counts.gates());
    json.writeNumberField("unlowered", counts.unlowered());
    json.writeNumberField("pulses", counts.pulses());
    json.writeEndObject();
  }

  private static void writeWires(JsonGenerator json, String key, int[] wires) throws IOException {
    json.writeFieldName(key);
    json.writeArray(wires, 0, wires.length);
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}
