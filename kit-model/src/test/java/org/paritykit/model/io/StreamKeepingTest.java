package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Subprocess;

/** What becomes of a stream that cannot be kept whole. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // The streams give a few megabytes.
class StreamKeepingTest {
  private static final String GAME = "0 0 0 0;";
  private static final Settings ONE_MEBIBYTE = Settings.defaults().withLimit(Limit.STREAM_SIZE, 1);

  @TempDir Path folder;

  @Test
  void anEndlessStreamHitsALimit() {
    for (String start : List.of("", GAME)) {
      Input input = Input.of("in", new Endless(start));
      assertThatThrownBy(() -> PgSolver.readGame(input, ONE_MEBIBYTE))
          .isInstanceOfSatisfying(
              LimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.STREAM_SIZE));
    }
  }

  @Test
  void aPlainFileIsNotKeptAndSoNotBounded() throws IOException {
    Path file = Files.writeString(folder.resolve("g.pg"), GAME + "\n".repeat(2 << 20));
    assertThat(PgSolver.readGame(Input.of(file), ONE_MEBIBYTE).nodeCount()).isEqualTo(1);
  }

  @Test
  void aSecondReadingNeverSkipsWhatTheFirstLost() {
    InputStream failingOnce =
        new Endless(GAME) {
          @Override
          public int read() {
            int next = super.read();
            if (count == 50_000) {
              throw new IllegalStateException("once");
            }
            return count > 100_000 ? -1 : next;
          }
        };
    Input input = Input.of("in", failingOnce);
    assertThatThrownBy(() -> PgSolver.readGame(input)).hasMessage("once");
    assertThatThrownBy(() -> PgSolver.readGame(input))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lost a part");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNamedAndGetsItsRoomBack() throws IOException {
    ProcessBuilder reader = Subprocess.of(ReadEndlessly.class);
    reader.command().add(1, "-Djava.io.tmpdir=" + folder);
    reader.command().addAll(0, List.of("sh", "-c", "ulimit -f 2048 && exec \"$@\"", "sh"));
    assertThat(new String(reader.start().getInputStream().readAllBytes(), UTF_8))
        .contains("in: cannot be kept in a temporary file in " + folder, "the same again: true")
        .doesNotContain("still open");
    assertThat(folder).isEmptyDirectory();
  }

  /** Some text, and then line feeds for ever. */
  private static class Endless extends InputStream {
    private final String start;
    int count;

    Endless(String start) {
      this.start = start;
    }

    @Override
    public int read() {
      int index = count++;
      return index < start.length() ? start.charAt(index) : '\n';
    }
  }

  static final class ReadEndlessly {
    private ReadEndlessly() {}

    public static void main(String[] arguments) throws IOException {
      Input input = Input.of("in", new Endless(GAME));
      String failure = failureOf(input);
      System.out.println(failure);
      for (Path descriptor : MoreFiles.listFiles(Path.of("/proc/self/fd"))) {
        if (Files.isSymbolicLink(descriptor)
            && Files.readSymbolicLink(descriptor).toString().endsWith(".tmp (deleted)")) {
          System.out.println("still open");
        }
      }
      System.out.println("the same again: " + failureOf(input).equals(failure));
    }

    private static String failureOf(Input input) {
      return catchThrowableOfType(InputException.class, () -> PgSolver.readGame(input))
          .getMessage();
    }
  }
}
