package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.generate.GeneratedGame;
import org.paritykit.model.testing.Subprocess;

class OutputTest {
  private static final Output.Content NEW = stream -> stream.write("new".getBytes(UTF_8));

  @TempDir Path folder;

  private static void assertUntouched(Path file) throws IOException {
    assertThat(Files.readString(file)).isEqualTo("old");
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertThat(files).containsExactly(file);
    }
  }

  private Path oldFile() throws IOException {
    return Files.writeString(folder.resolve("out"), "old");
  }

  @Test
  void aFailedWriterLeavesTheOldFile() throws IOException {
    Path file = oldFile();
    Output.Content failing =
        stream -> {
          stream.write(new byte[100_000]);
          stream.close();
          throw new IllegalStateException("failed");
        };
    assertThatThrownBy(() -> Output.to(file).write(failing)).hasMessage("failed");
    assertUntouched(file);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100_000})
  void anInterruptLeavesTheOldFile(int bytesAfterwards) throws IOException {
    Path file = oldFile();
    Output.Content interrupted =
        stream -> {
          Thread.currentThread().interrupt();
          stream.write(new byte[bytesAfterwards]);
        };
    Throwable thrown =
        catchThrowableOfType(Throwable.class, () -> Output.to(file).write(interrupted));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertUntouched(file);
  }

  @Test
  void anExitLeavesTheOldFile() throws IOException {
    Path file = oldFile();
    assertThat(Subprocess.output(ExitsHalfway.class, file.toString())).contains("halfway");
    assertUntouched(file);
  }

  @Test
  void aFullDiskLeavesTheOldFile() throws IOException {
    try (FileSystem small =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(1 << 16).build())) {
      Path file = Files.writeString(small.getPath("out").toAbsolutePath(), "old");
      assertThatThrownBy(() -> GameFamilies.twoCounters(50).write(Output.to(file)))
          .isInstanceOf(OutputException.class)
          .hasMessage(file + ": cannot be written: out of disk space");
      assertUntouched(file);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesStraightToDevices() {
    Output.to(Path.of("/dev/null")).write(NEW);
    assertThat(Files.isRegularFile(Path.of("/dev/null"))).isFalse();
    assertThatThrownBy(() -> Output.to(Path.of("/dev/full")).write(NEW))
        .isInstanceOf(OutputException.class);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void sharesARedirectedStandardOutput() throws Exception {
    Path file = folder.resolve("log");
    Subprocess.of(PrintsAround.class).redirectOutput(file.toFile()).start().waitFor();
    assertThat(Files.readString(file)).endsWith("before new after");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsPermissionsAndLinks() throws IOException {
    Path file = oldFile();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw--w--w-"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later"));
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

    Output.to(link).write(NEW);
    Output.to(dangling).write(NEW);

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw--w--w-");
    assertThat(folder.resolve("later")).hasContent("new");
    assertThatThrownBy(() -> Output.to(loop).write(NEW)).hasMessageContaining("symbolic links");
    assertThat(Output.to(link).overwrites(Input.of(file))).isTrue();
  }

  @Test
  void knowsAnInputUnderAnotherName() throws IOException {
    Input input = Input.of(oldFile());
    assertThat(Output.to(folder.resolve("./out")).overwrites(input)).isTrue();
    assertThat(Output.to(folder.resolve("other")).overwrites(input)).isFalse();
    assertThat(Output.to(oldFile()).overwrites(Input.of(folder.resolve("absent")))).isFalse();
    assertThat(Output.to(oldFile()).overwrites(Input.ofText("out", ""))).isFalse();
  }

  @Test
  void namesWhatIsWrongWithAPath() {
    assertThatThrownBy(() -> Output.to(folder).write(NEW)).hasMessageEndingWith("is a directory");
    assertThatThrownBy(() -> Output.to(folder.resolve("absent/out")).write(NEW))
        .isInstanceOf(OutputException.class)
        .hasMessageEndingWith("no such file or directory");
  }

  @Test
  void reportsAFailingStreamAndLeavesItOpen() throws IOException {
    OutputStream stream = mock(OutputStream.class);
    doThrow(new IOException("Broken pipe")).when(stream).write(any(), anyInt(), anyInt());
    GeneratedGame game = GameFamilies.twoCounters(50);
    for (String name : List.of("out", "out.gz", "out.bz2", "out.xz")) {
      assertThatThrownBy(() -> game.write(Output.to(name, stream)))
          .isInstanceOf(OutputException.class)
          .hasMessageEndingWith("broken pipe");
    }
    assertThatThrownBy(() -> game.write(Output.to("out", new PrintStream(stream, false, UTF_8))))
        .isInstanceOf(OutputException.class);
    verify(stream, never()).close();
  }

  @ParameterizedTest
  @CsvSource({"a.PG.gz, pg, 31", "a.dot.bz2, dot, 66", "a.xz, '', -3", "a.b/c, '', 110"})
  void goesByTheExtension(String name, String extension, byte firstByte) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output output = Output.to(name, bytes);
    output.write(NEW);
    assertThat(output.extension()).isEqualTo(extension);
    assertThat(bytes.toByteArray()).startsWith(firstByte);
  }

  static final class ExitsHalfway {
    private ExitsHalfway() {}

    @SuppressWarnings("SystemExitOutsideMain") // The exit is what is tested.
    public static void main(String[] arguments) {
      Output.to(Path.of(arguments[0]))
          .write(
              stream -> {
                stream.write(new byte[100_000]);
                System.out.println("halfway");
                System.exit(0);
              });
    }
  }

  static final class PrintsAround {
    private PrintsAround() {}

    public static void main(String[] arguments) {
      System.out.print("before ");
      System.out.flush();
      Output.to(Path.of("/dev/stdout")).write(stream -> stream.write("new".getBytes(UTF_8)));
      System.out.print(" after");
      System.out.flush();
    }
  }
}
