package org.paritykit.bench.inputs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A specification for synthesis.
 *
 * @param parameters such as {@code n=4}
 * @param isRealizable its status, if that is known
 * @param isEasy whether it is to be answered with a checked controller, and not just decided
 */
public record SynthesisTask(
    Path file, List<String> parameters, Optional<Boolean> isRealizable, boolean isEasy) {
  public String name() {
    return (file.getFileName() + " " + String.join(" ", parameters)).strip();
  }
}
