package org.paritykit.model.format.pgsolver;

import java.util.Arrays;
import java.util.OptionalInt;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Settings;

/** Reads what a file claims about a game's nodes. Whether that is true is the verifier's to say. */
public final class SolutionReader {
  private static final String SHAPE = "Write 'ID WINNER;', or 'ID WINNER SUCCESSOR;' with a move.";
  private static final byte NONE = -1;

  private final Text text;
  private final NumberScanner tokens;
  private final Game game;
  private final byte[] winners;
  private final int[] moves;

  private SolutionReader(Text text, Game game) {
    this.text = text;
    this.tokens = new NumberScanner(text, text.cursor(0));
    this.game = game;
    winners = new byte[game.nodeCount()];
    moves = new int[game.nodeCount()];
    Arrays.fill(winners, NONE);
    Arrays.fill(moves, NONE);
  }

  public static Solution read(Input input, Game game, boolean mayBeEmpty, Settings settings) {
    try (Text text = Text.open(input, settings, Format.SOLUTION)) {
      return new SolutionReader(text, game).solution(mayBeEmpty);
    }
  }

  private Solution solution(boolean mayBeEmpty) {
    if (tokens.next() == Cursor.END && !mayBeEmpty) {
      throw text.error(tokens.nextOffset(), "the input is empty", SHAPE);
    }
    tokens.directive("paritysol", "the highest id");
    while (tokens.next() != Cursor.END) {
      statement();
    }
    return Solution.of(game, new SolutionArrays(winners, moves));
  }

  private void statement() {
    long start = tokens.nextOffset();
    int node = node("a node's id");
    int winner = tokens.player("a winner (0 or 1)");
    int move = Cursor.isDigit(tokens.next()) ? node("a successor") : NONE;
    tokens.endStatement("';'", SHAPE);
    if (winners[node] != NONE) {
      throw text.error(start, "node " + game.id(node) + " is listed twice", "Remove one of them.");
    }
    winners[node] = (byte) winner;
    // Some solvers print a move for the loser too; it claims nothing.
    moves[node] = game.owner(node).parity() == winner ? move : NONE;
  }

  private int node(String what) {
    long start = tokens.nextOffset();
    long id = tokens.number(what);
    OptionalInt node = game.nodeWithId(id);
    if (node.isEmpty()) {
      throw text.error(start, "the game has no node " + id, "Check that this is for that game.");
    }
    return node.getAsInt();
  }
}
