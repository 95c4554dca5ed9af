package org.paritykit.symbolic.proof;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.game.Step;

/** Tells which moves the winner's justification allows at a single node. */
public final class SetStrategy {
  private final SetSolution solution;
  private final SetGame game;
  private final Forest forest;
  private final int ownMoves;

  /** For each number of steps, the nodes of the first so many. */
  private final IntArrayList upToStep = IntArrayList.of(EMPTY);

  /** For a step of paths, what is at most so many moves from an earlier step, as far as needed. */
  private final Int2ObjectMap<IntArrayList> layers = new Int2ObjectOpenHashMap<>();

  public SetStrategy(SetSolution solution) {
    this.solution = solution;
    game = solution.game();
    forest = game.forest;
    ownMoves = game.moves(game.positions.controlledBy(solution.winner()));
    for (Step step : solution.steps()) {
      upToStep.add(forest.union(upToStep.topInt(), step.nodes()));
    }
  }

  /** Returns the set into which the winner must move from a node of its proof. */
  public int allowedFrom(int[] node) {
    int index = firstWith(upToStep, node) - 1;
    Step step = solution.steps().get(index);
    if (step.kind() != Step.Kind.PATHS) {
      return upToStep.getInt(step.kind() == Step.Kind.CYCLES ? index + step.reach() + 1 : index);
    }
    IntArrayList nearer = layers.get(index);
    if (nearer == null) {
      nearer = IntArrayList.of(upToStep.getInt(index));
      layers.put(index, nearer);
    }
    while (!contains(nearer.topInt(), node)) {
      int scope = forest.scope();
      int known = nearer.topInt();
      int next = game.predecessors(step.nodes(), known, ownMoves);
      nearer.add(forest.union(known, next));
      forest.release(scope, nearer.topInt());
      if (nearer.topInt() == known) {
        throw new IllegalStateException("a justified node has no path to its reason");
      }
    }
    return nearer.getInt(firstWith(nearer, node) - 1);
  }

  public boolean contains(int set, int[] node) {
    for (int value : node) {
      if (value < 0) {
        return false;
      }
    }
    return Vectors.contains(forest, set, node);
  }

  /** Searches some growing sets for the first that has a node. */
  private int firstWith(IntArrayList sets, int[] node) {
    int low = 0;
    int high = sets.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (contains(sets.getInt(middle), node)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
