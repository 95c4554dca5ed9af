package org.paritykit.lts.write;

import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateVectors;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Writes mCRL2's {@code .fsm}, with the parameters and states of the file it came from, if any. */
public final class FsmWriter {
  private FsmWriter() {}

  public static void write(LtsRows rows, Output output, Settings settings) {
    byte[][] labels = QuotedLabels.of(rows, " ", "\n", output, settings);
    StateVectors vectors = StateVectors.behind(rows.names);
    long shown = Math.max(vectors.count(), highestId(rows));
    if (shown < rows.declaredStateCount()) {
      settings.warn(
          new Diagnostic(
              Location.of(output.name()),
              "of " + rows.declaredStateCount() + " states, those after " + shown + " are left out",
              "No transition touches them, and an .fsm file has no count of states."));
    }
    TextWriter.write(
        output,
        settings,
        out -> {
          writeVectors(vectors, out);
          for (int state = 0; state < rows.stateCount; state++) {
            writeRow(rows, state, labels, out);
          }
          if (id(rows, rows.initialState) != 1) {
            out.text("---\n").number(id(rows, rows.initialState)).ascii('\n');
          }
        });
  }

  private static void writeVectors(StateVectors vectors, TextWriter out) {
    for (StateVectors.Parameter parameter : vectors.parameters) {
      out.text(parameter.name()).ascii('(').number(parameter.cardinality()).ascii(')');
      out.text(parameter.sort().isEmpty() ? "" : " " + parameter.sort() + " ");
      for (String value : parameter.values()) {
        out.text(" \"").text(value).ascii('"');
      }
      out.ascii('\n');
    }
    out.text("---\n");
    for (int index = 0; index < vectors.count(); index++) {
      out.text(vectors.vector(index)).ascii('\n');
    }
    out.text("---\n");
  }

  private static void writeRow(LtsRows rows, int state, byte[][] labels, TextWriter out) {
    for (int at = rows.offsets[state]; at < rows.offsets[state + 1]; at++) {
      out.number(id(rows, state)).ascii(' ').number(id(rows, rows.targets[at]));
      out.bytes(labels[rows.labels[at]]);
    }
  }

  /** Returns the highest id that the transitions or the initial state will show. */
  private static long highestId(LtsRows rows) {
    int highest = rows.stateCount - 1;
    while (highest > rows.initialState && rows.offsets[highest] == rows.offsets[highest + 1]) {
      highest--;
    }
    for (int at = 0; at < rows.transitionCount(); at++) {
      highest = Math.max(highest, rows.targets[at]);
    }
    return id(rows, highest);
  }

  private static long id(LtsRows rows, int state) {
    return rows.names.index(state) + 1L;
  }
}
