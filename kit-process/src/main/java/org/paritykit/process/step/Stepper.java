package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.parallel.Crew;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;

/** Finds the steps of terms, for one thread. */
public final class Stepper implements Crew.Hand {
  private static final int LEVELS = 8;
  private static final int SHALLOW_LABEL = 400;

  public final Semantics semantics;
  public final Evaluator evaluator;
  public final Values values;
  public final Terms terms;
  final Alphabet alphabet;

  /** The calls under way that may come back to themselves: to find steps, and to build a term. */
  private final Set<Value> stepping = new LinkedHashSet<>();

  final Set<Value> unfolding = new LinkedHashSet<>();

  /**
   * Whether even a sum with few values waits for its partner; see {@link
   * TransitionGroup#withOpenSums}.
   */
  public boolean leavesSumsOpen;

  private final Map<Context, Composer> composers = new HashMap<>();
  private final Map<Context, Map<Value, Optional<Value>>> passed = new HashMap<>();
  private final Map<Value, ActionNames> knownNames = new HashMap<>();

  public Stepper(Semantics semantics, Evaluator evaluator) {
    this.semantics = semantics;
    this.evaluator = evaluator;
    this.values = evaluator.values;
    this.terms = semantics.terms;
    this.alphabet = semantics.alphabet;
  }

  /** Does a piece of work. It is started again if it needs a deeper stack. */
  public <T> T run(Supplier<T> work) {
    return evaluator.fuel.run(
        semantics.span,
        () -> {
          stepping.clear();
          unfolding.clear();
          values.forgetSymbols();
          return work.get();
        });
  }

  @Override
  public void startHelping() {
    evaluator.fuel.trustThisThread();
  }

  /**
   * Returns what passes on the steps of the only part of the outermost network. Its terms and the
   * targets need not be interned.
   */
  public Consumer<Value> alone(Network network, BiConsumer<Value, Value> listener) {
    Context inner = semantics.outermost.beneath(network);
    StepSink sink =
        new Above(network, semantics.outermost) {
          @Override
          void passed(Value action, Value part) {
            listener.accept(action, part);
          }

          @Override
          public boolean takesUninterned() {
            return true;
          }

          @Override
          void staysOpen(OpenSynchronisation synchronisation, ActionNames names) {
            throw new IllegalStateException("no step stays open in the outermost context");
          }
        };
    return term -> {
      if (term == terms.done) {
        listener.accept(semantics.terminate(values), terms.terminated);
      } else {
        steps(term, terms.done, inner, sink);
      }
    };
  }

  /** Passes on the steps of a term in a context, each followed by the rest of the process. */
  public void steps(Value term, Value rest, Context context, StepSink sink) {
    if (term.head instanceof ControlLocation location) {
      steps(location.branch, term, rest, context, sink);
    } else if (term.head instanceof Network network) {
      evaluator.fuel.call("||", LEVELS + 2 * term.parts.length, 0);
      if (term.parts.length == 1) {
        onlyPartSteps(term, network, rest, context, sink);
      } else {
        parallelSteps(term, network, rest, context, sink);
      }
      evaluator.fuel.returned(LEVELS + 2 * term.parts.length);
    } else if (Terms.isSequence(term)) {
      steps(term.parts[0], terms.then(term.parts[1], rest, values), context, sink);
    }
  }

  /** Runs some code of the control location that a term is at. */
  void steps(Branch code, Value term, Value rest, Context context, StepSink sink) {
    ControlLocation location = (ControlLocation) term.head;
    evaluator.fuel.moveTo(location.behaviour.span);
    // Calls that come back to themselves are told by identity.
    Value call = location.mayLoop ? values.intern(term) : term;
    enter(call, location.height, stepping);
    Value[] frame = new Value[location.frameSize];
    System.arraycopy(term.parts, 0, frame, 0, term.parts.length);
    frame[term.parts.length] = term;
    code.steps(frame, rest, context, sink, this);
    leave(call, stepping);
  }

  /** Starts on a call, and refuses one that is already under way. */
  void enter(Value call, int height, Set<Value> underWay) {
    ControlLocation location = (ControlLocation) call.head;
    evaluator.fuel.call(location.process.name, LEVELS, height);
    if (location.mayLoop && !underWay.add(call)) {
      List<String> cycle = new ArrayList<>();
      for (Value earlier : underWay) {
        if (earlier == call || !cycle.isEmpty()) {
          cycle.add(((ControlLocation) earlier.head).process.name);
        }
      }
      throw location.process.span.error(
          ("'" + location.process.name + "' calls itself before any action: ")
              + String.join(" -> ", cycle.subList(0, Math.min(cycle.size(), 10)))
              + (cycle.size() > 10 ? " -> ... -> " : " -> ")
              + location.process.name,
          "Put an action before the call; 'tau' will do.");
    }
  }

  void leave(Value call, Set<Value> underWay) {
    evaluator.fuel.returned(LEVELS);
    if (((ControlLocation) call.head).mayLoop) {
      underWay.remove(call);
    }
  }

  TransitionGroup[] groups(LocalState local) {
    TransitionGroup[] groups = groups(local, false);
    local.groups = groups;
    return groups;
  }

  TransitionGroup[] groups(LocalState local, boolean withOpenSums) {
    evaluator.fuel.refill();
    TransitionGroup.Collector collector = new TransitionGroup.Collector(local, this);
    boolean before = leavesSumsOpen;
    leavesSumsOpen = withOpenSums;
    try {
      steps(local.term, terms.done, local.context, collector);
    } finally {
      leavesSumsOpen = before;
    }
    return collector.groups();
  }

