package org.paritykit.mucalc.formula;

/** Reads a specification, and uses its function {@code f} if it has one. */
public final class SpecificationFuzzer {
  private static final Formula USE = Formula.parse("forall n: Nat. val(f(n)) => <b(n)>true");

  private SpecificationFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FormulaFuzzer.answers(
        () -> USE,
        () -> Specification.read(FormulaFuzzer.input(data), FormulaFuzzer.SMALL),
        FormulaFuzzer.LABELS);
  }
}
