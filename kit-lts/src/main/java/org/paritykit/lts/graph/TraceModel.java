package org.paritykit.lts.graph;

/** What is observed of a system when its traces are compared with those of another. */
public enum TraceModel {
  TRACES(false, false),
  WEAK_TRACES(true, false),
  /** Also what a state refuses after each trace. The hidden action counts as any other. */
  FAILURES(false, true),
  /** Only states without hidden steps refuse anything. */
  WEAK_FAILURES(true, true),
  /** Also the traces after which a system can diverge. After one of those, it allows anything. */
  FAILURES_DIVERGENCES(true, true);

  /** Whether traces leave out the hidden steps. */
  public final boolean isWeak;

  public final boolean hasRefusals;

  TraceModel(boolean isWeak, boolean hasRefusals) {
    this.isWeak = isWeak;
    this.hasRefusals = hasRefusals;
  }
}
