package org.paritykit.bench.inputs;

import java.nio.file.Path;
import java.util.List;

/**
 * A specification for synthesis.
 *
 * @param parameters such as {@code n=4}
 * @param isEasy whether it is to be answered with a checked controller, and not just decided
 */
public record SynthesisTask(
    Path file, List<String> parameters, boolean isRealizable, boolean isEasy) {
  public String name() {
    return (file.getFileName() + " " + String.join(" ", parameters)).strip();
  }
}
