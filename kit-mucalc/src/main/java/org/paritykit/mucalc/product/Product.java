package org.paritykit.mucalc.product;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.explore.MoveKinds;
import org.paritykit.model.explore.MoveKinds.Aspect;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.Positions;

/**
 * The game of a model and a formula. Even wins the node of a state and a choice exactly when the
 * choice's head holds in the state. A node whose owner can win at once has an edge to a sink.
 */
public final class Product implements Unfolding {
  /** Finding repeated edges costs a look-up for each, which pays only among many. */
  private static final int WIDE = 8;

  /** To work out a position, or where a label leads from it, takes as long as so many edges. */
  private static final int WORK_OF_QUESTION = 8;

  private static final int SHARE_OF_PROBES = 4;

  public final Model model;
  public final Positions positions;
  public final Choices choices;
  public final Lookahead lookahead;
  public final Nodes nodes;
  private final boolean everyState;
  private final int positionLimit;
  private long sizeOfProbes;
  private int wideCount;
  private int questionsCounted;

  /** For each label, a number for the name of its action. */
  private final IntArrayList actions = new IntArrayList();

  /** The operands of the node that is being expanded, as the lookahead resolved them. */
  private int[] resolved = new int[0];

  /** For each node, the number of the last wide expansion that had an edge to it. */
  private int[] latestSource = new int[0];

  /** With {@code everyState}, the formula is a root in all states and not just the initial one. */
  public Product(Model model, Positions positions, boolean everyState, Settings settings) {
    this.model = model;
    this.positions = positions;
    this.everyState = everyState;
    positionLimit = settings.limit(Limit.POSITIONS);
    choices = new Choices(positions, model, settings);
    lookahead = new Lookahead(model, choices);
    nodes = new Nodes(model);
  }

  private Product(Product other) {
    model = other.model;
    positions = other.positions;
    everyState = other.everyState;
    positionLimit = other.positionLimit;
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
    if (game.visit() == Visit.PROBE) {
      probe(state, choice, game);
    } else {
      expand(state, choice, 1, game);
    }
    game.spend((long) WORK_OF_QUESTION * (choices.questionCount() - questionsCounted));
    questionsCounted = choices.questionCount();
  }

  /** Far from the start a formula's values may be large, and must not use up their limit. */
  private void probe(int state, Choice choice, GrowingGame game) {
    if (sizeOfProbes > positionLimit / SHARE_OF_PROBES) {
      throw new LimitException(Limit.POSITIONS, positionLimit, "probes have had their share");
    }
    long before = positions.size();
    expand(state, choice, model.probe(state), game);
    sizeOfProbes += positions.size() - before;
  }

  private void expand(int state, Choice choice, int cost, GrowingGame game) {
    // Most choices have no winning label, and are spared a pass over the transitions for one.
    // But a depth-first search must be shown no other way, or it might never come back.
    boolean mayWin = choice.hasWinningMoves || game.visit() != Visit.IN_ORDER;
    if ((mayWin && lookahead.overTransitions(state, choice) == choice.owner)
        || resolveOperands(state, choice)) {
      game.addEdge(nodes.sink(choice.owner, game));
      nodes.countExpansion(1);
      return;
    }
    int edges = addOperandEdges(state, choice, game);
    if (choice.hasModalities()) {
      edges += addTransitionEdges(state, choice, cost, game);
    }
    nodes.countExpansion(edges);
  }

  @Override
  public long expectedNodes() {
    return nodes.expectedCount();
  }

  @Override
  public void prepare(IntList coming) {
    IntSet states = new IntLinkedOpenHashSet(coming.size());
    for (int index = 0; index < coming.size(); index++) {
      states.add(nodes.state(coming.getInt(index)));
    }
    states.remove(Nodes.NONE);
    model.prepare(states);
  }

  /** A move is told by its transition, and by the kind of fixpoint that it goes to. */
  @Override
  public void classifyMoves(int node, IntList targets, MoveKinds kinds) {
    int state = nodes.state(node);
    Choice choice = choices.get(nodes.choice(node));
    resolveOperands(state, choice);
    for (int index = 0; index < choice.operandPositions.length; index++) {
      if (resolved[index] >= 0) {
        Choice next = choices.get(resolved[index]);
        kinds.add(nodes.find(state, next), kind(~index, next));
      }
    }
    int first = choice.hasModalities() ? model.first(state) : 0;
    int count = choice.hasModalities() ? model.end(state) - first : 0;
    int[] few = choices.fewTransitions(state, count, choice);
    for (int index = 0, end = few == null ? count : few.length; index < end; index++) {
      int transition = few == null ? first + index : few[index];
      Moves moves = choices.moves(choice, model.label(transition));
      if (moves.winning) {
        return;
      }
      for (Choice next : moves.open) {
        int target = nodes.find(model.target(transition), next);
        kinds.add(target, kind(kindOf(state, transition, kinds.aspect()), next));
      }
    }
  }

  private int kindOf(int state, int transition, Aspect aspect) {
    return switch (aspect) {
      case ACTION -> action(model.label(transition));
      case LABEL -> model.label(transition);
      case CHANGE, OUTCOME -> model.change(state, transition, aspect == Aspect.OUTCOME);
    };
  }

  private static int kind(int ofStep, Choice next) {
    return 31 * ofStep + 2 * next.priority + next.owner;
  }

  private int action(int label) {
    while (actions.size() <= label) {
      String text = model.labelTexts().get(actions.size());
      int bracket = text.indexOf('(');
      actions.add((bracket < 0 ? text : text.substring(0, bracket)).hashCode());
    }
    return actions.getInt(label);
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

  private int addTransitionEdges(int state, Choice choice, int cost, GrowingGame game) {
    int first = model.first(state);
    int end = model.end(state);
    boolean wide = end - first > WIDE;
    wideCount += wide ? 1 : 0;
    game.spend((long) cost * (end - first));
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
        if (!wide || isNewEdge(target)) {
          game.addEdge(target);
          edges++;
        }
      }
    }
    return edges;
  }

  private boolean isNewEdge(int target) {
    if (target >= latestSource.length) {
      latestSource = Arrays.copyOf(latestSource, nodes.capacity());
    }
    boolean isNew = latestSource[target] != wideCount;
    latestSource[target] = wideCount;
    return isNew;
  }
}
