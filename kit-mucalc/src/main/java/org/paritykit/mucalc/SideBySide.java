package org.paritykit.mucalc;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;

/** Runs checks on several threads, and hands over their outcomes and warnings in order. */
final class SideBySide {
  private record Finished(Outcome outcome, List<Diagnostic> warnings) {}

  private SideBySide() {}

  static ImmutableList<Outcome> run(
      List<Formula> formulas, BiFunction<Formula, Settings, CheckResult> check, Settings settings) {
    int threads = Math.max(1, Math.min(settings.threads(), formulas.size()));
    Settings share = settings.withThreads(settings.threads() / threads);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("paritykit-check-%d").build());
    try {
      List<Future<Finished>> running = new ArrayList<>();
      for (Formula formula : formulas) {
        running.add(pool.submit(() -> attempt(formula, check, share)));
      }
      ImmutableList.Builder<Outcome> outcomes = ImmutableList.builder();
      for (Future<Finished> each : running) {
        Finished finished = await(each);
        finished.warnings().forEach(settings::warn);
        outcomes.add(finished.outcome());
      }
      return outcomes.build();
    } finally {
      pool.shutdownNow();
    }
  }

  private static Finished attempt(
      Formula formula, BiFunction<Formula, Settings, CheckResult> check, Settings settings) {
    List<Diagnostic> warnings = new ArrayList<>();
    Outcome outcome;
    try {
      outcome = new Outcome.Answered(check.apply(formula, settings.withWarnings(warnings::add)));
    } catch (RuntimeException e) {
      outcome = new Outcome.Failed(formula, e);
    }
    return new Finished(outcome, warnings);
  }

  private static Finished await(Future<Finished> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while checking");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
