package org.paritykit.model.parallel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;

/** Passes a job's warnings on as they come, and keeps them for the report of its result. */
public final class WarningLog implements Consumer<Diagnostic> {
  private final Settings listener;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  public WarningLog(Settings listener) {
    this(listener, List.of());
  }

  /** Starts with the warnings that reading the job's input gave, which are not passed on again. */
  public WarningLog(Settings listener, List<Diagnostic> earlier) {
    this.listener = listener;
    warnings.addAll(earlier);
  }

  /** Returns the settings to run the job with. */
  public Settings settings() {
    return listener.withWarnings(this);
  }

  @Override
  public void accept(Diagnostic warning) {
    synchronized (this) {
      warnings.add(warning);
    }
    listener.warn(warning);
  }

  /** Returns the distinct warnings so far, in their order. */
  public synchronized List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }
}
