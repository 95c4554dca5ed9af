package org.paritykit.bes.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;

/** Writes one JSON object. Right sides are text, so that its depth does not grow with theirs. */
public final class JsonWriter {
  private final NamedSystem<?> system;
  private final JsonGenerator json;
  private final StringBuilder sideText = new StringBuilder();
  private final InfixWalk side;
  private IntSet used = new IntLinkedOpenHashSet();

  private JsonWriter(NamedSystem<?> system, JsonGenerator json) {
    this.system = system;
    this.json = json;
    side = new InfixWalk(system.equations(), Notation.MCRL2, this::use, sideText::append);
  }

  /** The value, if given, is that of all variables, as in evidence. */
  public static void write(
      NamedSystem<?> system, @Nullable Boolean value, Output output, Settings settings) {
    // Closing the open brackets would make an interrupted object look whole.
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    output.write(
        stream -> {
          try (JsonGenerator json = factory.createGenerator(stream)) {
            new JsonWriter(system, json).object(value, settings);
          }
        });
  }

  private void object(@Nullable Boolean value, Settings settings) throws IOException {
    json.writeStartObject();
    json.writeStringField("variable", system.variables().name(system.initial()));
    if (value != null) {
      json.writeBooleanField("verdict", value);
    }
    json.writeArrayFieldStart("equations");
    int count = system.equations().count;
    for (int equation = 0; equation < count; equation++) {
      if ((equation & 0xFFF) == 0) {
        settings.checkpoint("writing", equation, count);
      }
      equation(equation);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void equation(int equation) throws IOException {
    sideText.setLength(0);
    // A set that once grew large would be slow to clear ever after.
    used = new IntLinkedOpenHashSet();
    side.walk(equation);
    json.writeStartObject();
    json.writeStringField("sign", system.equations().signText(equation));
    json.writeStringField("variable", system.variables().name(equation));
    json.writeStringField("rightSide", sideText.toString());
    json.writeArrayFieldStart("uses");
    for (int operand : used.toIntArray()) {
      json.writeString(system.variables().name(operand));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private String use(int equation) {
    used.add(equation);
    return system.variables().name(equation);
  }
}
