package org.paritykit.lts.compare;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.lts.difference.Distinguisher;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Steps;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Arena;

/** Reads a formula off a simulation game that Odd wins, along the moves that win soonest. */
final class SimulationDistinguisher extends Distinguisher {
  private static final int NEVER = Integer.MAX_VALUE;

  private final SimulationGame game;
  private final Budget budget;

  /** For each node, the number of moves within which Odd can end the play. */
  private final int[] distances;

  SimulationDistinguisher(SimulationGame game, Exploration solved, Budget budget) {
    this.game = game;
    this.budget = budget;
    this.distances = distances(solved.solution().game().arena(), solved.unexplored(), budget);
  }

  /** Goes backwards from where Even is stuck. A solver's strategy wins, but may take detours. */
  private static int[] distances(Arena arena, BitSet unexplored, Budget budget) {
    int[] firstInto = new int[arena.nodeCount];
    int[] nextInto = new int[arena.offsets[arena.nodeCount]];
    int[] sources = new int[nextInto.length];
    int[] escapes = new int[arena.nodeCount];
    int[] distances = new int[arena.nodeCount];
    Arrays.fill(firstInto, -1);
    Arrays.fill(distances, NEVER);
    IntArrayList queue = new IntArrayList();
    for (int node = 0; node < arena.nodeCount; node++) {
      for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
        sources[edge] = node;
        nextInto[edge] = firstInto[arena.targets[edge]];
        firstInto[arena.targets[edge]] = edge;
      }
      escapes[node] =
          arena.owners[node] == Player.ODD.parity()
              ? 1
              : arena.offsets[node + 1] - arena.offsets[node];
      if (escapes[node] == 0 && !unexplored.get(node)) {
        distances[node] = 0;
        queue.add(node);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      budget.spend(1);
      int node = queue.getInt(next);
      for (int edge = firstInto[node]; edge >= 0; edge = nextInto[edge]) {
        if (--escapes[sources[edge]] == 0) {
          distances[sources[edge]] = distances[node] + 1;
          queue.add(sources[edge]);
        }
      }
    }
    return distances;
  }

  @Override
  protected int depth(int state, int other) {
    return distance(state, other, SimulationGame.ODD_MOVES);
  }

  private int distance(int state, int other, int action) {
    budget.spend(1);
    int node = game.find(state, other, action);
    return node < 0 ? NEVER : distances[node];
  }

  @Override
  protected void answer(Question question) {
    for (IntArrayList left = new IntArrayList(question.others); !left.isEmpty(); ) {
      int other = deepest(question.state, left);
      if (depth(question.state, other) == 0) {
        addDifferentOffer(question, other, left);
      } else {
        addMove(question, depth(question.state, other), other, left);
      }
    }
  }

  /** Adds a move that wins against one state, and takes out all against which it wins as soon. */
  private void addMove(Question question, int depth, int other, IntArrayList left) {
    Steps mover = game.first.steps();
    Steps follower = game.second.steps();
    int step = mover.first(question.state);
    while (distance(mover.target(step), other, mover.action(step)) >= depth) {
      step++;
    }
    int action = mover.action(step);
    int target = mover.target(step);
    IntArrayList replies = new IntArrayList();
    IntArrayList still = new IntArrayList();
    for (int each : left.toIntArray()) {
      if (distance(target, each, action) >= depth) {
        still.add(each);
        continue;
      }
      for (int reply = follower.first(each); reply < follower.end(each); reply++) {
        if (follower.action(reply) == action) {
          replies.add(follower.target(reply));
        }
      }
    }
    left.clear();
    left.addAll(still);
    Question after = ask(target, replies);
    question.addConjunct(() -> after.answer().after(action));
  }

  private void addDifferentOffer(Question question, int other, IntArrayList left) {
    Steps follower = game.second.steps();
    int[] own = game.first.steps().offers(question.state);
    int[] theirs = follower.offers(other);
    int place = Arrays.mismatch(own, theirs);
    boolean isOwn = place == theirs.length || (place < own.length && own[place] < theirs[place]);
    int action = isOwn ? own[place] : theirs[place];
    left.removeIf((int each) -> (Arrays.binarySearch(follower.offers(each), action) < 0) == isOwn);
    question.addConjunct(() -> isOwn ? Property.can(action) : Property.can(action).negated());
  }
}
