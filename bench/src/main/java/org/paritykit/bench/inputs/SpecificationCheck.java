package org.paritykit.bench.inputs;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One formula on an mCRL2 specification.
 *
 * @param verdict the right answer, if it is known
 */
public record SpecificationCheck(Path specification, Path formula, Optional<Boolean> verdict) {
  public String name() {
    return Inputs.stem(specification) + ", " + Inputs.stem(formula);
  }
}
