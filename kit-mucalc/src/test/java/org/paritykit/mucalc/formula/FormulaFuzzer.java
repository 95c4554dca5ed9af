package org.paritykit.mucalc.formula;

import java.util.List;
import java.util.function.Supplier;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;
import org.paritykit.mucalc.CompiledFormulas;
import org.paritykit.mucalc.position.Positions;

/** Reads a formula and checks it, with its own declarations if it has any. */
public final class FormulaFuzzer extends FuzzedInputs {
  static final Settings SMALL =
      Settings.defaults()
          .withLimit(Limit.POSITIONS, 300)
          .withLimit(Limit.VALUES, 300)
          .withLimit(Limit.EVALUATION_STEPS, 20_000)
          .withLimit(Limit.RECURSION, 100)
          .withLimit(Limit.NESTING, 100);
  static final List<String> LABELS = List.of("a", "b(1)", "b(2)|a", "c([x], true)", "G !1", "tau");

  FormulaFuzzer() {
    super(FormulaFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    answers(() -> Formula.read(input(data), SMALL), () -> null, LABELS);
  }

  static Input input(byte[] data) {
    return Input.of("fuzz", new java.io.ByteArrayInputStream(data));
  }

  /** Returns whether all positions came out, rather than a refusal. */
  static boolean answers(
      Supplier<Formula> formula, Supplier<Specification> specification, List<String> labels) {
    try {
      Positions positions =
          CompiledFormulas.positions(formula.get(), specification.get(), labels, SMALL);
      Checks.reachable(positions, labels.size()).forEach(positions::origin);
      return true;
    } catch (InputException | LimitException e) {
      return false;
    }
  }
}
