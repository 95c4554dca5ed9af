package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Reads a specification, explores a little of it, and shows its first steps. */
public final class ProcessFuzzer extends FuzzedInputs {
  private static final Settings SMALL =
      Settings.defaults()
          .withThreads(1)
          .withLimit(Limit.NODES, 12)
          .withLimit(Limit.EDGES, 200)
          .withLimit(Limit.STREAM_SIZE, 1)
          .withLimit(Limit.NESTING, 100)
          .withLimit(Limit.VALUES, 200)
          .withLimit(Limit.RECURSION, 12)
          .withLimit(Limit.EVALUATION_STEPS, 5_000);

  ProcessFuzzer() {
    super(ProcessFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    try {
      ProcessSpecification specification =
          ProcessSpecification.read(Input.of("fuzz.mcrl2", new ByteArrayInputStream(data)), SMALL);
      StateGraph graph = specification.stateGraph(SMALL);
      for (ProcessStep step : specification.initialState().steps().stream().limit(5).toList()) {
        step.moves().forEach(move -> assertThat(move.toString()).isNotEmpty());
        step.target().components().forEach(part -> assertThat(part.offers()).doesNotContain(""));
      }
      assertThat(graph.exploreAll().isComplete()).isTrue();
    } catch (InputException | LimitException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
