package org.paritykit.lts;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.paritykit.mucalc.lts.Lts;

/** The relations as textbooks define them, on the states of two models side by side. */
final class Definitions {
  private static final String TAU = "tau";

  /** The label of a loop on each state that lies on a cycle of hidden steps. */
  private static final String CYCLE = "cycle";

  /** The label of a loop on every state. */
  private static final String STAY = "stay";

  private record Step(String label, int target) {}

  private final List<List<Step>> steps = new ArrayList<>();
  private final int first;
  private final int second;

  Definitions(Lts one, Lts other) {
    first = add(one);
    second = add(other);
  }

  private int add(Lts model) {
    int shift = steps.size();
    for (int state = 0; state < model.stateCount(); state++) {
      List<Step> row = new ArrayList<>();
      for (int index = 0; index < model.transitionCount(state); index++) {
        row.add(new Step(model.label(state, index), shift + model.target(state, index)));
      }
      steps.add(row);
    }
    return shift + model.initialState();
  }

  boolean relates(Relation relation) {
    if (relation instanceof Preorder preorder) {
      return refines(first, second, preorder);
    }
    return switch ((Equivalence) relation) {
      case SIM, READY_SIM, TRACE, WEAK_TRACE -> {
        Preorder preorder = Preorder.valueOf(((Equivalence) relation).name());
        yield refines(first, second, preorder) && refines(second, first, preorder);
      }
      default -> bisimilarity((Equivalence) relation)[first][second];
    };
  }

  /** Returns the number of classes among the states that the first model reaches. */
  int classCount(Equivalence equivalence) {
    boolean[][] related = bisimilarity(equivalence);
    Set<Integer> reached = closure(Set.of(first), label -> true);
    return (int)
        reached.stream()
            .filter(s -> reached.stream().noneMatch(t -> t < s && related[s][t]))
            .count();
  }

  private boolean[][] bisimilarity(Equivalence equivalence) {
    boolean marksCycles = equivalence.name().startsWith("DP");
    Match match =
        (related, s, step, t) ->
            switch (equivalence) {
              case BISIM -> anyRelated(related, step.target, after(Set.of(t), step.label));
              case WEAK_BISIM, DPWEAK_BISIM ->
                  anyRelated(related, step.target, weaklyAfter(unseen(Set.of(t)), step.label));
              default ->
                  (step.label.equals(TAU) && related[step.target][t])
                      || unseen(Set.of(t)).stream()
                          .anyMatch(
                              u ->
                                  related[s][u]
                                      && anyRelated(
                                          related, step.target, after(Set.of(u), step.label)));
            };
    return greatest(match, true, marksCycles);
  }

  private interface Match {
    boolean exists(boolean[][] related, int state, Step step, int other);
  }

  private boolean[][] greatest(Match match, boolean isSymmetric, boolean marksCycles) {
    int count = steps.size();
    boolean[][] related = new boolean[count][count];
    for (boolean[] row : related) {
      Arrays.fill(row, true);
    }
    for (boolean changes = true; changes; ) {
      changes = false;
      for (int pair = 0; pair < count * count; pair++) {
        int s = pair / count;
        int t = pair % count;
        List<Step> moves = new ArrayList<>(steps.get(s));
        // This asks the question even of a state without steps.
        moves.add(new Step(STAY, s));
        if (marksCycles && isOnCycle(s)) {
          moves.add(new Step(CYCLE, s));
        }
        if (related[s][t] && !moves.stream().allMatch(step -> match.exists(related, s, step, t))) {
          related[s][t] = false;
          related[t][s] &= !isSymmetric;
          changes = true;
        }
      }
    }
    return related;
  }

  private boolean refines(int state, int other, Preorder preorder) {
    if (preorder == Preorder.SIM || preorder == Preorder.READY_SIM) {
      Match match =
          (related, s, step, t) ->
              anyRelated(related, step.target, after(Set.of(t), step.label))
                  && (preorder == Preorder.SIM || sameOffers(s, t));
      return greatest(match, false, false)[state][other];
    }
    boolean isWeak = preorder != Preorder.TRACE && preorder != Preorder.FAILURES;
    List<Set<Integer>> start = List.of(Set.of(state), Set.of(other));
    List<List<Set<Integer>>> pairs =
        new ArrayList<>(List.of(isWeak ? start.stream().map(this::unseen).toList() : start));
    for (int next = 0; next < pairs.size(); next++) {
      Set<Integer> own = pairs.get(next).get(0);
      Set<Integer> theirs = pairs.get(next).get(1);
      boolean seesDivergence = preorder == Preorder.FAILURES_DIVERGENCE;
      if (own.isEmpty() || (seesDivergence && theirs.stream().anyMatch(this::isOnCycle))) {
        continue;
      }
      if (theirs.isEmpty()
          || (seesDivergence && own.stream().anyMatch(this::isOnCycle))
          || (preorder.name().contains("FAILURES")
              && !refusals(theirs, isWeak).containsAll(refusals(own, isWeak)))) {
        return false;
      }
      for (String label : isWeak ? List.of("a", "b", "c") : List.of("a", "b", "c", TAU)) {
        List<Set<Integer>> pair =
            pairs.get(next).stream()
                .map(set -> isWeak ? weaklyAfter(set, label) : after(set, label))
                .toList();
        if (!pairs.contains(pair)) {
          pairs.add(pair);
        }
      }
    }
    return true;
  }

  private Set<Set<String>> refusals(Set<Integer> states, boolean isWeak) {
    Set<Set<String>> refusals = new HashSet<>();
    for (int state : states) {
      if (!isWeak || !offers(state).contains(TAU)) {
        refusals.addAll(Sets.powerSet(Sets.difference(Set.of("a", "b", "c", TAU), offers(state))));
      }
    }
    return refusals;
  }

  private boolean sameOffers(int state, int other) {
    return offers(state).equals(offers(other));
  }

  private Set<String> offers(int state) {
    return new HashSet<>(steps.get(state).stream().map(Step::label).toList());
  }

  private static boolean anyRelated(boolean[][] related, int state, Set<Integer> others) {
    return others.stream().anyMatch(other -> related[state][other]);
  }

  private boolean isOnCycle(int state) {
    return unseen(after(Set.of(state), TAU)).contains(state);
  }

  private Set<Integer> weaklyAfter(Set<Integer> closed, String label) {
    return label.equals(TAU) ? closed : unseen(after(closed, label));
  }

  private Set<Integer> after(Set<Integer> states, String label) {
    Set<Integer> targets = new HashSet<>();
    for (int state : states) {
      if (label.equals(STAY) || (label.equals(CYCLE) && isOnCycle(state))) {
        targets.add(state);
      }
      steps.get(state).stream()
          .filter(step -> step.label.equals(label))
          .forEach(step -> targets.add(step.target));
    }
    return targets;
  }

  private Set<Integer> unseen(Set<Integer> states) {
    return closure(states, TAU::equals);
  }

  private Set<Integer> closure(Set<Integer> states, Predicate<String> isTaken) {
    Set<Integer> found = new HashSet<>(states);
    Deque<Integer> pending = new ArrayDeque<>(states);
    while (!pending.isEmpty()) {
      for (Step step : steps.get(pending.pop())) {
        if (isTaken.test(step.label) && found.add(step.target)) {
          pending.push(step.target);
        }
      }
    }
    return found;
  }
}