  /** Returns the kind of the groups that have just some closed steps. */
  int kindOfGroup(Value[] actions) {
    return semantics.kindOfGroup(values.make("group", actions));
  }

  public ActionNames namesOf(Value action) {
    ActionNames names = knownNames.get(action);
    if (names == null) {
      names = alphabet.namesOf(action);
      knownNames.put(action, names);
    }
    return names;
  }

  /** Returns the composer for a network in a context. */
  public Composer composer(Network network, Context context) {
    Context key = context.beneath(network);
    Composer composer = composers.get(key);
    if (composer == null) {
      composer = new Composer(network, context, this);
      composers.put(key, composer);
    }
    return composer;
  }

  public static Context contextOfParts(Value term, Context context) {
    return context.beneath((Network) term.head).ofParts();
  }

  /** Returns a multi-action's text, cut off at a length. Call it outside {@link #run}. */
  public String label(Value action, int most) {
    return run(
        () -> {
          if (action.weight > SHALLOW_LABEL) {
            evaluator.fuel.needDeepStack();
          }
          return semantics.label(action, most);
        });
  }

  /** Returns a multi-action's whole text, or refuses one that is too large. Likewise. */
  public String checkedLabel(Value action) {
    Settings settings = evaluator.fuel.settings();
    int most = settings.limit(Limit.LABEL_LENGTH);
    String text = label(action, most);
    if (text.length() > most || text.contains("...")) {
      throw semantics.span.pastLimit(
          text.length() > most ? Limit.LABEL_LENGTH : Limit.NESTING,
          settings,
          "the label " + Characters.quote(text) + " is too large");
    }
    return text;
  }

  /** Returns the parts of a network's term, in the context that they have there. */
  public static LocalState[] parts(Value term, Context context) {
    Context inner = contextOfParts(term, context);
    LocalState[] parts = new LocalState[term.parts.length];
    for (int index = 0; index < parts.length; index++) {
      parts[index] = inner.local(term.parts[index]);
    }
    return parts;
  }

  /** Returns the term of a network's parts, followed by another. */
  public Value rebuilt(Network network, Value[] parts, Value rest) {
    return terms.then(terms.network(network, parts, values), rest, values);
  }

  private void onlyPartSteps(
      Value term, Network network, Value rest, Context context, StepSink sink) {
    StepSink above =
        new Above(network, context) {
          @Override
          void passed(Value action, Value part) {
            sink.closed(action, rebuilt(network, new Value[] {part}, rest));
          }

          @Override
          void staysOpen(OpenSynchronisation synchronisation, ActionNames names) {
            sink.open(synchronisation.with(names, (parts, by) -> by.rebuilt(network, parts, rest)));
          }
        };
    steps(term.parts[0], terms.done, context.beneath(network), above);
  }

  private void parallelSteps(
      Value term, Network network, Value rest, Context context, StepSink sink) {
    composer(network, context)
        .steps(
            parts(term, context),
            (combined, composer) -> {
              Value[] after = composer.after(term.parts);
              if (combined.action != null) {
                sink.closed(combined.action, rebuilt(network, after, rest));
                return;
              }
              int[] movers = composer.movers();
              sink.open(
                  requireNonNull(combined.synchronisation)
                      .with(
                          requireNonNull(combined.names),
                          (targets, stepper) -> {
                            Value[] all = after.clone();
                            for (int mover = 0, open = 0; mover < movers.length; mover++) {
                              if (combined.taken[mover] < 0) {
                                all[movers[mover]] = targets[open++];
                              }
                            }
                            return stepper.rebuilt(network, all, rest);
                          }));
            });
  }

  /** Returns what a network's operators make of some known actions, or null if it is of no use. */
  @Nullable Value above(Network network, List<Value> actions, Context context) {
    Value passes = network.apply(actions, evaluator);
    if (passes instanceof Unknown why) {
      throw Faults.of(semantics.span, why);
    }
    Value action = passes == Value.TRUE ? Alphabet.join(actions, values) : null;
    return action != null && context.mayTake(namesOf(action)) ? action : null;
  }

  /** Takes the steps of a network's one part through its operators. */
  private abstract class Above implements StepSink {
    private final Network network;
    private final Context context;
    private final Map<Value, Optional<Value>> known;

    Above(Network network, Context context) {
      this.network = network;
      this.context = context;
      this.known = passed.computeIfAbsent(context.beneath(network), key -> new HashMap<>());
    }

    abstract void passed(Value action, Value part);

    abstract void staysOpen(OpenSynchronisation synchronisation, ActionNames names);

    @Override
    public void closed(Value action, Value target) {
      if (network == terms.plain) {
        passed(action, target);
        return;
      }
      Optional<Value> result = known.get(action);
      if (result == null) {
        List<Value> actions = new ArrayList<>(Alphabet.actions(action));
        result = Optional.ofNullable(above(network, actions, context));
        known.put(action, result);
      }
      if (result.isPresent()) {
        passed(result.get(), target);
      }
    }

    @Override
    public void open(OpenStep step) {
      OpenSynchronisation synchronisation =
          new OpenSynchronisation(List.of(step), List.of(), network);
      OpenSynchronisation.Outcomes outcomes =
          new OpenSynchronisation.Outcomes() {
            @Override
            public void closed(Value action, Value[] actions, Value[] targets) {
              passed(action, targets[0]);
            }

            @Override
            public void open(ActionNames names) {
              staysOpen(synchronisation, names);
            }
          };
      synchronisation.resolve(context, outcomes, Stepper.this);
    }
  }
}
