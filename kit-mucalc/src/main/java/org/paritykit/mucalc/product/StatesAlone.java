package org.paritykit.mucalc.product;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.MoveKinds;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.mucalc.position.IntTable;

/** A model's states as a game without a formula, for a search that is after its labels. */
public final class StatesAlone implements Unfolding {
  private final Model model;
  private final IntArrayList states = new IntArrayList();

  /** For each state, one more than its node. */
  private final IntTable nodes = new IntTable(0);

  public StatesAlone(Model model) {
    this.model = model;
  }

  @Override
  public void start(GrowingGame game) {
    node(model.initialState(), game);
  }

  @Override
  public void expand(int node, GrowingGame game) {
    int state = states.getInt(node);
    model.probe(state);
    for (int transition = model.first(state); transition < model.end(state); transition++) {
      game.addEdge(node(model.target(transition), game));
    }
  }

  /** Odd owns all nodes and wins none, so no part of the game decides it. */
  private int node(int state, GrowingGame game) {
    if (nodes.get(state) == 0) {
      nodes.put(state, game.addNode(1, 0) + 1);
      states.add(state);
    }
    return nodes.get(state) - 1;
  }

  @Override
  public void classifyMoves(int node, IntList targets, MoveKinds kinds) {
    int state = states.getInt(node);
    for (int transition = model.first(state); transition < model.end(state); transition++) {
      kinds.add(nodes.get(model.target(transition)) - 1, model.label(transition));
    }
  }
}
