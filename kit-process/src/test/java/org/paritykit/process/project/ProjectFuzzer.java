package org.paritykit.process.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

public final class ProjectFuzzer extends FuzzedInputs {
  private static final Settings SMALL = Settings.defaults().withLimit(Limit.STREAM_SIZE, 1);

  ProjectFuzzer() {
    super(ProjectFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    try {
      Input input = Input.of("fuzz.mcrl2proj", new ByteArrayInputStream(data));
      assertThat(ProjectFile.read(input, SMALL).specification()).isNotEmpty();
    } catch (InputException | LimitException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
