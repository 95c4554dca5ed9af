package org.paritykit.lts.difference;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import org.paritykit.lts.graph.Acyclic;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Closure;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.refine.Levels;
import org.paritykit.lts.refine.Observations;
import org.paritykit.lts.refine.Observer;

/**
 * Tells apart states that are not bisimilar, with as few nested modalities as there can be. The
 * modalities of branching bisimilarity are those of Martens and Groote.
 *
 * <p>States that round k of {@link Levels} separates differ in an observation about the blocks of
 * round k - 1. That gives the outer modality.
 */
public final class BisimulationDistinguisher extends Distinguisher {
  /** Of so many observations in which two states differ, the simplest is taken. */
  private static final int CANDIDATES = 6;

  private final Graph graph;
  private final Observer observer;
  private final Budget budget;
  private final Levels levels;
  private final Observations observations;
  private final Closure closure;

  /** The blocks of the round in question, for the states in question. */
  private final int[] blockOf;

  private BisimulationDistinguisher(Graph graph, Observer observer, Budget budget) {
    this.graph = graph;
    this.observer = observer;
    this.budget = budget;
    this.levels = new Levels(graph, observer, budget);
    this.observations = new Observations(graph, observer, budget);
    this.closure = new Closure(graph, budget);
    this.blockOf = new int[graph.stateCount];
  }

  /** Returns a formula that holds in one state of a graph, and not in another. */
  public static Property between(
      Graph graph, int state, int other, Observer observer, boolean seesDivergence, Budget budget) {
    if (observer == Observer.STRONG) {
      return new BisimulationDistinguisher(graph, observer, budget).separate(state, other);
    }
    Acyclic acyclic = Acyclic.of(graph, 1, seesDivergence, budget);
    return new BisimulationDistinguisher(acyclic.graph(), observer, budget)
        .separate(acyclic.stateOf()[state], acyclic.stateOf()[other]);
  }

  private Property separate(int state, int other) {
    while (levels.separation(state, other) == 0) {
      checkState(levels.refine(), "no formula tells the models apart");
    }
    return distinguish(state, other);
  }

  @Override
  protected int depth(int state, int other) {
    return levels.separation(state, other);
  }

  /**
   * A modality that holds in one state and in none of some others.
   *
   * @param before the state that takes the action, after any hidden steps
   * @param notBefore the states that it has to be told from
   * @param after the state that the action leads to
   * @param notAfter likewise
   */
  private record Modality(
      int action, int before, IntArrayList notBefore, int after, IntArrayList notAfter) {
    long cost() {
      return 4L * notBefore.size() + notAfter.size();
    }
  }

  @Override
  protected void answer(Question question) {
    int state = question.state;
    IntArrayList left = new IntArrayList(question.others);
    for (int observed = -1; !left.isEmpty(); ) {
      int other = deepest(state, left);
      if (depth(state, other) - 1 != observed) {
        observed = depth(state, other) - 1;
        observe(state, left, observed);
      }
      Modality best = null;
      boolean isNegated = false;
      IntArrayList fewestLeft = left;
      for (boolean negates : new boolean[] {false, true}) {
        int has = observations.seen[negates ? other : state];
        int lacks = observations.seen[negates ? state : other];
        for (int[] seen : observations.sets.difference(has, lacks, observer.length, CANDIDATES)) {
          IntArrayList done = new IntArrayList();
          IntArrayList still = new IntArrayList();
          for (int each : left.toIntArray()) {
            (observations.sets.contains(observations.seen[each], seen) == negates ? done : still)
                .add(each);
          }
          Modality modality =
              negates
                  ? modality(seen, other, new int[] {state})
                  : modality(seen, state, done.toIntArray());
          if (best == null
              || still.size() < fewestLeft.size()
              || (still.size() == fewestLeft.size() && modality.cost() < best.cost())) {
            best = modality;
            isNegated = negates;
            fewestLeft = still;
          }
        }
      }
      addConjunct(question, requireNonNull(best), isNegated);
      left = fewestLeft;
    }
  }

