package org.paritykit.process.vector;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Synchronisation;
import org.paritykit.process.tree.Synchronisation.Source;

/**
 * Finds the instances of one synchronisation, as the steps of its participants turn up. Each
 * participant has one of its offers chosen, or else its open steps as a whole. Where the offers
 * give all the data of those, one event serves for all local states that can take it. So a message
 * to ten receivers costs the sum of their states, and not the product.
 */
final class Matching {
  /**
   * The steps of all participants.
   *
   * @param multiActions null for each whose open steps still have data to decide
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Choice(Matching matching, @Nullable Value[] multiActions) {}

  final Synchronisation synchronisation;
  final Port[] ports;

  /** Where each participant's actions start among those of all. */
  private final int[] firsts;

  /** For each action, one that stands for all that must have its arguments. */
  private final int[] classes;

  private final Instances instances;
  private final Stepper stepper;

  Matching(Synchronisation synchronisation, Port[] ports, Instances instances, Stepper stepper) {
    this.synchronisation = synchronisation;
    this.ports = ports;
    this.instances = instances;
    this.stepper = stepper;
    firsts = new int[ports.length + 1];
    for (int index = 0; index < ports.length; index++) {
      firsts[index + 1] = firsts[index] + ports[index].names.symbols.size();
    }
    classes = new int[firsts[ports.length]];
    for (int action = 0; action < classes.length; action++) {
      classes[action] = action;
    }
    for (List<Source> equal : synchronisation.equal()) {
      for (Source source : equal) {
        int joined = classes[indexOf(source)];
        int kept = classes[indexOf(equal.get(0))];
        for (int action = 0; action < classes.length; action++) {
          classes[action] = classes[action] == joined ? kept : classes[action];
        }
      }
    }
  }

  /** Returns the place of an action among those of all participants. */
  int indexOf(Source source) {
    int participant = 0;
    while (ports[participant].leaf != source.slot()) {
      participant++;
    }
    return firsts[participant] + source.index();
  }

  /** Finds the instances with a new offer of a port, or with its open steps if that is null. */
  void matchWith(Port port, @Nullable Value offer) {
    int fixed = 0;
    while (ports[fixed] != port) {
      fixed++;
    }
    take(fixed, offer, fixed, -1, new Value[ports.length], new Value[classes.length]);
  }

  /** Chooses for the participants from one on, given an action of each class that has one. */
  private void choose(int fixed, int next, @Nullable Value[] chosen, @Nullable Value[] known) {
    if (next == ports.length) {
      instances.add(completed(chosen, known), chosen);
    } else if (next == fixed) {
      choose(fixed, next + 1, chosen, known);
    } else {
      List<Value> offers = ports[next].offers;
      for (int action = firsts[next]; action < firsts[next + 1]; action++) {
        Value partner = known[classes[action]];
        if (partner != null) {
          List<Value> fewer = ports[next].offersLike(action - firsts[next], partner);
          offers = fewer.size() < offers.size() ? fewer : offers;
        }
      }
      for (int index = 0; index < offers.size(); index++) {
        take(next, offers.get(index), fixed, next, chosen, known);
      }
      if (!ports[next].opens.isEmpty()) {
        take(next, null, fixed, next, chosen, known);
      }
    }
  }

  private void take(
      int participant,
      @Nullable Value offer,
      int fixed,
      int last,
      @Nullable Value[] chosen,
      @Nullable Value[] known) {
    stepper.evaluator.fuel.tick();
    @Nullable Value[] more = known.clone();
    List<Value> actions = offer == null ? List.of() : Alphabet.actions(offer);
    for (int index = 0; index < actions.size(); index++) {
      int shared = classes[firsts[participant] + index];
      Value partner = more[shared];
      if (partner != null && !Port.mayHaveEqualData(partner, actions.get(index))) {
        return;
      }
      more[shared] = actions.get(index);
    }
    chosen[participant] = offer;
    choose(fixed, last + 1, chosen, more);
  }

  /** Gives open steps the multi-action that their partners need, where all of it is known. */
  private Choice completed(@Nullable Value[] chosen, @Nullable Value[] known) {
    @Nullable Value[] multiActions = chosen.clone();
    for (int participant = 0; participant < ports.length; participant++) {
      if (chosen[participant] == null) {
        multiActions[participant] = needed(participant, known);
      }
    }
    return new Choice(this, multiActions);
  }

  private @Nullable Value needed(int participant, @Nullable Value[] known) {
    List<Value> actions = new ArrayList<>();
    for (ActionSymbol symbol : ports[participant].names.symbols) {
      Value partner = known[classes[firsts[participant] + actions.size()]];
      if (!symbol.sorts.isEmpty() && (partner == null || !Port.hasExactData(partner))) {
        return null;
      }
      actions.add(stepper.values.make(symbol, partner == null ? Value.NO_PARTS : partner.parts));
    }
    Value multiAction = Alphabet.join(new ArrayList<>(actions), stepper.values);
    // Two actions of one name are sorted by their data, which may not be the order needed here.
    return Alphabet.actions(multiAction).equals(actions) ? multiAction : null;
  }

  /** Returns false if the known data of an open step is plainly not that of its partners. */
  boolean mayFit(Choice choice, int participant, Port.Open open) {
    List<Value> sketch = open.sketch();
    for (int other = 0; sketch != null && other < ports.length; other++) {
      Value multiAction = choice.multiActions[other];
      List<Value> actions = multiAction == null ? List.of() : Alphabet.actions(multiAction);
      for (int index = 0; index < actions.size(); index++) {
        for (int own = 0; own < sketch.size(); own++) {
          if (classes[firsts[participant] + own] == classes[firsts[other] + index]
              && !Port.mayHaveEqualData(sketch.get(own), actions.get(index))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Turns the actions of all participants into the result, and returns whether their data is as the
   * synchronisation needs it, or why that is unknown.
   */
  Value apply(List<Value> actions, Evaluator evaluator) {
    Value holds = Value.TRUE;
    for (List<Source> equal : synchronisation.equal()) {
      holds = holds == Value.FALSE ? holds : Logic.and(holds, allEqual(equal, actions, evaluator));
    }
    for (List<Source> unequal : synchronisation.unequal()) {
      Value equal = holds == Value.FALSE ? holds : allEqual(unequal, actions, evaluator);
      holds = Logic.and(holds, equal.isDecided() ? Value.of(equal == Value.FALSE) : equal);
    }
    if (holds == Value.TRUE) {
      List<Value> result = new ArrayList<>();
      for (Synchronisation.Action action : synchronisation.result()) {
        result.add(
            evaluator.values.make(action.symbol(), actions.get(indexOf(action.arguments())).parts));
      }
      actions.clear();
      actions.addAll(result);
    }
    return holds;
  }

  /** Compares each with one whose data is known, if there is one, since that gives the others'. */
  private Value allEqual(List<Source> sources, List<Value> actions, Evaluator evaluator) {
    Source pivot = sources.get(0);
    for (Source source : sources) {
      pivot = actions.get(indexOf(source)).isGround ? source : pivot;
    }
    Value all = Value.TRUE;
    for (Source source : sources) {
      if (!source.equals(pivot) && all != Value.FALSE) {
        Value one = actions.get(indexOf(pivot));
        all =
            Logic.and(
                all, ActionOperator.haveEqualData(one, actions.get(indexOf(source)), evaluator));
      }
    }
    return all;
  }
}
