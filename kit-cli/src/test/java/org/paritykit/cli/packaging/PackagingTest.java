package org.paritykit.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingTest {
  @TempDir Path folder;

  @Test
  void everyCallOfTheTrainingSucceeds() throws IOException {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit = Training.run(folder, errors);
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
  }

  @Test
  void theManPageAndTheCompletionKnowTheOptions() throws IOException {
    SharedFiles.main(new String[] {folder.toString()});
    assertThat(folder.resolve("man/man1/paritykit.1"))
        .content()
        .contains("\\-\\-min\\-parity", "zielonka");
    assertThat(folder.resolve("bash-completion/completions/paritykit"))
        .content()
        .contains("--min-parity", "zielonka");
  }
}
