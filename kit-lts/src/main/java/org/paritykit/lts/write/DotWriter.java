package org.paritykit.lts.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Dot;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;

/** Writes a picture for Graphviz, in which states have the model's own numbers. */
public final class DotWriter {
  private DotWriter() {}

  public static void write(LtsRows rows, Output output, Settings settings) {
    byte[][] labels = new byte[rows.labelTexts.size()][];
    for (int label = 0; label < labels.length; label++) {
      labels[label] = Dot.quote(rows.labelTexts.get(label)).getBytes(UTF_8);
    }
    TextWriter.write(
        output,
        settings,
        out -> {
          out.text("digraph model {\n  node [shape=box, style=rounded];\n");
          out.text("  start [shape=point];\n  start -> ");
          out.number(rows.names.id(rows.initialState)).text(";\n");
          for (int state = 0; state < rows.stateCount; state++) {
            writeState(rows, state, labels, out);
          }
          out.text("}\n");
        });
  }

  private static void writeState(LtsRows rows, int state, byte[][] labels, TextWriter out) {
    long id = rows.names.id(state);
    String name =
        rows.names.hasComponents()
            ? String.join("\n", rows.names.components(id, false))
            : rows.names.name(state);
    out.text("  ").number(id);
    if (name != null) {
      out.text(" [label=").text(Dot.quote(id + "\n" + name)).ascii(']');
    }
    out.text(";\n");
    for (int at = rows.offsets[state]; at < rows.offsets[state + 1]; at++) {
      out.text("  ").number(id).text(" -> ").number(rows.names.id(rows.targets[at]));
      out.text(" [label=").bytes(labels[rows.labels[at]]).text("];\n");
    }
  }
}
