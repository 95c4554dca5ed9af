package org.paritykit.model.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.util.Map;
import org.paritykit.model.game.Player;
import org.paritykit.model.replay.Replay;

/** Writes a replay for the page's script, to which the infinite level is -1. */
final class ReplayJson {
  private static final int MAX_STEPS = 2000;

  private ReplayJson() {}

  static boolean isWhole(Replay replay) {
    return replay.complete() && replay.steps().size() <= MAX_STEPS;
  }

  static void write(Replay replay, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("steps");
    for (Replay.Step step : Iterables.limit(replay.steps(), MAX_STEPS)) {
      json.writeStartObject();
      json.writeNumberField("winner", step.winner().parity());
      json.writeObjectFieldStart("justified");
      for (Map.Entry<Integer, ImmutableIntArray> node : step.justified().entrySet()) {
        writeNodes(json, node.getKey().toString(), node.getValue());
      }
      json.writeEndObject();
      writeNodes(json, "reset", step.reset());
      writeJustification(json, step);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeJustification(JsonGenerator json, Replay.Step step) throws IOException {
    json.writeArrayFieldStart("hypothesis");
    for (Player player : step.hypothesis()) {
      json.writeNumber(player.parity());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("levels");
    for (long level : step.levels().toArray()) {
      json.writeNumber(encode(level));
    }
    json.writeEndArray();
    json.writeObjectFieldStart("size");
    for (Map.Entry<Long, Integer> count : step.size().entrySet()) {
      json.writeNumberField(Long.toString(encode(count.getKey())), count.getValue());
    }
    json.writeEndObject();
  }

  private static void writeNodes(JsonGenerator json, String field, ImmutableIntArray nodes)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(nodes.toArray(), 0, nodes.length());
  }

  private static long encode(long level) {
    return level == Replay.INFINITY ? -1 : level;
  }
}
