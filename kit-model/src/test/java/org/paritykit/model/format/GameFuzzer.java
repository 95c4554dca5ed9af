package org.paritykit.model.format;

import java.io.ByteArrayInputStream;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Any bytes give a game that survives writing, or a refusal; the same wherever chunks split. */
public final class GameFuzzer extends FuzzedInputs {
  private static final Settings SETTINGS =
      Settings.defaults()
          .withThreads(1)
          .withLimit(Limit.EDGES, 1000)
          .withLimit(Limit.LABEL_LENGTH, 50);

  GameFuzzer() {
    super(GameFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    // Archives have a fuzzer of their own, and would only slow this one down.
    if (data.length > 0 && (data[0] == 0x1f || data[0] == 'B' || data[0] == (byte) 0xfd)) {
      return;
    }
    String whole = Texts.outcome(data, 1 << 16, SETTINGS);
    String split = Texts.outcome(data, 1 + data.length % 23, SETTINGS);
    if (!whole.equals(split)) {
      throw new AssertionError(whole + "\nbut in chunks\n" + split);
    }
    if (whole.startsWith("parity")) {
      String written = Texts.of(PgSolver.readGame(Input.of("in", new ByteArrayInputStream(data))));
      if (!Texts.of(Texts.game(written)).equals(written)) {
        throw new AssertionError("changed by a round trip:\n" + written);
      }
    }
  }
}
