package org.paritykit.bes.write;

import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Dot;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;

/** Draws what depends on what: a conjunction is a box, a disjunction a diamond. */
public final class DependencyDotWriter {
  private DependencyDotWriter() {}

  /** The value, if given, is that of all variables, as in evidence. */
  public static void write(
      NamedSystem<?> system, @Nullable Boolean value, Output output, Settings settings) {
    TextWriter.write(
        output,
        settings,
        out -> {
          out.text("digraph equations {\n");
          if (value != null) {
            String title = system.variables().name(system.initial()) + " is " + value;
            out.text("  label=").text(Dot.quote(title)).text(";\n");
          }
          for (int node = 0; node < system.equations().nodeCount; node++) {
            node(system, node, out);
          }
          out.text("}\n");
        });
  }

  private static void node(NamedSystem<?> system, int node, TextWriter out) {
    Equations rows = system.equations();
    String shape = rows.operators[node] == Equations.AND ? "box" : "diamond";
    out.text("  ").number(node).text(" [label=").text(Dot.quote(label(system, node)));
    out.text(", shape=").text(rows.width(node) > 1 ? shape : "ellipse");
    out.text(node == system.initial() ? ", peripheries=2];\n" : "];\n");
    for (int index = rows.offsets[node]; index < rows.offsets[node + 1]; index++) {
      out.text("  ").number(node).text(" -> ").number(rows.operands[index]).text(";\n");
    }
  }

  private static String label(NamedSystem<?> system, int node) {
    Equations rows = system.equations();
    String symbol = Notation.MCRL2.symbol(rows, node).strip();
    if (!rows.isEquation(node)) {
      return symbol;
    }
    String left = rows.signText(node) + " " + system.variables().name(node);
    return rows.width(node) == 0 ? left + " = " + symbol : left;
  }
}
