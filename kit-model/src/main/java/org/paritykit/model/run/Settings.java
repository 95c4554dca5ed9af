package org.paritykit.model.run;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.Internal;
import org.paritykit.model.progress.Tally;

/**
 * How a job runs: its threads, its search, its limits, and who hears its warnings and progress.
 * Immutable.
 *
 * <p>To cancel a job, interrupt its thread. The job then ends with a {@link CancellationException}
 * and leaves the thread interrupted.
 */
public final class Settings {
  private static final Settings DEFAULTS =
      new Settings(
          Runtime.getRuntime().availableProcessors(), Search.AUTO, Map.of(), null, null, null);

  private final int threads;
  private final Search search;
  private final Map<Limit, Integer> limits;
  private final @Nullable Consumer<? super Diagnostic> warnings;
  private final @Nullable ProgressListener progress;
  private final @Nullable Tally tally;

  private Settings(
      int threads,
      Search search,
      Map<Limit, Integer> limits,
      @Nullable Consumer<? super Diagnostic> warnings,
      @Nullable ProgressListener progress,
      @Nullable Tally tally) {
    this.tally = tally;
    this.threads = threads;
    this.search = search;
    this.limits = limits;
    this.warnings = warnings;
    this.progress = progress;
  }

  /** {@return settings with all cores, the default limits, and nobody listening} */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Bounds the threads of a job. Results do not depend on the number.
   *
   * @param threads at least 1
   * @return the changed settings
   */
  public Settings withThreads(int threads) {
    checkArgument(threads >= 1, "threads must be at least 1, not %s", threads);
    return new Settings(threads, search, limits, warnings, progress, tally);
  }

  /**
   * Chooses how the states of a specification are searched.
   *
   * @param search {@link Search#AUTO} unless this is called
   * @return the changed settings
   */
  public Settings withSearch(Search search) {
    return new Settings(threads, requireNonNull(search), limits, warnings, progress, tally);
  }

  /**
   * Raises or lowers a limit.
   *
   * @param limit which one
   * @param value at least 1
   * @return the changed settings
   */
  public Settings withLimit(Limit limit, int value) {
    checkArgument(value >= 1, "the limit '%s' must be at least 1, not %s", limit, value);
    Map<Limit, Integer> changed = new EnumMap<>(Limit.class);
    changed.putAll(limits);
    changed.put(limit, value);
    return new Settings(threads, search, changed, warnings, progress, tally);
  }

  /**
   * Sends warnings somewhere.
   *
   * @param warnings called on the thread that started the job
   * @return the changed settings
   */
  public Settings withWarnings(Consumer<? super Diagnostic> warnings) {
    return new Settings(threads, search, limits, requireNonNull(warnings), progress, tally);
  }

  /**
   * Sends progress somewhere.
   *
   * @param progress the listener
   * @return the changed settings
   */
  public Settings withProgress(ProgressListener progress) {
    return new Settings(threads, search, limits, warnings, requireNonNull(progress), tally);
  }

  /**
   * {@return these settings, with a place to keep how far the job has come}
   *
   * @param tally that place
   * @hidden
   */
  @Internal
  public Settings withTally(Tally tally) {
    return new Settings(threads, search, limits, warnings, progress, tally);
  }

  /**
   * {@return where a search keeps how far it has come}
   *
   * @hidden
   */
  @Internal
  public Tally tally() {
    return tally == null ? new Tally() : tally;
  }

  /** {@return the most threads that a job may use} */
  public int threads() {
    return threads;
  }

  /** {@return how the states of a specification are searched} */
  public Search search() {
    return search;
  }

  /**
   * Looks up a limit.
   *
   * @param limit which one
   * @return the bound in force
   */
  public int limit(Limit limit) {
    Integer value = limits.get(limit);
    return value == null ? limit.defaultValue() : value;
  }

  /**
   * Passes a warning on to whoever listens.
   *
   * @param warning what is doubtful
   */
  public void warn(Diagnostic warning) {
    if (warnings != null) {
      warnings.accept(warning);
    }
  }

  /**
   * Reports progress, and stops the job if it was cancelled. Long loops call this now and then.
   *
   * @param phase a word for people
   * @param done how much is done
   * @param total what that will come to, or 0 if unknown
   * @throws CancellationException if the current thread is interrupted
   */
  public void checkpoint(String phase, long done, long total) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while " + phase);
    }
    if (progress != null) {
      progress.progress(phase, done, total);
    }
  }
}
