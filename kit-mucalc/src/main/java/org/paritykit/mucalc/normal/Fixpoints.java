package org.paritykit.mucalc.normal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declared;

/**
 * Makes the fixpoints of one formula, those of its regular formulas included.
 *
 * <p>A play can only leave a fixpoint for good through a variable that is free in it. So it is
 * enough that each fixpoint's priority is no higher than that of the innermost such variable, and
 * fixpoints that merely stand inside each other do not add priorities.
 */
final class Fixpoints {
  private int binderCount;
  private int alternationDepth;

  Binder newBinder(@Nullable Declared declared) {
    return new Binder(binderCount++, declared);
  }

  int alternationDepth() {
    return alternationDepth;
  }

  /** Completes a fixpoint once its body is built. */
  Node close(Quote quote, Binder binder, boolean isGreatest, Node body) {
    return close(quote, binder, isGreatest, body, null, null);
  }

  private Node close(
      Quote quote,
      Binder binder,
      boolean isGreatest,
      Node body,
      Route.@Nullable Repeat repeat,
      @Nullable Node sequel) {
    int priority = Math.max(1, binder.innerPriority);
    priority += (priority % 2 == 0) == isGreatest ? 0 : 1;
    int alike = isGreatest ? binder.innerGreatestDepth : binder.innerLeastDepth;
    int unlike = isGreatest ? binder.innerLeastDepth : binder.innerGreatestDepth;
    int depth = Math.max(alike, unlike + 1);
    alternationDepth = Math.max(alternationDepth, depth);
    Node fixpoint = new Node.Fixpoint(quote, binder, priority, body, repeat, sequel);
    binder.fixpoint = fixpoint;
    Binder outer = fixpoint.free().innermostFixpoint();
    if (outer != null) {
      outer.innerPriority = Math.max(outer.innerPriority, priority);
      if (isGreatest) {
        outer.innerGreatestDepth = Math.max(outer.innerGreatestDepth, depth);
      } else {
        outer.innerLeastDepth = Math.max(outer.innerLeastDepth, depth);
      }
    }
    return fixpoint;
  }

  /** Returns {@code [route]sequel} or {@code <route>sequel}, with no part of either copied. */
  Node modality(Quote quote, boolean isBox, Route route, Node sequel) {
    if (route instanceof Route.Step step) {
      return new Node.Modality(quote, isBox, Binders.NONE, step, sequel);
    }
    Quote inside = quote.inside();
    if (route instanceof Route.Sequence sequence) {
      Node rest = sequel;
      for (int index = sequence.parts().size() - 1; index >= 0; index--) {
        rest = modality(index == 0 ? quote : inside, isBox, sequence.parts().get(index), rest);
      }
      return rest;
    }
    if (route instanceof Route.Choice choice) {
      List<Node> options = new ArrayList<>();
      for (Route option : choice.options()) {
        options.add(modality(inside, isBox, option, sequel));
      }
      return new Node.Junction(quote, isBox, options);
    }
    return repetition(quote, isBox, (Route.Repeat) route, sequel);
  }

  private Node repetition(Quote quote, boolean isBox, Route.Repeat repeat, Node sequel) {
    Quote inside = quote.inside();
    Binder binder = newBinder(null);
    Node again = new Node.Call(inside, binder, List.of(), Binders.NONE, true);
    Node body;
    if (repeat.atLeastOnce()) {
      Node stopOrGoOn = new Node.Junction(inside, isBox, List.of(sequel, again));
      body = modality(inside, isBox, repeat.body(), stopOrGoOn);
    } else {
      Node goOn = modality(inside, isBox, repeat.body(), again);
      body = new Node.Junction(inside, isBox, List.of(sequel, goOn));
    }
    return close(quote, binder, isBox, body, repeat, sequel);
  }
}
