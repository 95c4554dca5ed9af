package org.paritykit.mucalc;

import java.util.stream.LongStream;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Search;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;

/** What a {@link CheckResult} shows, whichever search found it. */
sealed interface Decision permits Check, DepthFirstCheck, SetCheck {
  Formula formula();

  boolean holds();

  Search search();

  Explored explored();

  int nodeCount();

  long nanos();

  Solution namedSolution();

  LongStream satisfyingStates();

  StateNames names();

  Explanation explanation();

  Evidence evidence();

  Report report(String title);
}
