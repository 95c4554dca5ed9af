package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.growth.Growth;
import org.paritykit.data.growth.Search;
import org.paritykit.data.growth.Sizes;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.parallel.Crew;
import org.paritykit.model.progress.Outgrown;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.narrate.Narrator;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/**
 * The state space of a specification, found as far as it is asked for. Threads work out the steps,
 * and the caller numbers their targets in the order of the states, so the result is the same
 * however many there are. One thread at a time may use it.
 */
public final class Discovery {
  private static final int STEPS_SHOWN = 20;
  private static final int NO_STATE = -1;

  public final Semantics semantics;
  public final Transitions transitions = new Transitions();

  /** Where a search by sets leaves all states for the next job, in a form of its own. */
  public volatile @Nullable Object foundAsSets;

  private final Settings settings;
  private final StateStore store;
  private final List<Stepper> steppers = new ArrayList<>();
  private final Deque<Chunk> spare = new ArrayDeque<>();
  private final Numbering<String> labelTexts = new Numbering<>();
  private final Object2IntOpenHashMap<Value> labelNumbers = new Object2IntOpenHashMap<>();
  private final int mostStates;
  private final int mostTransitions;
  private final Pace pace = new Pace();
  private final Growth growth;
  private volatile List<Diagnostic> deadlockWarning = List.of();

  /** The states that probes have found. They may be far off, so no work ahead goes to them. */
  private final BitSet probed = new BitSet();

  /** The latest refusal of the model itself, which already says what has grown. */
  private @Nullable LimitException ownRefusal;

  /** A full heap may have struck halfway through a change, so no more is explored after one. */
  private @Nullable OutOfMemoryError fullHeap;

  public Discovery(Semantics semantics, Settings settings) {
    this(semantics, settings, VectorStore.FEW_LOCAL_STATES);
  }

  /** Takes how many values a part of a state may have in any case before it is split. */
  Discovery(Semantics semantics, Settings settings, int fewLocalStates) {
    this.semantics = semantics;
    this.settings = settings;
    this.store =
        semantics.initial.parts.length > 1
            ? new VectorStore(semantics, fewLocalStates)
            : new TermStore(semantics, 2 * fewLocalStates);
    this.mostStates = settings.limit(Limit.NODES);
    this.mostTransitions = settings.limit(Limit.EDGES);
    this.growth = new Growth(new States(), semantics.program, semantics.span);
    labelNumbers.defaultReturnValue(-1);
    for (int thread = 0; thread < settings.threads(); thread++) {
      steppers.add(semantics.newStepper(settings));
    }
  }

  /** Returns the labels found so far, as a view that grows with them. */
  public List<String> labelTexts() {
    return labelTexts.objects();
  }

  /** Returns the names of the actions that the specification declares, and that of its end. */
  public List<String> actionNames() {
    return semantics.alphabet.names();
  }

  public Value term(int state) {
    return store.term(state, steppers.get(0).values);
  }

  /** Returns the number of a reachable state, which is added unexplored if it is new. */
  public int number(Value term) {
    int state = store.number(term);
    transitions.addStatesUpTo(Math.max(transitions.stateCount(), state + 1));
    return state;
  }

  /** Finds every state that can be reached. */
  public void complete() {
    exploreUpTo(Long.MAX_VALUE, settings);
  }

  /** Explores the first so many states, which are those nearest to the initial one. */
  public void exploreUpTo(long count, Settings listener) {
    probed.clear(0, (int) Math.min(count, transitions.stateCount()));
    for (int state = 0; state < Math.min(count, transitions.stateCount()); state++) {
      if (!transitions.isExplored(state)) {
        explore(state, (int) Math.min(count - state, Integer.MAX_VALUE), listener);
      }
    }
  }

  /**
   * Finds the transitions of an unexplored state, and of those that come next, up to so many in
   * all. What goes wrong in those others just ends the work early: they may never be needed.
   *
   * @param listener hears of the progress, and of a model that stops at once or keeps growing
   */
  public void explore(int state, int budget, Settings listener) {
    if (probed.get(state)) {
      explore(new int[] {state}, state, 1, listener);
    } else {
      explore(null, state, budget, listener);
    }
  }

