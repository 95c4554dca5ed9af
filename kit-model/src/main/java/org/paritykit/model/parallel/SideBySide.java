package org.paritykit.model.parallel;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.paritykit.model.run.Settings;

/**
 * Runs independent jobs, such as the formulas of one model, some at a time, and hands them over in
 * their order. They share the threads of the settings, and each keeps its warnings until asked.
 */
public final class SideBySide<T> implements AutoCloseable {
  private final Iterator<Function<Settings, T>> jobs;
  private final int width;
  private final Settings share;
  private final Queue<Attempt<T>> started = new ArrayDeque<>();
  private int running;
  private boolean closed;

  /** Prepares to run at most so many jobs at a time. */
  public SideBySide(List<Function<Settings, T>> jobs, int most, Settings settings) {
    this.jobs = jobs.iterator();
    this.width = Math.max(1, Math.min(Math.min(most, jobs.size()), settings.threads()));
    this.share = settings.withThreads(settings.threads() / width);
  }

  /** Returns the next job, which has started. */
  public synchronized Attempt<T> next() {
    if (started.isEmpty()) {
      // Even if all threads are taken, by jobs that were given up but are blocked.
      start();
    }
    fill();
    return started.remove();
  }

  /** One job at a time waits for {@link #next}, so that large results do not pile up. */
  synchronized void ended() {
    running--;
    fill();
  }

  private void fill() {
    while (!closed && width > 1 && running < width && jobs.hasNext()) {
      start();
    }
  }

  private void start() {
    Attempt<T> attempt = new Attempt<>(jobs.next(), share, this);
    started.add(attempt);
    running++;
    attempt.start();
  }

  /** Interrupts the jobs that were not handed over, and starts no more. */
  @Override
  public synchronized void close() {
    closed = true;
    for (Attempt<T> attempt : started) {
      attempt.interrupt();
    }
  }
}
