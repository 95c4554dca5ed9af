package org.paritykit.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits for what another thread or process does. */
public final class Waiting {
  /** Only a test that fails waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Waiting() {}

  public static void until(String what, BooleanSupplier hasHappened) {
    untilAsserted(() -> assertThat(hasHappened.getAsBoolean()).as(what).isTrue());
  }

  /** Repeats some assertions until they pass. */
  public static void untilAsserted(Runnable assertions) {
    long start = System.nanoTime();
    while (true) {
      try {
        assertions.run();
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
          throw notYet;
        }
        Uninterruptibles.sleepUninterruptibly(15, TimeUnit.MILLISECONDS);
      }
    }
  }
}
