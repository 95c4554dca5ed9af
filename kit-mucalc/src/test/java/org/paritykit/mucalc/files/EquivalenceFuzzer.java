package org.paritykit.mucalc.files;

import java.io.ByteArrayInputStream;
import java.util.Map;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;
import org.paritykit.process.ProcessSpecification;

/** The file of an equivalence, and the two processes in it. */
public final class EquivalenceFuzzer extends FuzzedInputs {
  private static final WholeText SPECIFICATION =
      WholeText.of("m.mcrl2", "act a: Nat; b; proc P(n: Nat) = a(n) . b . P(n);");

  EquivalenceFuzzer() {
    super(EquivalenceFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Settings settings = Settings.defaults().withLimit(Limit.EVALUATION_STEPS, 10_000);
    try {
      EquivalenceFile file =
          EquivalenceFile.read(Input.of("p.equ", new ByteArrayInputStream(data)), settings);
      ProcessSpecification.of(SPECIFICATION, file.first(), Map.of(), null, settings);
      ProcessSpecification.of(SPECIFICATION, file.second(), Map.of(), "b"::equals, settings);
    } catch (InputException | LimitException refused) {
      // That is an answer too.
    }
  }
}
