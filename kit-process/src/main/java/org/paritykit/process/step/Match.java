package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.action.Outline;

/** One step that comes of some offers together. Arrays have an entry for each offer. */
public final class Match {
  /** The multi-action above the operators; null if the step stays open. */
  public final @Nullable Value action;

  /** The index of the action taken in its offer, or -1 for an open step. */
  final int[] taken;

  /** What each one does. */
  public final Value[] actions;

  /** Where each open step leads, if that is known. */
  final @Nullable LocalState[] targets;

  final @Nullable Joint joint;
  final @Nullable Outline outline;

  private Match(
      @Nullable Value action,
      int[] taken,
      Value[] actions,
      @Nullable LocalState[] targets,
      @Nullable Joint joint,
      @Nullable Outline outline) {
    this.action = action;
    this.taken = taken;
    this.actions = actions;
    this.targets = targets;
    this.joint = joint;
    this.outline = outline;
  }

  /** Finds all steps that some offers come to, beneath the operators of a network in a place. */
  static Match[] all(Offer[] offers, Network network, Place place, Stepper stepper) {
    Finder finder = new Finder(offers, network, place, stepper);
    finder.choose(0);
    return finder.found.toArray(new Match[0]);
  }

  /** Finds the steps that some offers come to if their sums are to give one multi-action. */
  static List<Match> giving(
      Value action, Offer[] offers, Network network, Place place, Stepper stepper) {
    Finder finder = new Finder(offers, network, place, stepper);
    finder.sought = action;
    finder.choose(0);
    return finder.found;
  }

  private static final class Finder implements Joint.Outcomes {
    final List<Match> found = new ArrayList<>();
    private final Offer[] offers;
    private final Network network;
    private final Place place;
    private final Stepper stepper;
    private final int[] taken;
    private final List<OpenStep> opens = new ArrayList<>();
    private @Nullable Joint joint;
    private @Nullable Value sought;

    Finder(Offer[] offers, Network network, Place place, Stepper stepper) {
      this.offers = offers;
      this.network = network;
      this.place = place;
      this.stepper = stepper;
      this.taken = new int[offers.length];
    }

    /** Goes through the steps of the offers from one on. */
    void choose(int next) {
      stepper.evaluator.fuel.tick();
      if (next == offers.length) {
        combine();
      } else if (next < 2 || mayPass(next)) {
        for (int index = 0; index < offers[next].actions.length; index++) {
          taken[next] = index;
          choose(next + 1);
        }
        taken[next] = -1;
        for (OpenStep step : offers[next].opens) {
          opens.add(step);
          choose(next + 1);
          opens.remove(opens.size() - 1);
        }
      }
    }

    /** With many partners, most choices of data fail long before the last one. */
    private boolean mayPass(int chosen) {
      List<Value> actions = closedActions(chosen);
      for (int index = 0; index < offers.length; index++) {
        if (index >= chosen || taken[index] < 0) {
          actions.addAll(offers[index].outline.withAnyData(stepper.values));
        }
      }
      return network.apply(actions, stepper.evaluator) != Value.FALSE;
    }

    private List<Value> closedActions(int chosen) {
      List<Value> actions = new ArrayList<>();
      for (int index = 0; index < chosen; index++) {
        if (taken[index] >= 0) {
          actions.addAll(Alphabet.actions(offers[index].actions[taken[index]]));
        }
      }
      return actions;
    }

    private void combine() {
      List<Value> actions = closedActions(offers.length);
      if (!opens.isEmpty()) {
        joint = new Joint(List.copyOf(opens), actions, network);
        joint.resolve(place, this, stepper);
        return;
      }
      Value action = stepper.above(network, actions, place);
      if (action != null) {
        closed(action, Value.NO_PARTS, Value.NO_PARTS);
      }
    }

    @Override
    public void closed(Value action, Value[] openActions, Value[] openTargets) {
      Value[] actions = new Value[offers.length];
      @Nullable LocalState[] targets = new LocalState[offers.length];
      for (int index = 0, open = 0; index < offers.length; index++) {
        if (taken[index] >= 0) {
          actions[index] = offers[index].actions[taken[index]];
        } else {
          actions[index] = openActions[open];
          targets[index] = offers[index].owner.place.local(openTargets[open++]);
        }
      }
      found.add(new Match(action, taken.clone(), actions, targets, null, null));
    }

    @Override
    public @Nullable Value sought() {
      return sought;
    }

    @Override
    public void open(Outline outline) {
      found.add(
          new Match(
              null, taken.clone(), Value.NO_PARTS, new LocalState[offers.length], joint, outline));
    }
  }
}
