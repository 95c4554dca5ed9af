package org.paritykit.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.testing.Corpus;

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

  @Test
  void aBundledLibraryGetsItsLicenceOrStopsTheBuild() throws IOException {
    Path list = folder.resolve("THIRD-PARTY.txt");
    String[] folders = {folder.toString(), Corpus.projectRoot() + "/kit-cli/src/dist/licences"};
    Files.writeString(list, "  (Apache-2.0) One (a.b:one:1.0 - no url)\n (0BSD) XZ (a.b:xz:2 - x)");
    Licences.main(folders);
    assertThat(folder.resolve("one-1.0-jar/LICENSE")).content().contains("Apache License");
    assertThat(folder.resolve("xz-2-jar/LICENSE")).content().contains("XZ for Java");

    Files.writeString(list, "  (MIT) Two (a.b:two:1.0 - no url)");
    assertThatThrownBy(() -> Licences.main(folders)).hasMessageStartingWith("two has no licence");
  }
}
