package org.paritykit.model.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paritykit.model.run.Settings;

@Timeout(20)
class WorkersTest {
  @Test
  void throwsTheLowestFailureEvenIfItComesLast() {
    CompletableFuture<Void> laterFailed = new CompletableFuture<>();
    Workers workers =
        new Workers(100, 2) {
          @Override
          protected void work(int task, int thread) {
            if (task == 0) {
              laterFailed.join();
            }
            laterFailed.complete(null);
            throw new IllegalStateException("task " + task);
          }
        };
    assertThatThrownBy(workers::runAll).hasMessage("task 0");
  }

  @Test
  void passesAnInterruptOnToItsHelpersAndWaitsForThem() {
    CompletableFuture<Thread> helper = new CompletableFuture<>();
    Workers workers =
        new Workers(2, 2) {
          @Override
          protected void work(int task, int thread) {
            if (thread == 0) {
              helper.join();
              Thread.currentThread().interrupt();
              return;
            }
            helper.complete(Thread.currentThread());
            while (true) {
              Settings.defaults().checkpoint("testing", 0, 0);
            }
          }
        };
    Throwable thrown = catchThrowableOfType(Throwable.class, workers::runAll);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(helper.join().isAlive()).isFalse();
  }
}
