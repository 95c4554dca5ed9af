package org.paritykit.view.walk;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paritykit.lts.walk.SourceRange;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.process.Component;
import org.paritykit.process.Move;
import org.paritykit.view.jobs.Json;

/** Describes the components of a state, and what they do in a step. */
final class ComponentsJson {
  private ComponentsJson() {}

  /** In a deadlock it also tells what each is waiting to do. */
  static void write(JsonGenerator json, WalkState state, boolean isDeadlock) throws IOException {
    writeValues(json, state.values());
    Json.writeAll(json, "components", state.components(), each -> component(each, isDeadlock));
  }

  private static Json component(Component component, boolean isDeadlock) {
    return json -> {
      json.writeStringField("name", component.name());
      json.writeStringField("process", component.process());
      writeValues(json, component.values());
      Json.writeTexts(json, "offers", isDeadlock ? component.offers() : List.of());
      Optional<SourceRange> range = SourceRange.of(component);
      if (range.isPresent()) {
        json.writeStringField("file", range.get().text().name());
        json.writeNumberField("start", range.get().start());
        json.writeNumberField("end", range.get().end());
      }
    };
  }

  static Json move(Move move) {
    return json -> {
      json.writeStringField("name", move.before().name());
      json.writeStringField("action", move.action());
      Json.writeTexts(json, "changed", move.changes().keySet());
    };
  }

  private static void writeValues(JsonGenerator json, Map<String, String> values)
      throws IOException {
    Json.writeAll(
        json,
        "values",
        values.entrySet(),
        value ->
            fields -> {
              fields.writeStringField("name", value.getKey());
              fields.writeStringField("value", value.getValue());
            });
  }
}
