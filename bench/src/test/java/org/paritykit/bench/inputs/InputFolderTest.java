package org.paritykit.bench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.io.Output;

class InputFolderTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  @Test
  void theLargestGamesAreTakenUnpacked() throws IOException {
    String largest = "%\n".repeat(500);
    Output.to(folder.resolve("packed.pg.xz"))
        .write(stream -> stream.write(largest.getBytes(UTF_8)));
    Files.writeString(folder.resolve("plain.gm"), "%\n".repeat(200));
    Files.writeString(folder.resolve("small.pg"), "%\n");
    Files.writeString(folder.resolve("plain.bes.txt"), "%\n");
    Files.writeString(folder.resolve("LICENSE.txt"), "%\n");
    Inputs inputs = new InputFolder(folder, 2, scratch);

    assertThat(inputs.games()).map(Inputs::stem).containsExactly("packed", "plain");
    assertThat(inputs.games().get(0)).hasContent(largest);
    assertThat(inputs.systems()).map(Inputs::stem).containsExactly("plain");
  }

  @Test
  void checksFindFilesThatWereUnpackedSince() throws IOException {
    Files.writeString(
        folder.resolve("checks.tsv"),
        "formula\tmodel\ttier\tverdict\np.mcf\tm.aut.xz\tplain\tfalse\n");

    assertThat(new InputFolder(folder, 1, scratch).checks())
        .containsExactly(
            new Check(
                folder.resolve("m.aut"),
                folder.resolve("p.mcf"),
                Optional.empty(),
                false,
                Optional.of(false)));
  }
}
