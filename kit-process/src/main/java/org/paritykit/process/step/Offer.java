package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.Outline;

/** The steps of a local state that have one outline. */
final class Offer {
  final LocalState owner;
  final Outline outline;
  final Value[] actions;

  /** For each of those actions, where it may lead. */
  final LocalState[][] targets;

  final OpenStep[] opens;

  /** The same for offers that combine with others in the same ways. */
  final int kind;

  /** What comes of it without any partner. */
  volatile Match @Nullable [] alone;

  private volatile @Nullable Offer twin;

  private Offer(LocalState owner, Outline outline, Steps steps, int kind) {
    this.owner = owner;
    this.outline = outline;
    this.actions = steps.closed.keySet().toArray(Value.NO_PARTS);
    this.targets = new LocalState[actions.length][];
    int index = 0;
    for (List<LocalState> some : steps.closed.values()) {
      targets[index++] =
          (some.size() == 1 ? some : new LinkedHashSet<>(some)).toArray(new LocalState[0]);
    }
    this.opens = steps.opens.toArray(new OpenStep[0]);
    this.kind = kind;
  }

  /** Returns whether one of its actions has an argument without a value. */
  boolean hasStuckData() {
    for (OpenStep step : opens) {
      if (step.hasStuckData()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same steps with no sum listed, so that one can take a term without a value. */
  Offer withOpenSums(Stepper stepper) {
    Offer known = twin;
    if (known == null) {
      known = this;
      for (Offer offer : stepper.offers(owner, true)) {
        known = offer.outline == outline ? offer : known;
      }
      known.twin = known;
      twin = known;
    }
    return known;
  }

  private static final class Steps {
    final Map<Value, List<LocalState>> closed = new LinkedHashMap<>(4);
    final List<OpenStep> opens = new ArrayList<>(0);
  }

  /** Sorts the steps of one local state into offers. */
  static final class Collector implements StepSink {
    private final LocalState owner;
    private final Stepper stepper;
    private final Map<Outline, Steps> byOutline = new LinkedHashMap<>();

    Collector(LocalState owner, Stepper stepper) {
      this.owner = owner;
      this.stepper = stepper;
    }

    private Steps with(Outline outline) {
      Steps steps = byOutline.get(outline);
      if (steps == null) {
        steps = new Steps();
        byOutline.put(outline, steps);
      }
      return steps;
    }

    @Override
    public void closed(Value action, Value target) {
      Steps steps = with(stepper.outline(action));
      List<LocalState> targets = steps.closed.get(action);
      if (targets == null) {
        targets = new ArrayList<>(2);
        steps.closed.put(action, targets);
      }
      targets.add(owner.place.local(target));
    }

    @Override
    public void open(OpenStep step) {
      with(step.outline).opens.add(step);
    }

    Offer[] offers() {
      Offer[] offers = new Offer[byOutline.size()];
      int index = 0;
      for (Map.Entry<Outline, Steps> entry : byOutline.entrySet()) {
        Steps steps = entry.getValue();
        Value actions = stepper.values.make("offer", steps.closed.keySet().toArray(Value.NO_PARTS));
        int kind = stepper.semantics.kindOfOffer(steps.opens.isEmpty() ? actions : null);
        offers[index++] = new Offer(owner, entry.getKey(), steps, kind);
      }
      return offers;
    }
  }
}
