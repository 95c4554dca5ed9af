package org.paritykit.justify.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Arena;

/** Read access to a justification (V, D, H), which need not be safe or even weakly winning. */
public final class View {
  public final Game game;
  public final IndexedArena index;
  public final Arena arena;
  private final IntUnaryOperator hypothesis;
  private final int[] directs;

  /** Views arrays, without copying them. */
  public View(Game game, IndexedArena index, IntUnaryOperator hypothesis, int[] directs) {
    this.game = game;
    this.index = index;
    this.arena = index.arena;
    this.hypothesis = hypothesis;
    this.directs = directs;
  }

  /** Views an engine's justification, and follows its changes. */
  public static View of(Game game, Engine engine) {
    return new View(
        game, engine.index, node -> NodeState.hypothesis(engine.state(node)), engine.directs());
  }

  public int hypothesis(int node) {
    return hypothesis.applyAsInt(node);
  }

  public int direct(int node) {
    return directs[node];
  }

  public boolean isJustified(int node) {
    return directs[node] != Direct.NONE;
  }

  /** Returns the nodes that reach one in the justification, itself included. */
  public BitSet reaching(int goal) {
    Predecessors predecessors = index.predecessors();
    BitSet found = new BitSet();
    IntArrayList stack = IntArrayList.of(goal);
    found.set(goal);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int edge = predecessors.offsets[node]; edge < predecessors.offsets[node + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (Direct.uses(directs[source], node) && !found.get(source)) {
          found.set(source);
          stack.push(source);
        }
      }
    }
    return found;
  }

  /** Returns the nodes that one reaches in the justification, itself included. */
  public BitSet reachable(int start) {
    BitSet found = new BitSet();
    IntArrayList stack = IntArrayList.of(start);
    found.set(start);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int edge = 0; edge < Direct.size(arena, node, directs[node]); edge++) {
        int target = Direct.target(arena, node, directs[node], edge);
        if (!found.get(target)) {
          found.set(target);
          stack.push(target);
        }
      }
    }
    return found;
  }

  /** Names a node in a message. */
  String name(int node) {
    return "node " + game.name(node).orElse(Long.toString(game.id(node)));
  }

  /** Spells a level in a message. */
  String levelName(int level) {
    return level >= NodeState.INFINITY ? "+∞" : Integer.toString(index.gamePriority(level));
  }

  static String playerName(int player) {
    return Player.of(player) == Player.EVEN ? "Even" : "Odd";
  }
}
