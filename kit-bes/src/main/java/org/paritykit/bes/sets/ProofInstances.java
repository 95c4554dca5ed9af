package org.paritykit.bes.sets;

import static java.util.Objects.requireNonNull;
import static org.paritykit.diagram.sets.Forest.EMPTY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.instantiate.Instance;
import org.paritykit.diagram.sets.Counting;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.SlotValues;
import org.paritykit.symbolic.game.LocationGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.proof.SetStrategy;

/**
 * Finds the instances of a proof: those of a shortest play to a constant if the winner can force
 * one, and else all that the winner's strategy reaches.
 */
final class ProofInstances {
  private static final int CHECKPOINT_MASK = (1 << 8) - 1;

  private final SetSolution solution;
  private final InstanceSets sets;
  private final LocationGame game;
  private final Forest forest;
  private final BitSet own;
  private final int moves;
  private final int constants;

  /** The loser alone can lead the play to so many nodes, so that no proof is smaller. */
  private final double fewestNodes;

  private final List<int[]> nodes = new ArrayList<>();
  private final Set<SlotValues> listed = new HashSet<>();
  private int done;
  private long edges;
  private @Nullable SetStrategy strategy;

  ProofInstances(SetSolution solution, InstanceSets sets) {
    this.solution = solution;
    this.sets = sets;
    game = (LocationGame) solution.game();
    forest = game.forest;
    own = game.positions.controlledBy(solution.winner());
    moves = game.moves(game.positions.expanded);
    constants = new Constants(game, sets.positions).wonBy(solution.winner());
    int forcing = game.reaching(constants, solution.won(), game.moves(own));
    if (Vectors.contains(forest, forcing, game.initial)) {
      nodes.addAll(game.shortestPath(constants, forcing, own));
      done = nodes.size();
      fewestNodes = 0;
    } else {
      add(game.initial);
      BitSet unchosen = game.positions.where(at -> !own.get(at) || game.positions.isForced(at));
      fewestNodes = Counting.roughSize(forest, game.reachedBy(game.moves(unchosen)));
    }
  }

  /** Returns null if the proof has more than so many edges. */
  @Nullable Set<Instance> upTo(long mostEdges, Settings settings) {
    for (; done < nodes.size(); done++) {
      if (edges > mostEdges || fewestNodes > (double) mostEdges) {
        return null;
      }
      if ((done & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("explaining", done, 0);
      }
      prove(nodes.get(done));
    }
    return sets.instances(game, nodes);
  }

  private void prove(int[] node) {
    if (Vectors.contains(forest, constants, node)) {
      return;
    }
    boolean chooses = own.get(node[game.positionLevel]);
    if (chooses && strategy == null) {
      strategy = new SetStrategy(solution);
    }
    int allowed = chooses ? requireNonNull(strategy).allowedFrom(node) : EMPTY;
    List<int[]> options = new ArrayList<>();
    Vectors.forEachTarget(
        forest,
        moves,
        node.clone(),
        target -> {
          if (!chooses || Vectors.contains(forest, allowed, target)) {
            options.add(target.clone());
          }
        });
    edges += options.size() + 1;
    if (!chooses) {
      options.forEach(this::add);
    } else if (options.stream().noneMatch(option -> listed.contains(new SlotValues(option)))) {
      // One that is listed already is preferred, or a loop might not close in a lifetime.
      add(options.get(0));
    }
  }

  private void add(int[] node) {
    if (listed.add(new SlotValues(node))) {
      nodes.add(node);
    }
  }
}
