package org.paritykit.cli.command;

/** Times one phase after another. */
final class Stopwatch {
  private long last = System.nanoTime();

  /** Returns the nanoseconds since the last lap, or since the start. */
  long lap() {
    long before = last;
    last = System.nanoTime();
    return last - before;
  }
}
