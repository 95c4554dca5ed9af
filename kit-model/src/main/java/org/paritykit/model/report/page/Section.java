package org.paritykit.model.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One result on a page. Every string given to it is shown as plain text, abridged if long.
 *
 * <p>A front end brings its own kind: a subclass that writes the result as JSON, and a script that
 * puts a view for that kind into the page's {@code VIEWS}.
 */
public abstract class Section {
  private static final int MAX_TEXT = 600;
  static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final String kind;
  private final String title;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private String summary = "";
  private String explanation = "";

  protected Section(String kind, String title) {
    this.kind = kind;
    this.title = title;
  }

  /** Sets the sentence under the title, which says what the picture shows. */
  public void summary(String sentence) {
    summary = sentence;
  }

  /** Sets lines that give the proof in words. They are shown as they are, so keep them few. */
  public void explanation(String lines) {
    explanation = lines;
  }

  /** Adds a figure to the heading, such as {@code states} and {@code 74}. */
  public void fact(String name, String value) {
    facts.put(name, value);
  }

  /** Returns what the page's script reads, as JSON in ASCII. */
  String toJson() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("kind", kind);
      writeText(json, "title", title);
      writeText(json, "summary", summary);
      json.writeStringField("explanation", explanation);
      json.writeObjectFieldStart("facts");
      for (Map.Entry<String, String> fact : facts.entrySet()) {
        writeText(json, fact.getKey(), fact.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("notes");
      for (String note : omissions()) {
        json.writeString(note);
      }
      json.writeEndArray();
      writeContent(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns a sentence for each thing that was left out to keep the page small. */
  protected abstract List<String> omissions();

  /** Opens the script. Only the subclass can, since a module's resources are hidden from others. */
  protected abstract InputStream script();

  /** Writes the fields that the script reads, and {@code winner}: 0, 1, or -1 for none. */
  protected abstract void writeContent(JsonGenerator json) throws IOException;

  protected static void writeText(JsonGenerator json, String field, String text)
      throws IOException {
    json.writeStringField(field, abridge(text, MAX_TEXT));
  }

  protected static String abridge(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(length));
    return text.substring(0, splitsPair ? length - 1 : length) + "…";
  }
}
