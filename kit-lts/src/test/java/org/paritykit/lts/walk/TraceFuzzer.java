package org.paritykit.lts.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Any bytes give a trace or a refusal, and the steps of a trace come back once it is written. */
public final class TraceFuzzer extends FuzzedInputs {
  TraceFuzzer() {
    super(TraceFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Trace trace;
    try {
      trace = TraceFile.read(Input.of("t", new ByteArrayInputStream(data)), Settings.defaults());
    } catch (InputException | LimitException refusal) {
      return;
    }
    assertThat(TraceFile.parse(WholeText.of("t", TraceFile.text(trace))).steps())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("line")
        .isEqualTo(trace.steps());
  }
}