  /** Finds the transitions of one unexplored state for a depth-first search. */
  public void probe(int state, Settings listener) {
    int known = transitions.stateCount();
    explore(new int[] {state}, state, 1, listener);
    probed.set(known, transitions.stateCount());
  }

  /** Finds the transitions of some distinct states, or of those before one that goes wrong. */
  public void exploreAhead(int[] states, Settings listener) {
    explore(states, NO_STATE, states.length, listener);
  }

  /** Explores the listed states, or without a list those from the wanted one on. */
  private void explore(int @Nullable [] listed, int state, int budget, Settings listener) {
    if (fullHeap != null) {
      throw fullHeap;
    }
    try (Crew<Stepper, Chunk> crew = new Crew<>(steppers)) {
      int next = listed == null ? state : 0;
      int left = budget;
      boolean goesOn = true;
      while (goesOn) {
        while (left > 0 && next < end(listed) && crew.hasRoom()) {
          Chunk chunk = spare.isEmpty() ? new Chunk(store) : spare.pop();
          next = gather(chunk, listed, next, Math.min(left, crew.share(end(listed) - next)));
          left -= chunk.size;
          store.load(chunk);
          crew.add(chunk);
        }
        goesOn = !crew.isIdle() && merge(crew.take(), state);
        tellTo(listener);
        if (pace.report(transitions, listener) && !transitions.isComplete()) {
          growth.watch(listener);
        }
      }
    } catch (OutOfMemoryError e) {
      fullHeap = e;
      spare.clear();
      throw tooLarge(e);
    } finally {
      tellTo(listener);
    }
    if (state == 0 && transitions.end(0) == 0) {
      warnOfDeadlock(listener);
    }
  }

  /** Names a variable that keeps growing, if it is time to look. For a search by other means. */
  public void watchGrowth(Settings listener) {
    if (fullHeap == null && !transitions.isComplete()) {
      growth.watch(listener);
      tellTo(listener);
    }
  }

  /** Notes in a job's tally how far the exploration has come. */
  public void tellTo(Settings listener) {
    Tally tally = listener.tally();
    tally.states = transitions.stateCount();
    tally.transitions = transitions.count();
    tally.growth = growth.description();
  }

  private void warnOfDeadlock(Settings listener) {
    Narrator narrator = new Narrator(semantics, settings);
    Set<String> offers = new LinkedHashSet<>();
    for (Narrator.Leaf leaf : narrator.leaves(semantics.initial)) {
      offers.addAll(narrator.offers(leaf.term()));
    }
    Diagnostic warning =
        new Diagnostic(
            semantics.span.location(),
            "the model deadlocks at once",
            offers.isEmpty()
                ? "No process has a step whose condition holds."
                : ("Its processes offer " + Characters.quote(String.join(", ", offers)))
                    + ". Does 'comm' pair them, inside an 'allow' that lists the results?");
    deadlockWarning = List.of(warning);
    listener.warn(warning);
  }

  /** Returns the warnings on the model so far, which belong to every check of it. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> all = new ArrayList<>(semantics.warnings);
    all.addAll(deadlockWarning);
    return all;
  }

  /** Adds what has grown to the refusal of a game that outgrew its limit before the model did. */
  public LimitException tooLarge(LimitException refusal, Settings limits) {
    Limit limit = refusal.limit();
    boolean isOfGame = (limit == Limit.NODES || limit == Limit.EDGES) && refusal != ownRefusal;
    return isOfGame && !transitions.isComplete()
        ? semantics.span.pastLimit(
            limit, limits, growth.lookAndAddTo("the game has too many " + limit))
        : refusal;
  }

  /** Returns the same failure, with how far the search came if there is room to say so. */
  public OutOfMemoryError tooLarge(OutOfMemoryError failure) {
    return Outgrown.of(failure, transitions.stateCount(), "states", growth.description());
  }

  /** Takes unexplored states from one on, and returns where to go on. */
  private int gather(Chunk chunk, int @Nullable [] listed, int from, int most) {
    int size = Math.min(most, Chunk.MOST_STATES);
    int end = end(listed);
    int next = from;
    for (chunk.size = 0; chunk.size < size && next < end; next++) {
      int state = listed == null ? next : listed[next];
      if (!transitions.isExplored(state) && (listed != null || !probed.get(state))) {
        chunk.states[chunk.size++] = state;
      }
    }
    return next;
  }

