package org.paritykit.process.tree;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.NameChooser;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Synchronisation.Action;
import org.paritykit.process.tree.Synchronisation.Participant;
import org.paritykit.process.tree.Synchronisation.Source;

/**
 * Works out the synchronisations of each node from those of its parts. It applies the operators to
 * actions whose data is unknown, and so goes both ways where a {@code comm} compares arguments.
 */
final class SynchronisationFinder {
  /** How many candidates may be tried for each synchronisation that is asked for. */
  private static final int TRIES_PER_RESULT = 16;

  private static final Synchronisation NOBODY =
      new Synchronisation(List.of(), List.of(), List.of(), List.of(), -1);

  private final List<? extends Collection<ActionNames>> namesOfLeaves;
  private final int most;
  private final Stepper stepper;
  private final Alphabet alphabet;

  /** A hidden step passes all operators and can join any other, so it is not taken further. */
  private final List<Synchronisation> hidden = new ArrayList<>();

  private int nextNode;
  private int nextSlot;
  private long triesLeft;

  private static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  SynchronisationFinder(
      List<? extends Collection<ActionNames>> namesOfLeaves, int most, Stepper stepper) {
    this.namesOfLeaves = namesOfLeaves;
    this.most = most;
    this.stepper = stepper;
    this.alphabet = stepper.semantics.alphabet;
  }

  Optional<List<Synchronisation>> all(Node root) {
    stepper.evaluator.fuel.needDeepStack();
    try {
      List<Synchronisation> all = new ArrayList<>();
      of(root).values().forEach(all::addAll);
      all.addAll(hidden);
      return all.size() > most ? Optional.empty() : Optional.of(all);
    } catch (TooMany e) {
      return Optional.empty();
    }
  }

  /** Returns the visible ones of a node, by the names of their results. */
  private Map<ActionNames, List<Synchronisation>> of(Node node) {
    int number = nextNode++;
    Map<ActionNames, List<Synchronisation>> found = withHidden(node);
    for (Synchronisation one : found.getOrDefault(namesOf(List.of()), List.of())) {
      hidden.add(
          new Synchronisation(one.participants(), one.equal(), one.unequal(), List.of(), number));
    }
    found.remove(namesOf(List.of()));
    return found;
  }

  private Map<ActionNames, List<Synchronisation>> withHidden(Node node) {
    Map<ActionNames, List<Synchronisation>> found = new LinkedHashMap<>();
    if (node.children().isEmpty()) {
      int slot = nextSlot++;
      for (ActionNames names : namesOfLeaves.get(slot)) {
        found.put(names, List.of(alone(slot, names)));
      }
      return found;
    }
    List<Map<ActionNames, List<Synchronisation>>> parts = new ArrayList<>();
    List<Set<ActionNames>> namesOfParts = new ArrayList<>();
    for (Node child : node.children()) {
      parts.add(of(child));
      namesOfParts.add(parts.get(parts.size() - 1).keySet());
    }
    triesLeft = (long) TRIES_PER_RESULT * most;
    new NameChooser(
            node.network(),
            node.context,
            stepper,
            (movers, names) -> {
              List<Synchronisation> joined = List.of(NOBODY);
              for (int mover = 0; mover < movers.length; mover++) {
                joined = pairs(joined, requireNonNull(parts.get(movers[mover]).get(names[mover])));
              }
              addThroughOperators(node, joined, found);
            })
        .choose(namesOfParts);
    return found;
  }

  private static Synchronisation alone(int slot, ActionNames names) {
    List<Action> actions = new ArrayList<>();
    for (ActionSymbol symbol : names.symbols) {
      actions.add(new Action(symbol, new Source(slot, actions.size())));
    }
    return new Synchronisation(
        List.of(new Participant(slot, names)), List.of(), List.of(), actions, -1);
  }

  private List<Synchronisation> pairs(List<Synchronisation> some, List<Synchronisation> others) {
    List<Synchronisation> pairs = new ArrayList<>();
    for (Synchronisation one : some) {
      for (Synchronisation other : others) {
        countTry();
        List<Participant> participants = both(one.participants(), other.participants());
        participants.sort(Comparator.comparingInt(Participant::slot));
        pairs.add(
            new Synchronisation(
                participants,
                both(one.equal(), other.equal()),
                both(one.unequal(), other.unequal()),
                both(one.result(), other.result()),
                -1));
      }
    }
    return pairs;
  }

  private void addThroughOperators(
      Node node, List<Synchronisation> joined, Map<ActionNames, List<Synchronisation>> found) {
    List<Synchronisation> current = joined;
    for (ActionOperator operator : node.network().operators) {
      List<Synchronisation> next = new ArrayList<>();
      for (Synchronisation one : current) {
        apply(operator, one, next);
      }
      current = next;
    }
    for (Synchronisation one : current) {
      ActionNames names = namesOf(one.result());
      if (node.context.mayTake(names)) {
        found.computeIfAbsent(names, key -> new ArrayList<>()).add(one);
      }
    }
  }

