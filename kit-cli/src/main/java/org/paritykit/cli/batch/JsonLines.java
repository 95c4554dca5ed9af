package org.paritykit.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;

/** Writes one JSON object a line. */
final class JsonLines {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new Invisibles())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonLines() {}

  static void answer(OutputStream out, Subject subject, Answer answer, List<Diagnostic> warnings) {
    write(out, subject, List.of(), warnings, answer::writeFields);
  }

  static void failure(
      OutputStream out, Subject subject, Failure failure, List<Diagnostic> warnings) {
    Diagnostic error = failure.diagnostic();
    write(
        out,
        subject,
        failure.diagnostics(),
        warnings,
        json -> {
          json.writeStringField("error", error.location() + ": " + error.message());
          json.writeStringField("advice", error.advice());
          json.writeNumberField("exitCode", failure.exitCode().number());
          if (!failure.cause.isEmpty()) {
            json.writeStringField("cause", failure.cause);
          }
          if (!failure.extent.phase().isEmpty()) {
            json.writeStringField("phase", failure.extent.phase());
          }
          for (Map.Entry<String, Long> count : failure.extent.counts().entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
          }
        });
  }

  private static void write(
      OutputStream out,
      Subject subject,
      List<Diagnostic> errors,
      List<Diagnostic> warnings,
      Fields fields) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      List<String> opening = subject.fields();
      for (int name = 0; name < opening.size(); name += 2) {
        json.writeStringField(opening.get(name), opening.get(name + 1));
      }
      fields.write(json);
      if (!warnings.isEmpty()) {
        json.writeArrayFieldStart("warnings");
        for (Diagnostic warning : warnings) {
          json.writeString(warning.location() + ": " + warning.message());
        }
        json.writeEndArray();
      }
      if (!errors.isEmpty() || !warnings.isEmpty()) {
        json.writeArrayFieldStart("diagnostics");
        writeEach(json, "error", errors);
        writeEach(json, "warning", warnings);
        json.writeEndArray();
      }
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException ignored) {
      // Standard output remembers its failure, and the flush that follows ends the run.
    }
  }

  private static void writeEach(JsonGenerator json, String severity, List<Diagnostic> diagnostics)
      throws IOException {
    for (Diagnostic diagnostic : diagnostics) {
      Location place = diagnostic.location();
      json.writeStartObject();
      json.writeStringField("severity", severity);
      json.writeStringField("file", place.source());
      if (place.line() > 0) {
        writePosition(json, "start", place.line(), place.column());
        writePosition(json, "end", place.endLine(), place.endColumn());
      }
      json.writeStringField("message", diagnostic.message());
      json.writeStringField("advice", diagnostic.advice());
      json.writeEndObject();
    }
  }

  private static void writePosition(JsonGenerator json, String name, long line, long column)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("line", line);
    json.writeNumberField("column", column);
    json.writeEndObject();
  }

  /** Escapes what could steer a terminal, of which JSON itself demands only a part. */
  private static final class Invisibles extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7f;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return Characters.isInvisible(character)
          ? new SerializedString(String.format("\\u%04X", character))
          : null;
    }
  }
}