  private int end(int @Nullable [] listed) {
    return listed == null ? transitions.stateCount() : listed.length;
  }

  /** Adds the transitions of a chunk, and returns whether it had them all. */
  private boolean merge(Chunk chunk, int wanted) {
    while (!store.accepts(chunk)) {
      store.load(chunk);
      chunk.fill(steppers.get(0));
    }
    store.prefetch(chunk);
    for (int index = 0; index < chunk.finished; index++) {
      int first = index == 0 ? 0 : chunk.ends[index - 1];
      int added = chunk.ends[index] - first;
      int state = chunk.states[index];
      if (transitions.count() > mostTransitions - added) {
        return stopAtLimit(state, wanted, Limit.EDGES, "transitions");
      }
      transitions.reserve(added);
      for (int step = 0; step < added; step++) {
        transitions.targets[transitions.count() + step] = store.number(chunk, index, first + step);
      }
      if (store.count() > mostStates) {
        return stopAtLimit(state, wanted, Limit.NODES, "states");
      }
      for (int step = 0; step < added; step++) {
        Value action = chunk.actions[first + step];
        int label = labelNumbers.getInt(action);
        transitions.labels[transitions.count() + step] = label >= 0 ? label : newLabel(action);
      }
      transitions.commit(state, added, store.count());
    }

    spare.push(chunk);
    Throwable failure = chunk.failure;
    if (failure instanceof Error error) {
      throw error;
    }
    return failure == null
        || stop(chunk.states[chunk.finished], wanted, (RuntimeException) failure);
  }

  private boolean stop(int state, int wanted, RuntimeException cause) {
    if (state != wanted && (cause instanceof InputException || cause instanceof LimitException)) {
      return false;
    }
    if (cause instanceof InputException fault) {
      Diagnostic why = fault.diagnostic();
      throw new InputException(why.location(), why.message() + whereIs(state), why.advice());
    }
    throw cause;
  }

  private String whereIs(int state) {
    int[] trace = transitions.traceTo(state);
    if (trace.length == 0) {
      return state == 0 ? ", in the initial state" : "";
    }
    List<String> shown = new ArrayList<>();
    for (int step = Math.max(0, trace.length - STEPS_SHOWN); step < trace.length; step++) {
      shown.add(Characters.harmless(labelTexts().get(trace[step])));
    }
    String earlier =
        trace.length > STEPS_SHOWN ? trace.length + " steps that end in " : "the trace ";
    return ", after " + earlier + String.join(" . ", shown);
  }

  /** Ends the work early, or refuses if it is the wanted state that does not fit. */
  private boolean stopAtLimit(int state, int wanted, Limit limit, String what) {
    if (state != wanted) {
      return false;
    }
    ownRefusal =
        semantics.span.pastLimit(
            limit, settings, growth.lookAndAddTo("the model has too many " + what));
    throw ownRefusal;
  }

  /** The states as something in which a variable may keep growing. */
  private final class States implements Search {
    @Override
    public int count() {
      return transitions.stateCount();
    }

    @Override
    public void measure(int state, Sizes sizes) {
      StateSizes.note(term(state), sizes);
    }

    @Override
    public Search branchAt(int state) {
      Settings unlimited =
          settings
              .withThreads(1)
              .withLimit(Limit.NODES, Integer.MAX_VALUE)
              .withLimit(Limit.EDGES, Integer.MAX_VALUE);
      Discovery branch = new Discovery(semantics, unlimited);
      branch.number(term(state));
      return branch.new States();
    }

    @Override
    public void expand(int state) {
      Chunk chunk = spare.isEmpty() ? new Chunk(store) : spare.pop();
      gather(chunk, null, state, 1);
      store.load(chunk);
      chunk.fill(steppers.get(0));
      merge(chunk, state);
    }
  }

  private int newLabel(Value action) {
    int label = labelTexts.add(steppers.get(0).checkedLabel(action));
    labelNumbers.put(action, label);
    return label;
  }
}
