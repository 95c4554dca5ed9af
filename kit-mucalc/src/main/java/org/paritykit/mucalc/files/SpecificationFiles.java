package org.paritykit.mucalc.files;

import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Specification;

/** Specifications of mCRL2. */
public final class SpecificationFiles implements FileHandler {
  @Override
  public String kind() {
    return "specification";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.SPECIFICATION);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    Specification.read(input, settings);
    return Map.of();
  }
}
