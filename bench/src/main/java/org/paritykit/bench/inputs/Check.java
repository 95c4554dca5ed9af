package org.paritykit.bench.inputs;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One formula on one model.
 *
 * @param specification declares the model's actions
 * @param hasData whether ParityKit needs the specification too
 * @param verdict the right answer, if it is known
 */
public record Check(
    Path model,
    Path formula,
    Optional<Path> specification,
    boolean hasData,
    Optional<Boolean> verdict) {

  public String name() {
    return Inputs.stem(model) + ", " + Inputs.stem(formula);
  }
}
