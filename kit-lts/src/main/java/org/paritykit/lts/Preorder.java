package org.paritykit.lts;

import java.util.Locale;
import org.paritykit.lts.compare.Criterion;
import org.paritykit.lts.graph.TraceModel;

/** A sense in which the first of two models refines the second. */
public enum Preorder implements Relation {
  /** The second can match each step of the first, and go on doing so. */
  SIM,
  /** The same, and matching states have the same actions. */
  READY_SIM,
  /** Each trace of the first is one of the second. */
  TRACE,
  /** The same, with hidden steps left out. */
  WEAK_TRACE,
  /** As {@link #TRACE}, and after each trace the second can refuse whatever the first can. */
  FAILURES,
  /** The same with hidden steps left out. Only a state without any refuses something. */
  WEAK_FAILURES,
  /**
   * As {@link #WEAK_FAILURES}, and the first diverges only after traces after which the second
   * does. Once the second can diverge, it allows anything.
   */
  FAILURES_DIVERGENCE;

  Criterion criterion() {
    return switch (this) {
      case SIM, READY_SIM -> new Criterion.Similarity(this == READY_SIM, false);
      case TRACE -> new Criterion.Traces(TraceModel.TRACES, false);
      case WEAK_TRACE -> new Criterion.Traces(TraceModel.WEAK_TRACES, false);
      case FAILURES -> new Criterion.Traces(TraceModel.FAILURES, false);
      case WEAK_FAILURES -> new Criterion.Traces(TraceModel.WEAK_FAILURES, false);
      case FAILURES_DIVERGENCE -> new Criterion.Traces(TraceModel.FAILURES_DIVERGENCES, false);
    };
  }

  /** Returns the name as the command line spells it, such as {@code weak-failures}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
