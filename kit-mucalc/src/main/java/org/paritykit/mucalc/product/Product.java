package org.paritykit.mucalc.product;

import java.util.Arrays;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.Positions;

/**
 * The game of a model and a formula. Even wins the node of a state and a choice exactly when the
 * choice's head holds in the state. A node whose owner can win at once has an edge to a sink.
 */
public final class Product implements Unfolding {
  /** Finding repeated edges costs a look-up for each, which pays only among many. */
  private static final int WIDE = 8;

  public final Model model;
  public final Positions positions;
  public final Choices choices;
  public final Lookahead lookahead;
  public final Nodes nodes;
  private final boolean everyState;

  /** The operands of the node that is being expanded, as the lookahead resolved them. */
  private int[] resolved = new int[0];

  /** For each node, one more than the last wide node that had an edge to it. */
  private int[] latestSource = new int[0];

  /** With {@code everyState}, the formula is a root in all states and not just the initial one. */
  public Product(Model model, Positions positions, boolean everyState, Settings settings) {
    this.model = model;
    this.positions = positions;
    this.everyState = everyState;
    choices = new Choices(positions, model, settings);
    lookahead = new Lookahead(model, choices);
    nodes = new Nodes(model);
  }

  private Product(Product other) {
    model = other.model;
    positions = other.positions;
    everyState = other.everyState;
    choices = other.choices;
    lookahead = other.lookahead;
    nodes = new Nodes(model);
  }

  /** Returns the same game with no node built. This one must not be used to build any more. */
  public Product withoutNodes() {
    choices.forgetNodes();
    return new Product(this);
  }

  @Override
  public void start(GrowingGame game) {
    Choice formula = choices.initial();
    nodes.findOrAdd(model.initialState(), formula, game);
    for (int state = 0; everyState && state < model.stateCount(); state++) {
      nodes.findOrAdd(state, formula, game);
    }
  }

  @Override
  public void expand(int node, GrowingGame game) {
    int state = nodes.state(node);
    if (state == Nodes.NONE) {
      return;
    }
    Choice choice = choices.get(nodes.choice(node));
    // Most choices have no winning label, and are spared a pass over the transitions for one.
    if ((choice.hasWinningMoves && lookahead.overTransitions(state, choice) == choice.owner)
        || resolveOperands(state, choice)) {
      game.addEdge(nodes.sink(choice.owner, game));
      nodes.countExpansion(1);
      return;
    }
    int edges = addOperandEdges(state, choice, game);
    if (choice.hasModalities()) {
      edges += addTransitionEdges(node, state, choice, game);
    }
    nodes.countExpansion(edges);
  }

  @Override
  public long expectedNodes() {
    return nodes.expectedCount();
  }

  /** Fills {@link #resolved}, and tells whether an operand lets the owner win at once. */
  private boolean resolveOperands(int state, Choice choice) {
    Choice[] operands = choices.operands(choice);
    if (resolved.length < operands.length) {
      resolved = new int[operands.length];
    }
    for (int index = 0; index < operands.length; index++) {
      resolved[index] = lookahead.resolve(state, operands[index]);
      if (resolved[index] == Lookahead.decided(choice.owner)) {
        return true;
      }
    }
    return false;
  }

  private int addOperandEdges(int state, Choice choice, GrowingGame game) {
    int edges = 0;
    for (int index = 0; index < choice.operandPositions.length; index++) {
      if (resolved[index] >= 0) {
        game.addEdge(nodes.findOrAdd(state, choices.get(resolved[index]), game));
        edges++;
      }
    }
    return edges;
  }

  private int addTransitionEdges(int node, int state, Choice choice, GrowingGame game) {
    int first = model.first(state);
    int end = model.end(state);
    boolean wide = end - first > WIDE;
    int edges = 0;
    int[] few = choices.fewTransitions(state, end - first, choice);
    for (int index = 0, count = few == null ? end - first : few.length; index < count; index++) {
      int transition = few == null ? first + index : few[index];
      Moves moves = choices.moves(choice, model.label(transition));
      if (moves.winning) {
        game.addEdge(nodes.sink(choice.owner, game));
        return edges + 1;
      }
      for (Choice next : moves.open) {
        int target = nodes.findOrAdd(model.target(transition), next, game);
        if (!wide || isNewEdge(node, target)) {
          game.addEdge(target);
          edges++;
        }
      }
    }
    return edges;
  }

  private boolean isNewEdge(int source, int target) {
    if (target >= latestSource.length) {
      latestSource = Arrays.copyOf(latestSource, nodes.capacity());
    }
    boolean isNew = latestSource[target] != source + 1;
    latestSource[target] = source + 1;
    return isNew;
  }
}
