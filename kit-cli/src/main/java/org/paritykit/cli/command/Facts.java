package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.terminal.Channel;

/** Named values that describe a file: lines for people, and fields for programs. */
record Facts(String file, String kind, Map<String, Object> values) implements Answer {
  private static final int COUNTS_SHOWN = 20;

  @Override
  public void print(Channel out) {
    out.line(file);
    out.line("  kind: " + kind);
    values.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> counts) {
            print(counts, out);
          } else if (value instanceof List<?> names) {
            out.line("  " + inWords(name) + ": " + Joiner.on(", ").join(names));
          } else {
            out.line("  " + inWords(name) + ": " + value);
          }
        });
  }

  private static void print(Map<?, ?> counts, Channel out) {
    counts.entrySet().stream()
        .limit(COUNTS_SHOWN)
        .forEach(count -> out.line("    " + count.getKey() + ": " + count.getValue()));
    if (counts.size() > COUNTS_SHOWN) {
      out.line("    and " + (counts.size() - COUNTS_SHOWN) + " more, which --json lists");
    }
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("kind", kind);
    writeFields(values, json);
  }

  private static void writeFields(Map<?, ?> fields, JsonGenerator json) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      json.writeFieldName(field.getKey().toString());
      if (field.getValue() instanceof Map<?, ?> counts) {
        json.writeStartObject();
        writeFields(counts, json);
        json.writeEndObject();
      } else if (field.getValue() instanceof List<?> names) {
        json.writeArray(names.toArray(new String[0]), 0, names.size());
      } else {
        json.writeObject(field.getValue());
      }
    }
  }

  private static String inWords(String camelCase) {
    return camelCase.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
  }
}
