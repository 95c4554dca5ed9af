package org.paritykit.lts.write;

import java.util.function.Consumer;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.lts.transitions.StateVectors;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Writes the Aldebaran format. */
public final class AutWriter {
  private AutWriter() {}

  /** Writes a model in which the initial state and state 0 have swapped their numbers. */
  public static void writeFromZero(LtsRows rows, Output output, Settings settings) {
    int initial = rows.names.index(rows.initialState);
    warnOfValues(rows, output, settings);
    StateNames swapped =
        new StateNames() {
          @Override
          public int index(int state) {
            int index = rows.names.index(state);
            return index == initial ? 0 : index == 0 ? initial : index;
          }

          @Override
          public int omittedCount() {
            return rows.names.omittedCount();
          }
        };
    write(rows.withNames(swapped), output, settings);
  }

  public static void write(LtsRows rows, Output output, Settings settings) {
    byte[][] labels = QuotedLabels.of(rows, ",", ",", output, settings);
    warnOfValues(rows, output, settings);
    int initial = rows.names.index(rows.initialState);
    if (initial != 0) {
      settings.warn(
          new Diagnostic(
              Location.of(output.name()),
              "the initial state is "
                  + initial
                  + ", but CADP reads only models that start in state 0",
              "For CADP, convert with --renumber."));
    }
    TextWriter.write(
        output,
        settings,
        new Consumer<TextWriter>() {
          @Override
          public void accept(TextWriter out) {
            out.text("des (").number(initial);
            out.ascii(',').number(rows.transitionCount());
            out.ascii(',').number(rows.declaredStateCount()).text(")\n");
            new TransitionLines(rows, labels).writeAll(out);
          }
        });
  }

  private static void warnOfValues(LtsRows rows, Output output, Settings settings) {
    if (StateVectors.behind(rows.names).count() > 0) {
      settings.warn(
          new Diagnostic(
              Location.of(output.name()),
              "the states' values are left out, since an .aut file has no place for them",
              ""));
    }
  }
}
