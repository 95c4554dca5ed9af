package org.paritykit.view.jobs;

import org.paritykit.model.run.ProgressListener;

/**
 * Stops a job before it has filled the heap. Left to the JVM, the lack of memory could strike any
 * thread, the server's too, and only after a long time of collecting garbage.
 */
final class HeapGuard implements ProgressListener {
  /** Garbage counts as used, so it takes a collection to be sure. */
  private static final double SUSPECT = 0.85;

  private static final double FULL = 0.7;
  private static final long LOOK_EVERY_NANOS = 20_000_000;

  /** A job that has hardly begun is not the one that fills the heap. */
  private static final long SPARED_NANOS = 300_000_000;

  private volatile long nextLook = System.nanoTime() + SPARED_NANOS;
  private volatile boolean isOff;

  /** A model keeps the settings that it was read with, and its later steps are not the job's. */
  void switchOff() {
    isOff = true;
  }

  @Override
  public void progress(String phase, long done, long total) {
    if (isOff || System.nanoTime() - nextLook < 0) {
      return;
    }
    nextLook = System.nanoTime() + LOOK_EVERY_NANOS;
    if (usedShare() > SUSPECT) {
      System.gc();
      if (usedShare() > FULL) {
        throw new OutOfMemoryError("Java heap space");
      }
    }
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
