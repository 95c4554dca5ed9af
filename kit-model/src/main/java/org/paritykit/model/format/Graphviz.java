package org.paritykit.model.format;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Dot;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;

/**
 * Draws games in Graphviz's DOT. A node shows its priority over its id and name. Even owns the
 * diamonds and Odd the boxes, and the initial node has a double border. With a solution, Even's
 * region is blue, Odd's is orange, and the strategies' moves are bold.
 */
public final class Graphviz {
  // Tints of the palette of Okabe and Ito, which colour-blind readers can tell apart.
  private static final String EVEN_WINS = "#9fd3f2";
  private static final String ODD_WINS = "#f3c766";

  private final Game game;
  private final NodeLabels labels;
  private final @Nullable Solution solution;
  private final TextWriter out;

  private Graphviz(Game game, @Nullable Solution solution, TextWriter out) {
    this.game = game;
    this.labels = game.labels();
    this.solution = solution;
    this.out = out;
  }

  /**
   * Draws a game, with the default settings.
   *
   * @param game any game
   * @param output where to
   */
  public static void write(Game game, Output output) {
    write(game, output, Settings.defaults());
  }

  /**
   * Draws a game.
   *
   * @param game any game
   * @param output where to
   * @param settings who hears the progress
   */
  public static void write(Game game, Output output, Settings settings) {
    TextWriter.write(output, settings, out -> new Graphviz(game, null, out).graph());
  }

  /**
   * Draws a game with its solution, with the default settings.
   *
   * @param solution any solution
   * @param output where to
   */
  public static void write(Solution solution, Output output) {
    write(solution, output, Settings.defaults());
  }

  /**
   * Draws a game with its solution.
   *
   * @param solution any solution
   * @param output where to
   * @param settings who hears the progress
   */
  public static void write(Solution solution, Output output, Settings settings) {
    TextWriter.write(output, settings, out -> new Graphviz(solution.game(), solution, out).graph());
  }

  private void graph() {
    out.text("digraph game {\n");
    for (int node = 0; node < game.nodeCount(); node++) {
      node(node);
      edges(node);
    }
    out.text("}\n");
  }

  private void node(int node) {
    String priority = Long.toUnsignedString(labels.priority(node, game.priority(node)));
    String name = labels.name(node);
    String label = priority + "\n#" + labels.id(node) + (name == null ? "" : " " + name);
    out.text("  ").number(labels.id(node)).text(" [label=").text(Dot.quote(label));
    out.text(game.owner(node) == Player.EVEN ? ", shape=diamond" : ", shape=box");
    if (node == game.initialNode()) {
      out.text(", peripheries=2");
    }
    if (solution != null && solution.hasWinner(node)) {
      String colour = solution.winner(node) == Player.EVEN ? EVEN_WINS : ODD_WINS;
      out.text(", style=filled, fillcolor=").text(Dot.quote(colour));
    }
    out.text("];\n");
  }

  private void edges(int node) {
    boolean ownerWins =
        solution != null && solution.hasWinner(node) && solution.winner(node) == game.owner(node);
    int move = solution != null && ownerWins ? solution.move(node).orElse(-1) : -1;
    for (int index = 0; index < game.successorCount(node); index++) {
      int successor = game.successor(node, index);
      out.text("  ").number(labels.id(node)).text(" -> ").number(labels.id(successor));
      out.text(successor == move ? " [penwidth=3];\n" : ";\n");
    }
  }
}
