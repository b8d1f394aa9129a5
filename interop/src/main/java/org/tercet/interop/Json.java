package org.tercet.interop;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * A value of a Cirq file, which knows its place. A {@code REF} is the very node of its {@code VAL}.
 * Each accessor throws {@link InputException} if the value is of another kind.
 */
final class Json {
  private final Place start;
  private final int offset;
  private final @Nullable Object value;

  private record Fields(Map<String, Json> byName) {}

  private record Items(List<Json> list) {}

  private Json(Place start, int offset, @Nullable Object value) {
    this.start = start;
    this.offset = offset;
    this.value = value;
  }

  static Json parse(Source source) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN, as in a tag
            .build();
    try (JsonParser parser = factory.createParser(source.text().toCharArray())) {
      CirqLandmarks landmarks = new CirqLandmarks();
      Json root =
          new Parser(source, new Place(source, 0, landmarks), parser, new HashMap<>()).document();
      landmarks.survey(root);
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Parser(Source source, Place start, JsonParser tokens, Map<Integer, Json> shared) {
    Json document() throws IOException {
      try {
        tokens.nextToken();
        Json root = value();
        if (tokens.nextToken() != null) {
          throw source.error(
              offset(tokens.currentTokenLocation()), "expected nothing more after the circuit");
        }
        return root;
      } catch (JsonProcessingException e) {
        // Jackson goes on to name its own classes and settings.
        String cause =
            e.getOriginalMessage()
                .replaceFirst(
                    "(?s)(,? from `|: enable `| \\((start marker|for \\w+ starting|not recognized)).*",
                    "");
        throw source.error(
            offset(Objects.requireNonNullElse(e.getLocation(), tokens.currentLocation())),
            "this is not valid JSON: " + cause);
      }
    }

    private int offset(JsonLocation location) {
      return (int) Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
    }

    private Json value() throws IOException {
      int at = offset(tokens.currentTokenLocation());
      Object value =
          switch (tokens.currentToken()) {
            case START_OBJECT -> fields();
            case START_ARRAY -> items();
            case VALUE_STRING -> tokens.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> tokens.getDoubleValue();
            case VALUE_TRUE -> 1.0; // as in Python
            case VALUE_FALSE -> 0.0;
            default -> null;
          };
      return resolve(new Json(start, at, value));
    }

    private Fields fields() throws IOException {
      ImmutableMap.Builder<String, Json> fields = ImmutableMap.builder();
      while (tokens.nextToken() == JsonToken.FIELD_NAME) {
        String name = tokens.currentName();
        tokens.nextToken();
        fields.put(name, value());
      }
      return new Fields(fields.buildOrThrow());
    }

    private Items items() throws IOException {
      List<Json> items = new ArrayList<>();
      while (tokens.nextToken() != JsonToken.END_ARRAY) {
        items.add(value());
      }
      return new Items(items);
    }

    private Json resolve(Json node) {
      if (node.is("VAL")) {
        // Only circuits are shared, since only their expansion is limited. Others can be tags.
        Json meant = node.get("val").is("FrozenCircuit") ? node.get("val") : node;
        shared.put(node.get("key").integer(), meant);
        return meant;
      } else if (node.is("REF")) {
        Json earlier = shared.get(node.get("key").integer());
        if (earlier == null) {
          throw node.error("this REF has no VAL before it");
        }
        return earlier.is("FrozenCircuit") ? earlier : node;
      }
      return node;
    }
  }

  Place place() {
    return new Place(start.source(), offset, start.landmarks());
  }

  InputException error(String cause) {
    return place().error(cause);
  }

  /** Returns the error for an object of a type that cannot stand here. */
  InputException unsupported(String expected) {
    return error("expected " + expected + ", but got Cirq's " + Words.quote(type()));
  }

  boolean isNumber() {
    return value instanceof Double;
  }

  boolean isText() {
    return value instanceof String;
  }

  /** Returns whether Python would take this value for true. */
  boolean isTrue() {
    return value != null && !value.equals(0.0);
  }

  boolean is(String type) {
    return find("cirq_type").filter(name -> type.equals(name.value)).isPresent();
  }

  String type() {
    return find("cirq_type")
        .orElseThrow(() -> error("expected a Cirq object, with a cirq_type"))
        .text();
  }

  /** Returns a field, unless it is absent or null. */
  Optional<Json> find(String name) {
    return Optional.ofNullable(value instanceof Fields fields ? fields.byName().get(name) : null)
        .filter(field -> field.value != null);
  }

  Json get(String name) {
    return find(name).orElseThrow(() -> error("expected an object with the key '" + name + "'"));
  }

  List<Json> list() {
    if (value instanceof Items items) {
      return items.list();
    }
    throw error("expected a list");
  }

  /** Returns the items of a list or the values of an object, in the order written. */
  List<Json> children() {
    return value instanceof Fields fields
        ? List.copyOf(fields.byName().values())
        : value instanceof Items items ? items.list() : List.of();
  }

  /** Returns the items of a field that may be absent. */
  List<Json> list(String name) {
    return find(name).map(Json::list).orElse(List.of());
  }

  List<Json> pair() {
    if (list().size() != 2) {
      throw error("expected a list of two");
    }
    return list();
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw error("expected text in double quotes");
  }

  double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw error("expected a finite number");
  }

  int integer() {
    double number = number();
    if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
      throw error(
          "expected a whole number, up to the limit of " + Words.grouped(Integer.MAX_VALUE));
    }
    return (int) number;
  }

  /** Returns the entries of a matrix, row by row, each as its real and its imaginary part. */
  double[] squareMatrix() {
    List<Json> rows = list();
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.list().size() != rows.size())) {
      throw error("expected a square matrix");
    }
    return rows.stream()
        .flatMap(row -> row.list().stream())
        .map(Json::complex)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns the real and the imaginary part of a number. */
  double[] complex() {
    return is("complex")
        ? new double[] {get("real").number(), get("imag").number()}
        : new double[] {number(), 0};
  }
}
