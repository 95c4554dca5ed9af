package org.paritykit.bes.write;

import java.io.InputStream;
import org.paritykit.bes.proof.ProofText;
import org.paritykit.bes.proof.UsedEquations;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.write.InfixWalk.Notation;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.report.page.GameSection;
import org.paritykit.model.run.Settings;

/** A solved system's part of the HTML report: its game, with the nodes named as equations. */
public final class SystemSection extends GameSection {
  private static final int MAX_DETAIL = 300;

  private final NamedSystem<?> system;
  private final Equations rows;

  /**
   * Shows a solution, with the moves of the proof that is put into words.
   *
   * @param isProofOnly whether the system is only what proves its value, and was cut from a larger
   */
  public SystemSection(
      String title, NamedSystem<?> system, Solution solution, boolean isProofOnly) {
    super(
        "equations",
        title,
        UsedEquations.withChoicesOfProof(
            system.equations(), solution, system.initial(), Settings.defaults()),
        system.initial());
    this.system = system;
    rows = system.equations();
    boolean value = solution.winner(system.initial()) == Player.EVEN;
    String part = " Only the instances and operands that prove it are shown and counted.";
    summary(name(system.initial()) + " is " + value + "." + (isProofOnly ? part : ""));
    explanation(
        ProofText.of(
            UsedEquations.of(system, solution, system.initial(), Settings.defaults()), value));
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
  protected long priority(int node) {
    long priority = super.priority(node);
    return rows.isEquation(node) ? system.variables().priority(node, priority) : priority;
  }

  @Override
  protected boolean lowestWins() {
    return system.variables().source().lowestWins();
  }

  @Override
  protected String deadEnd(int node) {
    return "ends in " + shortName(node) + ", a constant";
  }

  @Override
  protected String decider(int node) {
    return "The outermost equation on the loop is "
        + rows.signText(node)
        + " "
        + shortName(node)
        + ".";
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
