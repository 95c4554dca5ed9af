package org.paritykit.justify.engine;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;

/** Runs the parts of a short job side by side, the first on the calling thread. */
final class Parallel {
  private Parallel() {}

  static void run(int parts, IntConsumer job) {
    FutureTask<?>[] others = new FutureTask<?>[parts - 1];
    for (int part = 1; part < parts; part++) {
      int own = part;
      others[part - 1] = new FutureTask<>(() -> job.accept(own), null);
      Thread thread = new Thread(others[part - 1], "paritykit-engine");
      thread.setDaemon(true);
      thread.start();
    }
    job.accept(0);
    for (FutureTask<?> other : others) {
      try {
        Uninterruptibles.getUninterruptibly(other);
      } catch (ExecutionException e) {
        if (e.getCause() != null) {
          Throwables.throwIfUnchecked(e.getCause());
        }
        throw new IllegalStateException(e);
      }
    }
  }
}
