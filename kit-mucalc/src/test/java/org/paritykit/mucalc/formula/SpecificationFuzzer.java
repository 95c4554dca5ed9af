package org.paritykit.mucalc.formula;

import org.paritykit.model.testing.FuzzedInputs;

/** Reads a specification, and uses its function {@code f} if it has one. */
public final class SpecificationFuzzer extends FuzzedInputs {
  private static final Formula USE = Formula.parse("forall n: Nat. val(f(n)) => <b(n)>true");

  SpecificationFuzzer() {
    super(SpecificationFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    FormulaFuzzer.answers(
        () -> USE,
        () -> Specification.read(FormulaFuzzer.input(data), FormulaFuzzer.SMALL),
        FormulaFuzzer.LABELS);
  }
}
