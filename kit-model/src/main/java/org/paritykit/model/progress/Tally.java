package org.paritykit.model.progress;

/**
 * What one job has found so far. The job keeps it up to date, since it can say nothing more once
 * the heap is full or it is given up. Others read it after they have waited for the job to end.
 */
public final class Tally {
  /** Of a model. */
  public long states;

  public long transitions;

  /** Of a system with parameters. */
  public long instances;

  /** Of a game. */
  public long nodes;

  /** A sentence on how far a search by sets has come and what makes it large; else empty. */
  public String sets = "";

  /** What keeps growing, as a clause; empty if nothing is known to. */
  public String growth = "";
}
