package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;

/** Times one phase after another. */
final class Stopwatch {
  private long last = System.nanoTime();

  /** Writes the JSON field that says how long a result took. */
  static void writeSeconds(JsonGenerator json, long readNanos, long solveNanos) throws IOException {
    json.writeObjectFieldStart("seconds");
    json.writeNumberField("read", BigDecimal.valueOf(readNanos / 1000, 6));
    json.writeNumberField("solve", BigDecimal.valueOf(solveNanos / 1000, 6));
    json.writeEndObject();
  }

  /** Returns the nanoseconds since the last lap, or since the start. */
  long lap() {
    long before = last;
    last = System.nanoTime();
    return last - before;
  }
}
