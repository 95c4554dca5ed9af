package org.paritykit.symbolic.verify;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.symbolic.game.PositionTable.members;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.game.PositionTable;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.game.Step;

/**
 * Checks that some steps prove a player's win. If each step's moves are as its kind says, an
 * endless play has an earliest step that it keeps coming back to. That is one of cycles, and the
 * play stays within its reach, where the player wins every cycle through it.
 */
public final class SetVerifier {
  private final SetGame game;
  private final Forest forest;
  private final PositionTable positions;
  private final List<Step> steps;
  private final int winner;

  /** The positions at which the loser has no choice to make. */
  private final BitSet own;

  private final BitSet losers;
  private final int ownMoves;
  private final int losersMoves;

  private SetVerifier(SetSolution solution) {
    game = solution.game();
    forest = game.forest;
    positions = game.positions;
    steps = solution.steps();
    winner = solution.winner();
    own = positions.where(at -> positions.graph.owner(at) == winner || positions.isForced(at));
    losers = positions.where(at -> !own.get(at));
    ownMoves = game.moves(own);
    losersMoves = game.moves(losers);
  }

  /** Returns what is wrong with a proof, or null if nothing is. */
  public static @Nullable String fault(SetSolution solution) {
    Forest forest = solution.game().forest;
    int scope = forest.scope();
    String fault = new SetVerifier(solution).fault();
    forest.release(scope);
    return fault;
  }

  private @Nullable String fault() {
    int scope = forest.scope();
    int earlier = EMPTY;
    IntArrayList ends = IntArrayList.of(steps.size() - 1);
    for (int index = 0; index < steps.size(); index++) {
      while (ends.topInt() < index) {
        ends.popInt();
      }
      Step step = steps.get(index);
      if (step.reach() < 0 || index + step.reach() > ends.topInt()) {
        return "step " + index + " reaches past one that it rests on";
      }
      ends.push(index + step.reach());
      String fault = faultOf(index, earlier);
      if (fault != null) {
        return "step " + index + " " + fault;
      }
      earlier = forest.union(earlier, step.nodes());
      forest.release(scope, earlier);
    }
    if (forest.minus(earlier, forest.minus(game.nodes(), game.unexplored())) != EMPTY) {
      return "it rests on an unexplored node";
    }
    return Vectors.contains(forest, earlier, game.initial) ? null : "it lacks the initial node";
  }

  private @Nullable String faultOf(int index, int earlier) {
    Step step = steps.get(index);
    if (step.kind() == Step.Kind.PATHS) {
      return forest.minus(step.nodes(), game.reaching(earlier, step.nodes(), ownMoves)) == EMPTY
          ? null
          : "has a node without a path to an earlier step";
    }
    int allowed = earlier;
    if (step.kind() == Step.Kind.CYCLES) {
      int within = EMPTY;
      for (Step later : steps.subList(index, index + step.reach() + 1)) {
        within = forest.union(within, later.nodes());
      }
      if (losesCycle(game.positionsOf(step.nodes()), game.positionsOf(within))) {
        return "is on a cycle that the player loses";
      }
      allowed = forest.union(earlier, within);
    }
    int choosing = game.at(step.nodes(), own);
    if (game.predecessors(choosing, allowed, ownMoves) != choosing) {
      return "has a node without a move for the player";
    }
    return forest.minus(game.successors(step.nodes(), losersMoves), allowed) == EMPTY
        ? null
        : "has a node from which the opponent escapes";
  }

  /** Looks for a cycle of positions, through one of some, whose highest priority is the loser's. */
  private boolean losesCycle(BitSet through, BitSet within) {
    for (int top : members(within)) {
      int priority = positions.graph.priority(top);
      if (priority % 2 == winner) {
        continue;
      }
      BitSet lower =
          positions.where(at -> within.get(at) && positions.graph.priority(at) <= priority);
      BitSet after = reached(top, lower);
      if (after.get(top) && reaching(top, after).intersects(through)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the positions, among some, that one reaches in a move or more. */
  private BitSet reached(int from, BitSet among) {
    BitSet found = new BitSet();
    IntArrayList pending = IntArrayList.of(from);
    while (!pending.isEmpty()) {
      for (int next : positions.successors(pending.popInt())) {
        if (among.get(next) && !found.get(next)) {
          found.set(next);
          pending.push(next);
        }
      }
    }
    return found;
  }

  private BitSet reaching(int to, BitSet among) {
    BitSet found = new BitSet();
    found.set(to);
    for (int before = 0; before < found.cardinality(); ) {
      before = found.cardinality();
      for (int position : members(among)) {
        for (int next : positions.successors(position)) {
          found.set(position, found.get(position) || found.get(next));
        }
      }
    }
    return found;
  }
}
