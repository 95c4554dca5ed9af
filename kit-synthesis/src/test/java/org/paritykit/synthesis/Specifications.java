package org.paritykit.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** Short ways to read and decide specifications in tests. */
final class Specifications {
  /** Every verdict in these tests has passed the check of the winner's circuit. */
  static final Synthesizer CHECKED = Synthesizer.using(Solvers.auto()).withVerification();

  private static final Settings SMALL =
      Settings.defaults()
          .withLimit(Limit.NODES, 300)
          .withLimit(Limit.NESTING, 40)
          .withLimit(Limit.RECURSION, 60)
          .withLimit(Limit.EVALUATION_STEPS, 500)
          .withLimit(Limit.AUTOMATON_SIZE, 500)
          .withLimit(Limit.STREAM_SIZE, 1);

  private Specifications() {}

  static ReactiveSpecification read(String text) {
    return ReactiveSpecification.read(Input.ofText("in", text), Map.of(), Settings.defaults());
  }

  static SynthesisResult decide(String formula, String... inputs) {
    return CHECKED.synthesize(ReactiveSpecification.ltl(formula, List.of(inputs), null));
  }

  static String written(Controller controller, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    controller.write(Output.to(name, bytes));
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  /** Any bytes give a refusal, or a verdict whose circuit passes the check. */
  static void decideOrRefuse(String name, byte[] data) {
    try {
      CHECKED
          .withSettings(SMALL)
          .synthesize(
              ReactiveSpecification.read(
                  Input.of(name, new ByteArrayInputStream(data)), Map.of(), SMALL));
    } catch (InputException | LimitException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
