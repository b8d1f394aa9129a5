package org.tercet.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The option of every command that can describe its run in JSON. */
final class ReportOptions {
  /** Rises only when a key is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  /** A command's part of the report's object. */
  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE.json",
      description = "Write counts, times, the layout and the check's result as JSON.")
  @Nullable Path file;

  /** Checks the destination now, and returns what writes the report, if one was asked for. */
  Consumer<Fields> open(Terminal terminal) {
    if (file == null) {
      return fields -> {};
    }
    Destination destination = Destination.of(file, "the report", terminal);
    return fields -> destination.write(out -> write(fields, out));
  }

  private static void write(Fields fields, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeStringField("tercet", Tercet.version());
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
