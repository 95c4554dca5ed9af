package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.TextWriter;

/** Writes games and solutions in the form that every reader of the format takes. */
public final class StatementWriter {
  private final TextWriter out;
  private final NodeLabels labels;

  public StatementWriter(TextWriter out, NodeLabels labels) {
    this.out = out;
    this.labels = labels;
  }

  public void game(Game game) {
    Arena arena = game.arena();
    header(arena.nodeCount);
    // Without this line, the initial node is the first: ids rise, so that is also node 0 if any is.
    if (game.initialNode() != 0) {
      out.text("start ").number(labels.id(game.initialNode())).text(";\n");
    }
    for (int node = 0; node < arena.nodeCount; node++) {
      node(
          node,
          arena.priorities[node],
          arena.owners[node],
          arena.targets,
          arena.offsets[node],
          arena.offsets[node + 1]);
    }
  }

  public void header(int nodeCount) {
    out.text("parity ").number(labels.id(nodeCount - 1)).text(";\n");
  }

  /** Writes a node whose successors are {@code targets[from .. to)}. */
  public void node(int node, int priority, int owner, int[] targets, int from, int to) {
    // Other tools refuse a dead end. A loop that its owner loses has the same winner and no move.
    boolean ownerWouldWinLoop = from == to && (priority & 1) == owner;
    long written = ownerWouldWinLoop ? 1 - owner : labels.priority(node, priority);
    out.number(labels.id(node)).ascii(' ');
    if (written < 0) {
      out.text(Long.toUnsignedString(written));
    } else {
      out.number(written);
    }
    out.ascii(' ').number(owner).ascii(' ').number(labels.id(from == to ? node : targets[from]));
    for (int edge = from + 1; edge < to; edge++) {
      out.ascii(',').number(labels.id(targets[edge]));
    }
    name(labels.name(node));
    out.ascii(';').ascii('\n');
  }

  /** The format has no escapes. */
  private void name(@Nullable String name) {
    if (name != null) {
      char[] plain = name.replace('"', '\'').toCharArray();
      for (int index = 0; index < plain.length; index++) {
        // Near the start of a file, a character below the tab would mark it as binary.
        if (plain[index] < '\t' || Cursor.isLineEnd(plain[index])) {
          plain[index] = ' ';
        }
      }
      out.text(" \"").text(new String(plain)).ascii('"');
    }
  }

  public void solution(Solution solution) {
    Arena arena = solution.game().arena();
    byte[] winners = solution.arrays().winners;
    int[] moves = solution.arrays().moves;
    out.text("paritysol ").number(labels.id(arena.nodeCount - 1)).text(";\n");
    for (int node = 0; node < arena.nodeCount; node++) {
      if (winners[node] >= 0) {
        claim(node, winners[node], winners[node] == arena.owners[node] ? moves[node] : -1);
      }
    }
  }

  private void claim(int node, int winner, int move) {
    out.number(labels.id(node)).ascii(' ').number(winner);
    if (move >= 0) {
      out.ascii(' ').number(labels.id(move));
    }
    out.ascii(';').ascii('\n');
  }
}
