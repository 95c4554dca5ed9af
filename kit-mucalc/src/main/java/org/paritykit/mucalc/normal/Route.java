package org.paritykit.mucalc.normal;

import java.util.List;
import org.paritykit.mucalc.syntax.ActionFormula;

/** A regular formula whose variables are resolved. */
public sealed interface Route {
  Binders free();

  /** An action formula. Equal ones are one step, numbered from 0. */
  record Step(int number, ActionFormula action, Binders free) implements Route {}

  /** Its parts, one after the other. */
  record Sequence(List<Route> parts, Binders free) implements Route {}

  /** Any of its options. */
  record Choice(List<Route> options, Binders free) implements Route {}

  /** Its body, any number of times. */
  record Repeat(Route body, boolean atLeastOnce, Binders free) implements Route {}
}
