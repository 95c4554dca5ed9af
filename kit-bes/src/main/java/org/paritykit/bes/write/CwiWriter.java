package org.paritykit.bes.write;

import org.paritykit.bes.rows.CadpName;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * Writes CWI's lines. Their query is the first equation, so where another is asked, one more goes
 * in front. It is on no cycle, and changes no value.
 */
public final class CwiWriter {
  private CwiWriter() {}

  public static void write(NamedSystem<?> system, Output output, Settings settings) {
    SpelledNames spelling = new Numbers();
    String[] names = spelling.spell(system, settings);
    TextWriter.write(
        output,
        settings,
        out -> {
          if (system.initial() != 0) {
            out.text("max ").text(spelling.fresh("")).ascii('=');
            out.text(names[system.initial()]).ascii('\n');
          }
          write(system.equations(), names, out);
        });
    warnOfRenaming(system, names, output, settings);
  }

  private static void write(Equations rows, String[] names, TextWriter out) {
    InfixWalk side = new InfixWalk(rows, Notation.CWI, equation -> names[equation], out::text);
    for (int equation = 0; equation < rows.count; equation++) {
      out.text(rows.signs[equation] == Equations.MU ? "min " : "max ");
      out.text(names[equation]).ascii('=');
      side.walk(equation);
      out.ascii('\n');
    }
  }

  /** The format has no comments in which the old names could stay. */
  private static void warnOfRenaming(
      NamedSystem<?> system, String[] names, Output output, Settings settings) {
    for (int equation = 0; equation < names.length; equation++) {
      String original = system.variables().name(equation);
      if (!original.equals(names[equation])) {
        settings.warn(
            new Diagnostic(
                Location.of(output.name()),
                "CWI's variables are numbered, so names are lost: "
                    + Characters.quote(original)
                    + " is now "
                    + names[equation],
                "mCRL2's format (.txt) keeps them."));
        return;
      }
    }
  }

  private static final class Numbers extends SpelledNames {
    private long last;

    @Override
    boolean allows(String name) {
      long number = CadpName.parse(name);
      return number != CadpName.INVALID && name.equals("X" + number);
    }

    @Override
    String substitute(String name) {
      return "X" + ++last;
    }
  }
}
