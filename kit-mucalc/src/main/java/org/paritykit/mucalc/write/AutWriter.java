package org.paritykit.mucalc.write;

import org.paritykit.model.io.Output;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.model.text.TextWriter;
import org.paritykit.mucalc.transitions.LtsRows;
import org.paritykit.mucalc.transitions.StateNames;
import org.paritykit.mucalc.transitions.StateVectors;

/** Writes the Aldebaran format. */
public final class AutWriter {
  private AutWriter() {}

  public static void write(LtsRows rows, Output output, Settings settings) {
    byte[][] labels = QuotedLabels.of(rows, ",", ",", output, settings);
    if (StateVectors.behind(rows.names).count() > 0) {
      settings.warn(
          new Diagnostic(
              Location.of(output.name()),
              "the states' values are left out, since an .aut file has no place for them",
              ""));
    }
    TextWriter.write(
        output,
        settings,
        out -> {
          out.text("des (").number(rows.names.index(rows.initialState));
          out.ascii(',').number(rows.transitionCount());
          out.ascii(',').number(rows.declaredStateCount()).text(")\n");
          for (int state = 0; state < rows.stateCount; state++) {
            writeRow(rows, state, labels, out);
          }
        });
  }

  private static void writeRow(LtsRows rows, int state, byte[][] labels, TextWriter out) {
    StateNames names = rows.names;
    int source = names.index(state);
    for (int at = rows.offsets[state], end = rows.offsets[state + 1]; at < end; at++) {
      out.ascii('(').number(source).bytes(labels[rows.labels[at]]);
      out.number(names.index(rows.targets[at])).ascii(')').ascii('\n');
    }
  }
}
