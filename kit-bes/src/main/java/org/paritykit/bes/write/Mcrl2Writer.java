package org.paritykit.bes.write;

import java.util.Set;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.Identifier;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;

/** Writes mCRL2's text. A variable that had to be renamed gets its own name in a comment. */
public final class Mcrl2Writer {
  private Mcrl2Writer() {}

  public static void write(NamedSystem<?> system, Output output, Settings settings) {
    String[] names = new Identifiers().spell(system, settings);
    TextWriter.write(output, settings, out -> write(system, names, out));
  }

  private static void write(NamedSystem<?> system, String[] names, TextWriter out) {
    Equations rows = system.equations();
    InfixWalk side = new InfixWalk(rows, Notation.MCRL2, equation -> names[equation], out::text);
    out.text("pbes\n");
    for (int equation = 0; equation < rows.count; equation++) {
      out.text("  ").text(rows.signText(equation)).ascii(' ').text(names[equation]).text(" = ");
      side.walk(equation);
      out.ascii(';');
      String original = system.variables().name(equation);
      if (!original.equals(names[equation])) {
        out.text(" % ").text(Characters.harmless(original));
      }
      out.ascii('\n');
    }
    out.text("init ").text(names[system.initial()]).text(";\n");
  }

  private static final class Identifiers extends SpelledNames {
    private static final int MAX_STEM = 40;

    /** What mCRL2 reserves, whether or not an equation system has a use for it. */
    private static final Set<String> KEYWORDS =
        Set.of(
            """
            Bag Bool FBag FSet Int List Nat Pos Real Set act allow block comm condeq condsm cons \
            delay delta dist div end eqinf eqn eqninf exists false forall form glob hide in inf init \
            lambda map mod mu nu pbes pres proc rename sort struct sum sup tau true val var whr yaled\
            """
                .split(" ", -1));

    private int substitutes;

    @Override
    boolean allows(String name) {
      return Identifier.matches(name) && !KEYWORDS.contains(name);
    }

    @Override
    String substitute(String name) {
      StringBuilder stem =
          new StringBuilder(name.isEmpty() || !Identifier.isStart(name.charAt(0)) ? "X" : "");
      for (int index = 0; index < Math.min(name.length(), MAX_STEM); index++) {
        stem.append(Identifier.isPart(name.charAt(index)) ? name.charAt(index) : '_');
      }
      return stem.append('_').append(++substitutes).toString();
    }
  }
}
