package org.paritykit.lts;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/** Small models, the same for each seed. */
final class RandomModels {
  private static final List<String> LABELS = List.of("tau", "tau", "a", "b", "a", "c");

  private RandomModels() {}

  /** Returns two models, the second of which is the first after a few changes that may not show. */
  static List<Lts> pair(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int states = 1 + random.nextInt(7);
    List<Step> steps = steps(random, states, random.nextInt(2 * states + 2));
    Lts first = build(steps);
    for (int count = 1 + random.nextInt(3); count > 0 && !steps.isEmpty(); count--) {
      Step one = steps.get(random.nextInt(steps.size()));
      int fresh = states++;
      switch (random.nextInt(7)) {
        case 0 -> steps.remove(one);
        case 1 -> steps.add(new Step(one.from, "tau", one.from));
        case 2 -> steps.add(new Step(one.from, one.label, fresh));
        case 3 -> {
          steps.remove(one);
          steps.addAll(
              List.of(new Step(one.from, one.label, fresh), new Step(fresh, "tau", one.to)));
        }
        case 4 -> {
          for (Step next : List.copyOf(steps)) {
            if (next.from == one.to && (next.label.equals("tau") || one.label.equals("tau"))) {
              steps.add(
                  new Step(one.from, next.label.equals("tau") ? one.label : next.label, next.to));
            }
          }
        }
        default -> {
          // A copy of the target, with all of its steps or with some.
          boolean keepsAll = random.nextBoolean();
          for (Step next : List.copyOf(steps)) {
            if (next.from == one.to && (keepsAll || random.nextBoolean())) {
              steps.add(new Step(fresh, next.label, next.to));
            }
          }
          steps.add(new Step(one.from, one.label, fresh));
        }
      }
    }
    return random.nextBoolean() ? List.of(first, build(steps)) : List.of(build(steps), first);
  }

  /**
   * Returns a chain of some hundred states, mostly of hidden steps, with short ways to the side.
   */
  static Lts chain(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int length = 150 + random.nextInt(250);
    int hiddenShare = 60 + random.nextInt(41);
    int visibleShare = random.nextInt(101);
    List<Step> steps = steps(random, length, random.nextInt(4));
    for (int state = 0; state < length; state++) {
      boolean isHidden = random.nextInt(100) < hiddenShare + (seed % 2) * 40;
      steps.add(new Step(state, isHidden ? "tau" : "a", state + 1));
      if (random.nextInt(100) < visibleShare) {
        steps.add(new Step(state, "a", Math.min(length, state + 1 + random.nextInt(2))));
      }
      if (seed % 3 == 0) {
        steps.add(new Step(state, "b", seed % 9 == 0 ? state : length + 1 + state));
        steps.add(new Step(length + 1 + state, "c", length + 2 + state));
      }
    }
    return build(steps);
  }

  private record Step(int from, String label, int to) {}

  private static List<Step> steps(SplittableRandom random, int states, int count) {
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int from = index < states - 1 ? random.nextInt(index + 1) : random.nextInt(states);
      int to = index < states - 1 && count > 3 ? index + 1 : random.nextInt(states);
      steps.add(new Step(from, LABELS.get(random.nextInt(LABELS.size())), to));
    }
    return steps;
  }

  private static Lts build(List<Step> steps) {
    LtsBuilder builder = Lts.builder();
    steps.forEach(step -> builder.addTransition(step.from, step.label, step.to));
    return builder.build();
  }
}
