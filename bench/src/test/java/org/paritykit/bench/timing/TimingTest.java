package org.paritykit.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.bench.timing.Run.Outcome;

class TimingTest {
  private final List<Double> order = new ArrayList<>();

  private Sample sample(Double... seconds) {
    Iterator<Double> next = List.of(seconds).iterator();
    return new Sample(
        seconds.length,
        () -> {
          double time = next.next();
          order.add(time);
          return time < 0
              ? Run.unfinished(Outcome.FAILED, "")
              : new Run(Outcome.FINISHED, time, 1, "");
        });
  }

  @Test
  void jobsTakeTurnsAndOneThatFailsHasNoFigure() {
    Sample steady = sample(9.0, 1.0, 2.0);
    Sample failing = sample(5.0, -1.0, 6.0);
    Sample absent = Sample.absent();
    Sample.takeInTurn(steady, failing, absent);

    assertThat(order).containsExactly(9.0, 5.0, 1.0, -1.0, 2.0);
    assertThat(steady.seconds()).isEqualTo(2.0);
    assertThat(failing.seconds()).isNaN();
    assertThat(absent.seconds()).isNaN();
  }

  @Test
  void aProcessFinishesFailsOrIsEnded(@TempDir Path scratch) {
    Processes processes = new Processes(scratch, Duration.ofMinutes(1));

    assertThat(processes.run(List.of("echo", "a b")).output()).isEqualTo("a b\n");
    assertThat(processes.run(List.of("false")).outcome()).isEqualTo(Outcome.FAILED);
    assertThat(processes.run(List.of("sleep", 600), Duration.ofMillis(100)).outcome())
        .isEqualTo(Outcome.TIMED_OUT);
  }

  @Test
  void aWarmCallThatOutlastsItsTimeoutIsInterrupted() {
    assertThat(
            Warm.median(
                1,
                Duration.ZERO,
                Duration.ofMillis(50),
                () -> {
                  while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                  }
                  return "late";
                }))
        .isEmpty();
  }
}