  /** Works out what is seen of some states, by the blocks of a round. */
  private void observe(int state, IntArrayList others, int level) {
    IntArrayList roots = new IntArrayList(others);
    roots.add(state);
    int[] near = around(roots.toIntArray());
    IntArrayList next = new IntArrayList(near);
    for (int each : near) {
      next.addElements(
          next.size(), graph.targets, graph.first(each), graph.end(each) - graph.first(each));
    }
    int[] far = observer == Observer.WEAK ? closure.of(next.toIntArray()) : next.toIntArray();
    observations.forget();
    for (int each : far) {
      blockOf[each] = levels.blockAt(each, level);
      if (observer == Observer.WEAK) {
        observations.reach(each, blockOf);
      }
    }
    for (int each : near) {
      observations.observe(each, blockOf);
    }
  }

  /** Returns the modality for something that is seen of one state, and of none of some others. */
  private Modality modality(int[] seen, int state, int[] others) {
    int action = seen[seen.length - 2];
    int block = seen[seen.length - 1];
    int[] near = around(state);
    int[] theirs = around(others);
    boolean staysUnseen =
        action == Steps.TAU
            && (observer == Observer.WEAK || (observer == Observer.BRANCHING && seen[0] == block));
    if (staysUnseen) {
      return new Modality(
          Property.UNSEEN, state, new IntArrayList(), inBlock(near, block), distinct(theirs));
    }
    if (observer != Observer.BRANCHING) {
      int after = inBlock(around(successors(near, action)), block);
      return new Modality(
          action, state, new IntArrayList(), after, distinct(around(successors(theirs, action))));
    }
    int before = -1;
    for (int each : near) {
      before =
          blockOf[each] == seen[0] && inBlock(responses(each, action), block) >= 0 ? each : before;
    }
    IntArrayList notBefore = new IntArrayList();
    IntArrayList notAfter = new IntArrayList();
    for (int each : theirs) {
      int[] responses = responses(each, action);
      if (inBlock(responses, block) >= 0) {
        notBefore.add(each);
      } else {
        notAfter.addElements(notAfter.size(), responses);
      }
    }
    return new Modality(
        action == Steps.TAU ? Property.AT_MOST_ONE_UNSEEN : action,
        before,
        distinct(notBefore.toIntArray()),
        inBlock(responses(before, action), block),
        distinct(notAfter.toIntArray()));
  }

  private void addConjunct(Question question, Modality modality, boolean isNegated) {
    Question before = ask(modality.before, modality.notBefore);
    Question after = ask(modality.after, modality.notAfter);
    question.addConjunct(
        () -> {
          Property then =
              observer == Observer.WEAK ? after.answer().after(Property.UNSEEN) : after.answer();
          Property step =
              modality.action == Graph.DIVERGENCE ? then.forEver() : then.after(modality.action);
          Property whole =
              observer == Observer.STRONG
                  ? step
                  : Property.all(List.of(before.answer(), step)).after(Property.UNSEEN);
          return isNegated ? whole.negated() : whole;
        });
  }

  /** Returns the states from which the observer sees the actions of some states. */
  private int[] around(int... states) {
    return observer == Observer.STRONG ? states : closure.of(states);
  }

  private int[] responses(int state, int action) {
    IntArrayList responses = IntArrayList.wrap(successors(new int[] {state}, action));
    if (action == Steps.TAU) {
      responses.add(state);
    }
    return responses.toIntArray();
  }

  private int[] successors(int[] states, int action) {
    IntArrayList found = new IntArrayList();
    for (int state : states) {
      budget.spend(1);
      for (int step = graph.first(state); step < graph.end(state); step++) {
        if (graph.actions[step] == action) {
          found.add(graph.targets[step]);
        }
      }
    }
    return found.toIntArray();
  }

  /** Returns one of some states that is in a block, or -1. */
  private int inBlock(int[] states, int block) {
    for (int state : states) {
      if (blockOf[state] == block) {
        return state;
      }
    }
    return -1;
  }

  /** Keeps one state of each block, since a formula that is no deeper sees them alike. */
  private IntArrayList distinct(int[] states) {
    IntOpenHashSet blocks = new IntOpenHashSet();
    IntArrayList kept = new IntArrayList();
    for (int state : states) {
      if (blocks.add(blockOf[state])) {
        kept.add(state);
      }
    }
    return kept;
  }
}
