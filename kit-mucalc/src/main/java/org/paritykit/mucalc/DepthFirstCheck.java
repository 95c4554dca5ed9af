package org.paritykit.mucalc;

import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Search;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.scenario.StuckScenario;

/**
 * A formula that depth-first search has decided before the sets could. Its trace is a random one,
 * so once a proof is asked for, the sets get a little more time to find a shortest.
 */
final class DepthFirstCheck implements Decision {
  private final Check check;
  private final Supplier<@Nullable SetCheck> withShortestTrace;
  private @Nullable Decision shown;

  DepthFirstCheck(Check check, Supplier<@Nullable SetCheck> withShortestTrace) {
    this.check = check;
    this.withShortestTrace = withShortestTrace;
  }

  private synchronized Decision shown() {
    if (shown == null) {
      SetCheck bySets = check.mayHaveTrace() ? withShortestTrace.get() : null;
      if (bySets != null && bySets.holds() != check.holds()) {
        throw new IllegalStateException("the sets find another verdict than depth-first search");
      }
      shown = bySets != null ? bySets : check;
    }
    return shown;
  }

  @Override
  public Formula formula() {
    return check.formula();
  }

  @Override
  public boolean holds() {
    return check.holds();
  }

  @Override
  public Search search() {
    return check.search();
  }

  @Override
  public Explored explored() {
    return check.explored();
  }

  @Override
  public int nodeCount() {
    return check.nodeCount();
  }

  @Override
  public long nanos() {
    return check.nanos();
  }

  @Override
  public Solution namedSolution() {
    return check.namedSolution();
  }

  @Override
  public LongStream satisfyingStates() {
    return check.satisfyingStates();
  }

  @Override
  public Product product() {
    return shown().product();
  }

  @Override
  public Explanation explanation() {
    return shown().explanation();
  }

  @Override
  public Replies replies() {
    return shown().replies();
  }

  @Override
  public Evidence evidence() {
    return shown().evidence();
  }

  @Override
  public Report report(String title, @Nullable StuckScenario stuck) {
    return shown().report(title, stuck);
  }
}