  private void apply(ActionOperator operator, Synchronisation one, List<Synchronisation> results) {
    List<Action> named = new ArrayList<>();
    List<Action> others = new ArrayList<>();
    for (Action action : one.result()) {
      (operator.names.get(action.symbol().name) ? named : others).add(action);
    }
    switch (operator.kind) {
      case ALLOW -> {
        if (one.result().isEmpty() || operator.entries.containsKey(namesOf(one.result()).numbers)) {
          results.add(one);
        }
      }
      case BLOCK -> {
        if (named.isEmpty()) {
          results.add(one);
        }
      }
      case HIDE -> results.add(with(one, List.of(), List.of(), others));
      case RENAME -> {
        named.replaceAll(action -> renamed(operator, action));
        results.add(with(one, List.of(), List.of(), both(others, named)));
      }
      case COMM ->
          communicate(operator, with(one, List.of(), List.of(), others), named, List.of(), results);
    }
  }

  /**
   * Lets the first waiting action communicate with each choice of partners, and then with none.
   *
   * @param done holds what has come of the actions that no longer wait
   * @param single those of them that did not communicate
   */
  private void communicate(
      ActionOperator comm,
      Synchronisation done,
      List<Action> waiting,
      List<Action> single,
      List<Synchronisation> results) {
    countTry();
    if (waiting.isEmpty()) {
      List<List<Source>> unequal = new ArrayList<>();
      for (int first = 0; first < single.size(); first++) {
        for (List<Action> party : parties(comm, single.subList(first, single.size()))) {
          unequal.add(sources(party));
        }
      }
      results.add(with(done, List.of(), unequal, both(done.result(), single)));
      return;
    }
    Action first = waiting.get(0);
    for (List<Action> party : parties(comm, waiting)) {
      boolean hasData = !first.symbol().sorts.isEmpty();
      List<Action> rest = new ArrayList<>(waiting);
      rest.removeAll(party);
      List<Action> result = both(done.result(), List.of(renamed(comm, first)));
      List<List<Source>> equal = hasData ? List.of(sources(party)) : List.of();
      communicate(comm, with(done, equal, List.of(), result), rest, single, results);
      if (!hasData) {
        // These communicate for sure, and any other choice would come to the same.
        return;
      }
    }
    List<Action> rest = waiting.subList(1, waiting.size());
    communicate(comm, done, rest, both(single, List.of(first)), results);
  }

  /** Returns the sets of some actions that hold the first, and are the left side of its rule. */
  private List<List<Action>> parties(ActionOperator comm, List<Action> actions) {
    IntList needed = new IntArrayList(comm.entryOf(actions.get(0).symbol().name));
    needed.rem(actions.get(0).symbol().name);
    List<List<Action>> parties = new ArrayList<>();
    addParties(actions, needed, 1, actions.subList(0, 1), parties);
    return parties;
  }

  private void addParties(
      List<Action> actions, IntList needed, int from, List<Action> party, List<List<Action>> all) {
    if (needed.isEmpty()) {
      countTry();
      all.add(party);
      return;
    }
    int name = needed.getInt(0);
    IntList rest = needed.subList(1, needed.size());
    List<Action> fitting = new ArrayList<>();
    for (Action action : actions.subList(from, actions.size())) {
      if (action.symbol().name == name
          && action.symbol().sorts.equals(party.get(0).symbol().sorts)) {
        fitting.add(action);
      }
    }
    // A name that is needed again is taken from later actions, so that no set comes twice.
    int again = rest.lastIndexOf(name) + 1;
    for (Action action : fitting.subList(0, Math.max(0, fitting.size() - again))) {
      int next = again > 0 ? actions.indexOf(action) + 1 : 1;
      addParties(actions, rest, next, both(party, List.of(action)), all);
    }
  }

  private void countTry() {
    stepper.evaluator.fuel.tick();
    if (--triesLeft < 0) {
      throw new TooMany();
    }
  }

  private Action renamed(ActionOperator operator, Action action) {
    ActionSymbol symbol = action.symbol();
    return new Action(
        alphabet.symbol(operator.resultOf(symbol.name), symbol.sorts), action.arguments());
  }

  private ActionNames namesOf(List<Action> actions) {
    return alphabet.namesOf(actions.stream().map(Action::symbol).toList());
  }

  private static List<Source> sources(List<Action> actions) {
    return actions.stream().map(Action::arguments).toList();
  }

  /** Returns a synchronisation with more conditions and another result. */
  private static Synchronisation with(
      Synchronisation one,
      List<List<Source>> equal,
      List<List<Source>> unequal,
      List<Action> result) {
    return new Synchronisation(
        one.participants(), both(one.equal(), equal), both(one.unequal(), unequal), result, -1);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
