package org.paritykit.view.jobs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Function;

/** What the page is told. */
@FunctionalInterface
public interface Json {
  JsonFactory FACTORY = new JsonFactory();

  /** Writes fields of an object. */
  void writeFields(JsonGenerator json) throws IOException;

  /** Returns an object with some fields. */
  static String object(Json fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.writeFields(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void writeTexts(JsonGenerator json, String name, Iterable<String> texts)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Writes an array with an object for each item. */
  static <T> void writeAll(
      JsonGenerator json, String name, Iterable<T> items, Function<T, Json> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.apply(item).writeFields(json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
