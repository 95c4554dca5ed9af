package org.paritykit.bench.tools;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.bench.timing.Route;

/** Looks for the switches with which one of mCRL2's tools is fastest on one input. */
final class SwitchSearch {
  static final String COMPILING = "-rjittyc";

  /** One run of the tool, which is ended after so many seconds. */
  interface Trial {
    Route run(List<String> switches, double limit);
  }

  private final Trial trial;
  private final double compileSeconds;
  private final double limit;
  private Route best = Route.NONE;
  private List<String> bestSwitches = List.of();

  private SwitchSearch(Trial trial, double compileSeconds, double limit) {
    this.trial = trial;
    this.compileSeconds = compileSeconds;
    this.limit = limit;
  }

  /**
   * Chooses the rewriter with all the switches on, and then tries to do without each.
   *
   * @param compileSeconds the least that a run with the compiling rewriter takes
   */
  static Route fastest(Trial trial, List<String> switches, double compileSeconds, double limit) {
    SwitchSearch search = new SwitchSearch(trial, compileSeconds, limit);
    search.chooseRewriter(switches);
    for (String dropped : switches) {
      search.attempt(
          search.bestSwitches.stream().filter(kept -> !kept.equals(dropped)).toList(), limit);
    }
    return search.best;
  }

  /** Compiling has a fixed cost, so short jobs are interpreted first, and long ones last. */
  private void chooseRewriter(List<String> switches) {
    List<String> compiled = new ArrayList<>(switches);
    compiled.add(0, COMPILING);
    bestSwitches = switches;
    double patience = 2 * compileSeconds;
    attempt(switches, patience);
    attempt(compiled, limit);
    if (Math.min(limit, best.seconds()) > patience) {
      attempt(switches, limit);
    }
  }

  private void attempt(List<String> switches, double patience) {
    double left = Math.min(Math.min(limit, patience), best.seconds());
    if (left <= (switches.contains(COMPILING) ? compileSeconds : 0)) {
      return;
    }
    Route route = trial.run(switches, left);
    if (route.seconds() < best.seconds()) {
      best = route;
      bestSwitches = switches;
    } else if (!best.run().finished()) {
      best = route;
    }
  }
}
