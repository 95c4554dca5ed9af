package org.paritykit.bes;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Any bytes give a located error, or a system whose value survives evidence and every writer. */
public final class EquationsFuzzer extends FuzzedInputs {
  private static final Settings SMALL =
      Settings.defaults()
          .withThreads(1)
          .withLimit(Limit.NODES, 40)
          .withLimit(Limit.EDGES, 200)
          .withLimit(Limit.LABEL_LENGTH, 50);

  EquationsFuzzer() {
    super(EquationsFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Input input = Input.of("fuzzed", new ByteArrayInputStream(data));
    EquationSystem<String> system;
    try {
      system = EquationSystem.read(Text.inChunksOf(1 + data.length % 50, input), SMALL);
    } catch (InputException | LimitException refused) {
      return;
    }
    Valuation<String> valuation = Systems.solve(system);
    SystemEvidence<String> evidence = valuation.evidence();
    agree(Systems.solve(evidence.system()), valuation, evidence.explanation());
    for (EquationFormat format :
        List.of(
            EquationFormat.MCRL2,
            EquationFormat.CWI,
            EquationFormat.PGSOLVER,
            EquationFormat.CADP)) {
      String text;
      try {
        text = Systems.written(system, format);
      } catch (InputException refused) {
        if (format == EquationFormat.CADP) {
          return;
        }
        throw refused;
      }
      agree(Systems.solve(text), valuation, text);
    }
  }

  private static void agree(Valuation<String> derived, Valuation<String> original, String text) {
    if (derived.value() != original.value()) {
      throw new AssertionError("the value changed in:\n" + text);
    }
  }
}
