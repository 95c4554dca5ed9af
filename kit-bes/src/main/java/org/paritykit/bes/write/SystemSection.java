package org.paritykit.bes.write;

import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.page.Figures;
import org.paritykit.model.page.GameSection;

/** A solved system's part of the HTML report. */
public final class SystemSection {
  private static final int MAX_DETAIL = 300;

  private SystemSection() {}

  public static GameSection of(String title, NamedSystem<?> system, Solution solution) {
    Equations rows = system.equations();
    GameSection section =
        GameSection.ofEquations(
            title,
            solution,
            system.initial(),
            node -> name(system, node),
            node -> text(system, node));
    boolean value = solution.winner(system.initial()) == Player.EVEN;
    section.summary(name(system, system.initial()) + " is " + value + ".");
    int trueCount = solution.region(Player.EVEN).get(0, rows.count).cardinality();
    section.fact("equations", Figures.of(rows.count));
    section.fact("blocks", Figures.of(rows.blockCount()));
    section.fact("true", Figures.of(trueCount));
    section.fact("false", Figures.of(rows.count - trueCount));
    return section;
  }

  private static String name(NamedSystem<?> system, int node) {
    Equations rows = system.equations();
    return rows.isEquation(node)
        ? system.variables().name(node)
        : Notation.MCRL2.symbol(rows, node).strip();
  }

  private static String text(NamedSystem<?> system, int node) {
    Equations rows = system.equations();
    StringBuilder text = new StringBuilder();
    if (rows.isEquation(node)) {
      text.append(rows.signText(node)).append(' ').append(name(system, node)).append(" = ");
    }
    boolean[] cut = {false};
    new InfixWalk(
            rows,
            Notation.MCRL2,
            system.variables()::name,
            piece -> {
              cut[0] = text.length() > MAX_DETAIL;
              text.append(cut[0] ? "" : piece);
            })
        .walk(node);
    return cut[0] ? text + " ..." : text.toString();
  }
}
