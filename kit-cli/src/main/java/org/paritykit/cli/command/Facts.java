package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.terminal.Channel;

/** Named values that describe a file: lines for people, and fields for programs. */
final class Facts implements Answer {
  private static final int LABELS_SHOWN = 20;

  private final Map<String, Object> values = new LinkedHashMap<>();
  private Map<String, Integer> labels = Map.of();
  private String heading = "";

  private Facts() {}

  static Facts ofKind(String kind) {
    return new Facts().and("kind", kind);
  }

  /** Adds a number or a string under its JSON name. */
  Facts and(String name, Object value) {
    values.put(name, value);
    return this;
  }

  Facts andLabels(Map<String, Integer> mostFrequentFirst) {
    labels = mostFrequentFirst;
    return and("labels", labels.size());
  }

  Facts under(String fileName) {
    heading = fileName;
    return this;
  }

  @Override
  public void print(Channel out) {
    out.line(heading);
    values.forEach((name, value) -> out.line("  " + inWords(name) + ": " + value));
    labels.entrySet().stream()
        .limit(LABELS_SHOWN)
        .forEach(label -> out.line("    " + label.getKey() + ": " + label.getValue()));
    if (labels.size() > LABELS_SHOWN) {
      out.line("    and " + (labels.size() - LABELS_SHOWN) + " more, which --json lists");
    }
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    for (Map.Entry<String, Object> value : values.entrySet()) {
      json.writeObjectField(value.getKey(), value.getValue());
    }
    if (values.containsKey("labels")) {
      json.writeObjectFieldStart("labelCounts");
      for (Map.Entry<String, Integer> label : labels.entrySet()) {
        json.writeNumberField(label.getKey(), label.getValue());
      }
      json.writeEndObject();
    }
  }

  private static String inWords(String camelCase) {
    return camelCase.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
  }
}
