package org.paritykit.bes.write;

import java.util.Optional;
import org.paritykit.bes.rows.CadpName;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.SystemComponents;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Writes CADP's blocks. A variable that had to be renamed gets its own name in a comment. */
public final class CadpWriter {
  private final NamedSystem<?> system;
  private final Equations rows;
  private final CadpLayout layout;

  private CadpWriter(NamedSystem<?> system, CadpLayout layout) {
    this.system = system;
    this.rows = system.equations();
    this.layout = layout;
  }

  public static void write(NamedSystem<?> system, Output output, Settings settings) {
    SystemComponents components = new SystemComponents(system.equations(), settings);
    Optional<SystemComponents.Alternation> cycle = components.alternation();
    if (cycle.isPresent()) {
      throw new InputException(
          Location.of(output.name()),
          "CADP's format cannot hold alternation: mu "
              + Characters.quote(system.variables().name(cycle.get().mu()))
              + " and nu "
              + Characters.quote(system.variables().name(cycle.get().nu()))
              + " depend on each other",
          "Write mCRL2's format (.txt), CWI's (.cwi) or a game (.pg) instead.");
    }
    CadpWriter writer = new CadpWriter(system, new CadpLayout(system, components));
    TextWriter.write(output, settings, writer::blocks);
  }

  private void blocks(TextWriter out) {
    for (int rank = 0; rank < rows.nodeCount; ) {
      int block = blockAt(rank);
      out.text(layout.signOf(block) == Equations.MU ? "block mu B" : "block nu B");
      out.number(block).text(" is\n");
      for (; rank < rows.nodeCount && blockAt(rank) == block; rank++) {
        equation(layout.order[rank], block, out);
      }
      out.text("end block\n");
    }
  }

  private int blockAt(int rank) {
    return CadpName.block(layout.names[layout.order[rank]]);
  }

  private void equation(int node, int block, TextWriter out) {
    boolean conjunction = rows.operators[node] == Equations.AND;
    out.text("  ").text(CadpName.text(layout.names[node], block)).text(" = ");
    if (rows.width(node) == 0) {
      out.text(conjunction ? "true" : "false");
    }
    for (int index = rows.offsets[node]; index < rows.offsets[node + 1]; index++) {
      if (index > rows.offsets[node]) {
        out.text(conjunction ? " and " : " or ");
      }
      out.text(CadpName.text(layout.names[rows.operands[index]], block));
    }
    if (rows.isEquation(node)) {
      String original = system.variables().name(node);
      if (!original.equals(CadpName.text(layout.names[node], 0))) {
        out.text(" (* ").text(Characters.harmless(original).replace("*)", "* )")).text(" *)");
      }
    }
    out.ascii('\n');
  }
}
