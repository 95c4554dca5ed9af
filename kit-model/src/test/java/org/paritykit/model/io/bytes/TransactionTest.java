package org.paritykit.model.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.io.Output;

class TransactionTest {
  private final Transaction transaction = new Transaction();
  @TempDir Path folder;

  @Test
  void filesAppearOnlyWithTheCommit() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "before");
    write("old");
    write("new");
    assertThat(old).hasContent("before");
    transaction.commit();
    assertThat(old).hasContent("after");
    assertThat(folder.toFile().list()).containsOnly("old", "new");
  }

  @Test
  void aFileThatCannotTakeItsPlaceTakesBackTheOthers() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "before");
    write("old");
    write("new");
    write("blocked");
    Files.createDirectories(folder.resolve("blocked/inside"));
    assertThatThrownBy(transaction::commit)
        .isInstanceOf(FileSystemException.class)
        .hasMessageContaining("blocked");
    assertThat(old).hasContent("before");
    assertThat(folder.toFile().list()).containsOnly("old", "blocked");
  }

  @Test
  void nothingStaysOfADiscardedFileOrALateOne() {
    write("early");
    transaction.discard();
    write("late");
    assertThat(folder).isEmptyDirectory();
  }

  private void write(String name) {
    Output.to(folder.resolve(name), transaction).write(out -> out.write("after".getBytes(UTF_8)));
  }
}
