package org.paritykit.mucalc.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.paritykit.model.testing.FuzzedInputs;

/** Matches any text as a label, with and without data. */
public final class LabelFuzzer extends FuzzedInputs {
  private static final List<Formula> FORMULAS =
      List.of(
          Formula.parse("<a(1)|b + 'a.*' + missing>true"),
          Formula.parse("forall d: D, l: List(Int). [a(d)]<a(l) || a({1})>true"));

  LabelFuzzer() {
    super(LabelFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    for (Formula formula : FORMULAS) {
      FormulaFuzzer.answers(() -> formula, () -> null, List.of(new String(data, UTF_8), "a(0)"));
    }
  }
}
