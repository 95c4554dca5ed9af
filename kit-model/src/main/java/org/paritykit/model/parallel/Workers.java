package org.paritykit.model.parallel;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and some more, in rising order. It fails as one thread
 * would, with the failure of the lowest task, and no thread outlives the call. Pools and futures
 * would load dozens of classes at every start.
 */
public abstract class Workers {
  private final Thread[] helpers;
  private int nextTask;
  private int endTask;
  private @Nullable Throwable failure;

  protected Workers(int tasks, int threads) {
    endTask = tasks;
    helpers = new Thread[Math.max(0, Math.min(tasks, threads) - 1)];
  }

  /** Does one task. Thread 0 is the caller's; the others are interrupted when it is. */
  protected abstract void work(int task, int thread);

  /** Does all tasks. */
  public final void runAll() {
    for (int index = 0; index < helpers.length; index++) {
      helpers[index] = new Helper(index + 1);
      helpers[index].start();
    }
    drain(0);
    joinHelpers();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void drain(int thread) {
    for (int task = take(); task >= 0; task = take()) {
      try {
        work(task, thread);
      } catch (RuntimeException | Error e) {
        fail(task, e);
      }
    }
  }

  private synchronized int take() {
    return nextTask < endTask ? nextTask++ : -1;
  }

  private synchronized void fail(int task, Throwable cause) {
    if (task < endTask) {
      endTask = task;
      failure = cause;
    }
  }

  private void joinHelpers() {
    boolean interrupted = false;
    for (int index = 0; index < helpers.length; ) {
      try {
        helpers[index].join();
        index++;
      } catch (InterruptedException e) {
        interrupted = true;
        fail(-1, new CancellationException("interrupted"));
        for (Thread helper : helpers) {
          helper.interrupt();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    private final int number;

    Helper(int number) {
      super("paritykit-" + number);
      this.number = number;
      setDaemon(true);
    }

    @Override
    public void run() {
      drain(number);
    }
  }
}
