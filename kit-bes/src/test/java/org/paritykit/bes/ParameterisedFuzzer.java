package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Any bytes give a located error, or a value that its evidence bears out. */
public final class ParameterisedFuzzer extends FuzzedInputs {
  private static final Settings SMALL =
      Settings.defaults()
          .withThreads(1)
          .withLimit(Limit.NODES, 60)
          .withLimit(Limit.EDGES, 300)
          .withLimit(Limit.STREAM_SIZE, 1)
          .withLimit(Limit.NESTING, 100)
          .withLimit(Limit.VALUES, 200)
          .withLimit(Limit.RECURSION, 12)
          .withLimit(Limit.EVALUATION_STEPS, 5_000);

  ParameterisedFuzzer() {
    super(ParameterisedFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Decision decision;
    try {
      decision =
          ParameterisedSystem.read(Input.of("fuzzed", new ByteArrayInputStream(data)), SMALL)
              .solve(Solvers.auto(), SMALL);
    } catch (InputException | LimitException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
      return;
    }
    SystemEvidence<String> evidence = decision.evidence();
    assertThat(Systems.solve(Systems.written(evidence.system(), EquationFormat.MCRL2)).value())
        .as(evidence.explanation())
        .isEqualTo(decision.value());
  }
}
