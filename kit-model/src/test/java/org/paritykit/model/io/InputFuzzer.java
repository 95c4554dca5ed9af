package org.paritykit.model.io;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/**
 * Archives, encodings and detection: any bytes give a text that can be located in, or a refusal.
 */
public final class InputFuzzer extends FuzzedInputs {
  private static final Settings SETTINGS = Settings.defaults().withLimit(Limit.TEXT_SIZE, 1 << 16);

  InputFuzzer() {
    super(InputFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Input input = Input.of("fuzz", new ByteArrayInputStream(data));
    try {
      WholeText text =
          WholeText.read(input, SETTINGS, Head.of(input.source()).formatOrExtension(List.of()));
      throw text.unexpected(text.string().length() / 2, "anything else", "");
    } catch (InputException e) {
      if (!e.diagnostic().toString().startsWith("fuzz:")) {
        throw new AssertionError("the error does not name its input", e);
      }
    } catch (LimitException tooLong) {
      // A fair answer to an archive that unpacks to more than the limit.
    }
  }
}
