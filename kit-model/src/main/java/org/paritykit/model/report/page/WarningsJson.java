package org.paritykit.model.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;

/** Writes the warnings of one result for the page's script. */
final class WarningsJson {
  private WarningsJson() {}

  static String of(Iterable<Diagnostic> warnings) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Section.JSON.createGenerator(text)) {
      json.writeStartArray();
      for (Diagnostic warning : warnings) {
        Location location = warning.location();
        json.writeStartObject();
        json.writeStringField("place", location.toString());
        json.writeStringField("message", warning.message());
        json.writeStringField("line", location.lineText());
        json.writeNumberField("caret", location.caret());
        json.writeStringField("advice", warning.advice());
        json.writeEndObject();
      }
      json.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
