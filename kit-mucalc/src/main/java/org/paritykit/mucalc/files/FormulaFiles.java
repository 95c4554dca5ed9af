package org.paritykit.mucalc.files;

import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;

/** Formulas of the mu-calculus. */
public final class FormulaFiles implements FileHandler {
  @Override
  public String kind() {
    return "formula";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.FORMULA);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    return Map.of("alternationDepth", Formula.read(input, settings).alternationDepth());
  }
}
