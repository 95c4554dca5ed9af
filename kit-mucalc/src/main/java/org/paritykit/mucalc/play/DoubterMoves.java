package org.paritykit.mucalc.play;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Lookahead;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.temporal.TemporalPositions;

/**
 * Lists the doubter's moves. In the game of an LTL or CTL* formula, whoever seeks a run also picks
 * the moves of an automaton, which mean nothing to a person. So here the doubter picks transitions
 * alone, and the play keeps all the automaton's states at once, as a subset construction does.
 */
final class DoubterMoves {
  private final Replies replies;
  private final Product product;
  private final Model model;
  private final int state;
  private final List<Edge> edges = new ArrayList<>();

  /** The choices of this turn, and those that the automaton can go on to without a transition. */
  private final List<Choice> choices;

  /** For each transition that the run may take, where the automaton can go. */
  private final Map<Integer, SortedSet<Choice>> successors = new HashMap<>();

  private DoubterMoves(Replies replies, int state, List<Choice> choices) {
    this.replies = replies;
    this.product = replies.product;
    this.model = product.model;
    this.state = state;
    this.choices = new ArrayList<>(choices);
  }

  /** Returns the operands first, and then the transitions in the order of the model. */
  static List<Edge> of(Replies replies, int state, List<Choice> choices) {
    DoubterMoves moves = new DoubterMoves(replies, state, choices);
    for (int index = 0; index < moves.choices.size(); index++) {
      replies.options(state, moves.choices.get(index)).forEach(moves::add);
    }
    if (replies.loserMaySeekRun() && moves.choices.stream().anyMatch(Choice::hasModalities)) {
      moves.addStepsOfRun();
    }
    if (!moves.edges.stream().allMatch(moves::isIdleTest)) {
      moves.edges.removeIf(moves::isIdleTest);
    }
    moves.edges.sort(Comparator.comparingInt(Edge::transition));
    Map<List<Object>, Edge> distinct = new LinkedHashMap<>();
    for (Edge edge : moves.edges) {
      int label = edge.takesTransition() ? moves.model.label(edge.transition()) : Replies.STAY;
      distinct.putIfAbsent(List.of(label, edge.state(), edge.choices()), edge);
    }
    return List.copyOf(distinct.values());
  }

  private void add(Replies.Option option) {
    boolean stays = option.transition() == Replies.STAY;
    if (stays && replies.testsForEndOfRun(option.choice())) {
      // The doubter could only say that a state with transitions is a deadlock.
      return;
    }
    if (!isInAutomaton(stays ? option.choice().head : option.modality())) {
      edges.add(Edge.of(option));
      return;
    }
    Choice next = afterReplies(option.state(), option.choice());
    if (next == null) {
      return;
    }
    if (!isSeeking(next)) {
      edges.add(new Edge(option.transition(), option.modality(), option.state(), List.of(next)));
    } else if (!stays) {
      successorsOver(option.transition()).add(next);
    } else if (!choices.contains(next)) {
      choices.add(next);
    }
  }

  /**
   * Works out the tests of a state, such as whether an action is enabled, and the proof's replies
   * within the automaton. Returns null if the doubter loses by those.
   */
  private @Nullable Choice afterReplies(int where, Choice first) {
    for (Choice choice = first; ; ) {
      int resolved = resolve(where, choice);
      if (resolved == Lookahead.decided(replies.winner)) {
        return null;
      }
      choice = product.choices.get(resolved);
      if (choice.owner != replies.winner || !isInAutomaton(choice.head)) {
        return choice;
      }
      Replies.Option reply = replies.reply(where, choice, -1, node -> false);
      if (reply.transition() != Replies.STAY) {
        return choice;
      }
      choice = reply.choice();
    }
  }

  private int resolve(int where, Choice choice) {
    try {
      return product.lookahead.resolve(where, choice);
    } catch (InputException | MoreLabelsNeeded furtherThanTheGameLooked) {
      return choice.number;
    }
  }

  /** Tells whether a move only tests the state for the automaton of the proof's run, in vain. */
  private boolean isIdleTest(Edge edge) {
    if (edge.takesTransition() || !(product.positions instanceof TemporalPositions)) {
      return false;
    }
    Choice next = edge.choices().get(0);
    return product.positions.origin(next.head).partway()
        && resolve(state, next) == Lookahead.decided(replies.winner);
  }

  /** A run may take any transition, though after some the automaton has nowhere to go. */
  private void addStepsOfRun() {
    Choice seeking = null;
    for (Choice choice : choices) {
      seeking = isSeeking(choice) && choice.hasModalities() ? choice : seeking;
    }
    Set<Integer> offered = new HashSet<>(Lists.transform(edges, Edge::transition));
    for (int transition = model.first(state); transition < model.end(state); transition++) {
      List<Choice> next = List.copyOf(successorsOver(transition));
      if (!next.isEmpty() || (seeking != null && !offered.contains(transition))) {
        int modality = (seeking == null ? choices.get(0) : seeking).head;
        edges.add(new Edge(transition, modality, model.target(transition), next));
      }
    }
  }

  private SortedSet<Choice> successorsOver(int transition) {
    return successors.computeIfAbsent(
        transition, unused -> new TreeSet<>(Comparator.comparingInt(choice -> choice.number)));
  }

  private boolean isSeeking(Choice choice) {
    return choice.owner != replies.winner && isInAutomaton(choice.head);
  }

  private boolean isInAutomaton(int position) {
    return replies.loserMaySeekRun() && product.positions.origin(position).partway();
  }
}
