package org.paritykit.mucalc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.run.Settings;

/** Writes evidence as one JSON object, in which states go by the model's own numbers. */
final class EvidenceJson {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;
  private static final SerializableString FROM = new SerializedString("from");
  private static final SerializableString LABEL = new SerializedString("label");
  private static final SerializableString TO = new SerializedString("to");

  private EvidenceJson() {}

  static void write(
      String formula, boolean verdict, LtsRows rows, OutputStream stream, Settings settings)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.writeStartObject();
      json.writeStringField("formula", formula);
      json.writeBooleanField("verdict", verdict);
      json.writeNumberField("initial", rows.names.id(rows.initialState));
      json.writeArrayFieldStart("states");
      for (int state = 0; state < rows.stateCount; state++) {
        json.writeNumber(rows.names.id(state));
      }
      json.writeEndArray();
      writeDescriptions(rows, json, settings);
      json.writeArrayFieldStart("transitions");
      for (int state = 0; state < rows.stateCount; state++) {
        if ((state & CHECKPOINT_MASK) == 0) {
          settings.checkpoint("writing", state, rows.stateCount);
        }
        writeTransitions(rows, state, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeDescriptions(LtsRows rows, JsonGenerator json, Settings settings)
      throws IOException {
    if (rows.names.name(rows.initialState) == null) {
      return;
    }
    json.writeArrayFieldStart("descriptions");
    for (int state = 0; state < rows.stateCount; state++) {
      if ((state & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("writing", state, rows.stateCount);
      }
      json.writeString(requireNonNullElse(rows.names.name(state), ""));
    }
    json.writeEndArray();
  }

  private static void writeTransitions(LtsRows rows, int state, JsonGenerator json)
      throws IOException {
    for (int transition = rows.offsets[state]; transition < rows.offsets[state + 1]; transition++) {
      json.writeStartObject();
      json.writeFieldName(FROM);
      json.writeNumber(rows.names.id(state));
      json.writeFieldName(LABEL);
      json.writeString(rows.labelTexts.get(rows.labels[transition]));
      json.writeFieldName(TO);
      json.writeNumber(rows.names.id(rows.targets[transition]));
      json.writeEndObject();
    }
  }
}
