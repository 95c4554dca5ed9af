package org.paritykit.process.vector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.OpenSynchronisation;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.vector.Events.LocalAction;
import org.paritykit.process.vector.Matching.Choice;
import org.paritykit.process.vector.Port.Open;

/**
 * Makes events of the steps that were matched, and solves the sums of the open ones. Partners are
 * matched before it is known that they ever meet, so what cannot be worked out is no error yet: it
 * is an event that marks the states in which they do.
 */
final class Instances {
  /** The work of one search by cases, in transitions. */
  private static final int WORK_OF_SOLVING = 12;

  private final Events events;
  private final Stepper stepper;

  Instances(Events events, Stepper stepper) {
    this.events = events;
    this.stepper = stepper;
  }

  /** Takes a choice, of which some participants have an offer and the others their open steps. */
  void add(Choice choice, @Nullable Value[] offers) {
    Port[] ports = choice.matching().ports;
    for (int participant = 0; participant < ports.length; participant++) {
      Port port = ports[participant];
      Value needed = choice.multiActions()[participant];
      if (needed == null) {
        port.undecided.add(choice);
      } else if (offers[participant] == null && port.addDemand(needed)) {
        for (Open open : port.opens) {
          meetDemand(port, open, needed);
        }
      }
    }
    solveAll(choice, 0, new Open[ports.length], null);
  }

  /** Takes a new open step of a port, which has been added to it. */
  void add(Port port, Open open) {
    for (Value needed : port.demands) {
      meetDemand(port, open, needed);
    }
    for (Choice choice : port.undecided) {
      solveAll(choice, 0, new Open[choice.multiActions().length], open);
    }
  }

  private void meetDemand(Port port, Open open, Value needed) {
    List<Value> actions = Alphabet.actions(needed);
    for (int index = 0; open.sketch() != null && index < actions.size(); index++) {
      if (!Port.mayHaveEqualData(open.sketch().get(index), actions.get(index))) {
        return;
      }
    }
    List<Solved> found =
        solve(
            List.of(open.step()),
            (own, evaluator) -> {
              Value equal = Value.TRUE;
              List<Value> sorted = Alphabet.byNames(own);
              for (int index = 0; index < actions.size(); index++) {
                Value action = sorted.get(index);
                equal =
                    Logic.and(
                        equal, ActionOperator.haveEqualData(actions.get(index), action, evaluator));
              }
              return equal;
            });
    if (found == null) {
      events.addDoubt(events.localAction(port.leaf, needed), open.origin());
      return;
    }
    for (Solved solved : found) {
      events.addMove(events.localAction(port.leaf, needed), open.origin(), solved.targets[0]);
    }
  }

  /** Goes through the open steps of the undecided participants from one on; one may be fixed. */
  private void solveAll(Choice choice, int next, @Nullable Open[] opens, @Nullable Open fixed) {
    if (next == opens.length) {
      solve(choice, opens);
      return;
    }
    if (choice.multiActions()[next] != null) {
      solveAll(choice, next + 1, opens, fixed);
      return;
    }
    Port port = choice.matching().ports[next];
    boolean isFixed = fixed != null && fixed.origin().leaf().leaf.slot == port.leaf;
    for (Open open : isFixed ? List.of(requireNonNull(fixed)) : port.opens) {
      stepper.evaluator.fuel.tick();
      if (choice.matching().mayFit(choice, next, open)) {
        opens[next] = open;
        solveAll(choice, next + 1, opens, fixed);
      }
    }
  }

  private void solve(Choice choice, @Nullable Open[] opens) {
    List<OpenStep> steps = new ArrayList<>();
    for (Open open : opens) {
      if (open != null) {
        steps.add(open.step());
      }
    }
    OpenSynchronisation.Operators operators =
        (actions, evaluator) -> apply(choice, opens, actions, evaluator);
    List<Solved> found = solve(steps, operators);
    for (Solved solved : found == null ? List.<Solved>of() : found) {
      events.add(
          solved.result, localActions(choice, opens, solved), choice.matching().synchronisation);
    }
    if (found == null) {
      events.addFault(localActions(choice, opens, null));
    }
  }

  /** Puts the open steps' actions among the others, and applies the synchronisation. */
  private static Value apply(
      Choice choice, @Nullable Open[] opens, List<Value> actions, Evaluator evaluator) {
    List<Value> all = new ArrayList<>();
    for (int participant = 0, first = 0; participant < opens.length; participant++) {
      Open open = opens[participant];
      if (open == null) {
        all.addAll(Alphabet.actions(requireNonNull(choice.multiActions()[participant])));
      } else {
        int count = open.step().names.symbols.size();
        all.addAll(Alphabet.byNames(actions.subList(first, first + count)));
        first += count;
      }
    }
    Value holds = choice.matching().apply(all, evaluator);
    actions.clear();
    actions.addAll(all);
    return holds;
  }

  private List<LocalAction> localActions(
      Choice choice, @Nullable Open[] opens, @Nullable Solved solved) {
    List<LocalAction> actions = new ArrayList<>();
    for (int participant = 0, next = 0; participant < opens.length; participant++) {
      Open open = opens[participant];
      int leaf = choice.matching().ports[participant].leaf;
      if (open == null) {
        actions.add(events.localAction(leaf, requireNonNull(choice.multiActions()[participant])));
      } else if (solved == null) {
        actions.add(events.standingAt(open.origin()));
      } else {
        // Not the action of closed steps, whose partners may spell an equal function another way.
        LocalAction action =
            events.localAction(leaf, stepper.values.make("solved", solved.actions[next]));
        events.addMove(action, open.origin(), solved.targets[next++]);
        actions.add(action);
      }
    }
    return actions;
  }

  /** A result, with the multi-action and the target of each open step. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Solved(Value result, Value[] actions, Value[] targets) {}

  /** Returns null if some solution cannot be worked out. */
  private @Nullable List<Solved> solve(
      List<OpenStep> steps, OpenSynchronisation.Operators operators) {
    events.listener().spend(steps.isEmpty() ? 1 : WORK_OF_SOLVING);
    try {
      return stepper
          .run(() -> steps.isEmpty() ? withoutSums(operators) : withSums(steps, operators))
          .orElse(null);
    } catch (InputException | LimitException fault) {
      return null;
    }
  }

  private Optional<List<Solved>> withoutSums(OpenSynchronisation.Operators operators) {
    List<Value> actions = new ArrayList<>();
    Value holds = operators.apply(actions, stepper.evaluator);
    if (holds != Value.TRUE) {
      return holds == Value.FALSE ? Optional.of(List.of()) : Optional.empty();
    }
    Value result = Alphabet.join(actions, stepper.values);
    return Optional.of(List.of(new Solved(result, Value.NO_PARTS, Value.NO_PARTS)));
  }

  private Optional<List<Solved>> withSums(
      List<OpenStep> steps, OpenSynchronisation.Operators operators) {
    List<Solved> found = new ArrayList<>();
    OpenSynchronisation.Outcomes outcomes =
        new OpenSynchronisation.Outcomes() {
          @Override
          public void closed(Value action, Value[] actions, Value[] targets) {
            found.add(new Solved(action, actions, targets));
          }

          @Override
          public void open(ActionNames names) {
            throw new IllegalStateException("no step stays open in the outermost context");
          }
        };
    new OpenSynchronisation(steps, List.of(), operators)
        .resolve(stepper.semantics.outermost, outcomes, stepper);
    return Optional.of(found);
  }
}
