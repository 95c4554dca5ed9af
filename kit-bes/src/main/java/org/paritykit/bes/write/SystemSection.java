package org.paritykit.bes.write;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.report.Report;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.report.page.GameSection;

/** A solved system's part of the HTML report: its game, with the nodes named as equations. */
public final class SystemSection extends GameSection {
  private static final int MAX_DETAIL = 300;

  private final NamedSystem<?> system;
  private final Equations rows;

  /** Returns the report of a solution, with the steps that led to it if there is a replay. */
  public static Report report(
      String title, NamedSystem<?> system, Solution solution, @Nullable Replay replay) {
    SystemSection section = new SystemSection(title, system, solution);
    if (replay != null) {
      section.replay(replay);
    }
    return Report.of(section);
  }

  private SystemSection(String title, NamedSystem<?> system, Solution solution) {
    super("equations", title, solution, system.initial());
    this.system = system;
    rows = system.equations();
    boolean value = solution.winner(system.initial()) == Player.EVEN;
    summary(name(system.initial()) + " is " + value + ".");
    int trueCount = solution.region(Player.EVEN).get(0, rows.count).cardinality();
    fact("equations", Figures.of(rows.count));
    fact("blocks", Figures.of(rows.blockCount()));
    fact("true", Figures.of(trueCount));
    fact("false", Figures.of(rows.count - trueCount));
  }

  @Override
  protected InputStream script() {
    return SystemSection.class.getResourceAsStream("equations.js");
  }

  @Override
  protected String name(int node) {
    return rows.isEquation(node)
        ? system.variables().name(node)
        : Notation.MCRL2.symbol(rows, node).strip();
  }

  @Override
  protected String detail(int node) {
    StringBuilder text = new StringBuilder();
    if (rows.isEquation(node)) {
      text.append(rows.signText(node)).append(' ').append(name(node)).append(" = ");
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
