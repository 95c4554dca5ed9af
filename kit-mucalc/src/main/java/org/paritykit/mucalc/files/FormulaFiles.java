package org.paritykit.mucalc.files;

import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;

/** Formulas of the mu-calculus, and temporal ones. */
public final class FormulaFiles implements FileHandler {
  /** Only the extension tells these, since they may start with any name. */
  private static final Format TEMPORAL =
      new Format(Format.FORMULA.holds(), "", "ltl", "ctl") {
        @Override
        public boolean recognises(Head head) {
          return Format.withExtension(head.extension(), List.of(this)) != Format.UNKNOWN;
        }
      };

  @Override
  public String kind() {
    return "formula";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.FORMULA, TEMPORAL);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    return Map.of("alternationDepth", Formula.read(input, settings).alternationDepth());
  }
}
