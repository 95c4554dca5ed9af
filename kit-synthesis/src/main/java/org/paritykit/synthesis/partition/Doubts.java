package org.paritykit.synthesis.partition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/** The warnings about the names in a specification. */
public final class Doubts {
  private static final int MOST = 10;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private @Nullable Diagnostic likelyMistake;

  void add(Diagnostic warning, boolean isLikelyMistake) {
    if (warnings.size() < MOST || (isLikelyMistake && likelyMistake == null)) {
      warnings.add(warning);
    }
    if (isLikelyMistake && likelyMistake == null) {
      likelyMistake = warning;
    }
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Throws the first that is more likely a mistake than not, for a caller who hears no warning. */
  public void refuseLikelyMistake() {
    if (likelyMistake != null) {
      throw new InputException(
          likelyMistake.location(), likelyMistake.message(), likelyMistake.advice());
    }
  }
}
