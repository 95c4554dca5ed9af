package org.paritykit.bench.tools;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.paritykit.bench.timing.Route;

/**
 * Looks for the fastest variant of a route. From the likely best it flips one choice after another,
 * and keeps each flip that was faster.
 *
 * @param choices those that are on in the fastest variant
 * @param <C> the choices
 */
record VariantSearch<C>(Set<C> choices, Route route) {
  /** One run of a variant, which is ended after so many seconds. */
  interface Trial<C> {
    Route run(Set<C> choices, double limit);
  }

  static <C> VariantSearch<C> fastest(Trial<C> trial, Set<C> likely, List<C> flips, double limit) {
    VariantSearch<C> best = new VariantSearch<>(likely, trial.run(likely, limit));
    for (C flip : flips) {
      Set<C> choices = Set.copyOf(Sets.symmetricDifference(best.choices, Set.of(flip)));
      Route route = trial.run(choices, Math.min(limit, best.route.seconds()));
      if (route.seconds() < best.route.seconds()) {
        best = new VariantSearch<>(choices, route);
      }
    }
    return best;
  }
}
