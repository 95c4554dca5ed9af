package org.paritykit.mucalc.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CompiledFormulas;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.position.Positions;

/** Checks formulas on small models that are written in a line. */
public final class Checks {
  private Checks() {}

  /** Returns the model of transitions such as {@code "0 a(1) 1"}. */
  public static Lts model(String... transitions) {
    LtsBuilder builder = Lts.builder().addState(0);
    for (String transition : transitions) {
      int first = transition.indexOf(' ');
      int last = transition.lastIndexOf(' ');
      builder.addTransition(
          Integer.parseInt(transition.substring(0, first)),
          transition.substring(first + 1, last),
          Integer.parseInt(transition.substring(last + 1)));
    }
    return builder.build();
  }

  public static ModelChecker checker() {
    return ModelChecker.using(Solvers.auto());
  }

  /** Returns a checker that searches depth first, and audits and verifies all that it solves. */
  public static ModelChecker depthFirst() {
    return ModelChecker.using(Solvers.auto().withAudit())
        .withVerification()
        .withSettings(Settings.defaults().withSearch(Search.DEPTH_FIRST));
  }

  public static boolean holds(Lts model, String formula) {
    return checker().check(model, Formula.parse(formula)).holds();
  }

  /** Returns the warnings of a check, one after the other. */
  public static String warnings(Lts model, String formula) {
    StringBuilder warnings = new StringBuilder();
    checker()
        .withSettings(Settings.defaults().withWarnings(warnings::append))
        .check(model, Formula.parse(formula));
    return warnings.toString();
  }

  public static Positions positions(String formula, List<String> labels) {
    return CompiledFormulas.positions(Formula.parse(formula), null, labels, Settings.defaults());
  }

  /** Returns all positions that can be reached over some labels. */
  public static Set<Integer> reachable(Positions positions, int labelCount) {
    Set<Integer> seen = new HashSet<>(List.of(positions.initial()));
    Deque<Integer> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      int position = pending.remove();
      Positions.Kind kind = positions.kind(position);
      boolean isStep = kind == Positions.Kind.BOX || kind == Positions.Kind.DIAMOND;
      for (int label = 0; label < (isStep ? labelCount : 1); label++) {
        for (int next : isStep ? positions.after(position, label) : positions.operands(position)) {
          if (seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    return seen;
  }
}
