package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.position.IntTable;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Product;

/** The turns that a search has found, each a state and a choice, with the turn it came from. */
final class TurnTree {
  static final int NONE = -1;

  private final Product product;
  private final List<@Nullable IntTable> byChoice = new ArrayList<>();
  private final IntArrayList states = new IntArrayList();
  private final IntArrayList choices = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();

  /** Starts with the formula in the initial state, as turn 0. */
  TurnTree(Product product) {
    this.product = product;
    findOrAdd(product.model.initialState(), product.choices.initial(), NONE);
  }

  int count() {
    return states.size();
  }

  int state(int turn) {
    return states.getInt(turn);
  }

  Choice choice(int turn) {
    return product.choices.get(choices.getInt(turn));
  }

  int findOrAdd(int state, Choice choice, int parent) {
    IntTable table = table(choice);
    int turn = table.get(state) - 1;
    if (turn == NONE) {
      turn = count();
      table.put(state, turn + 1);
      states.add(state);
      choices.add(choice.number);
      parents.add(parent);
    }
    return turn;
  }

  /** Returns the turns from the first to a given one, both included. */
  IntArrayList pathTo(int turn) {
    IntArrayList path = new IntArrayList();
    for (int at = turn; at != NONE; at = parents.getInt(at)) {
      path.add(at);
    }
    IntArrays.reverse(path.elements(), 0, path.size());
    return path;
  }

  private IntTable table(Choice choice) {
    while (byChoice.size() <= choice.number) {
      byChoice.add(null);
    }
    IntTable table = byChoice.get(choice.number);
    if (table == null) {
      table = new IntTable(product.model.stateCount());
      byChoice.set(choice.number, table);
    }
    return table;
  }
}
