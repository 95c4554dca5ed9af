package org.paritykit.mucalc;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Search;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.scenario.StuckScenario;

/** What a {@link CheckResult} shows, whichever search found it. */
sealed interface Decision extends StuckScenario.Checked permits Check, DepthFirstCheck, SetCheck {
  Formula formula();

  Search search();

  Explored explored();

  int nodeCount();

  long nanos();

  Solution namedSolution();

  LongStream satisfyingStates();

  Evidence evidence();

  Replies replies();

  Report report(String title, @Nullable StuckScenario stuck);
}
