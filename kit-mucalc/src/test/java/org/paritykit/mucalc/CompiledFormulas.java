package org.paritykit.mucalc;

import java.util.List;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.position.Positions;

/** Lets the tests of other packages see what a formula is compiled into. */
public final class CompiledFormulas {
  private CompiledFormulas() {}

  public static Positions positions(
      Formula formula, Specification specification, List<String> labels, Settings settings) {
    return new FormulaCompiler(
            formula, specification == null ? null : specification.declarations(), settings)
        .positions(formula.property(), labels, true, "tau", settings);
  }
}
