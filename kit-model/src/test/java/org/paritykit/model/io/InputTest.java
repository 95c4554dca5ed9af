package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.common.jimfs.Jimfs;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class InputTest {
  private static final String SAMPLE = "% café — €\nnu X. [go]X\n";

  @TempDir Path folder;

  private static String read(Input input) {
    return WholeText.read(input, Settings.defaults(), Format.FORMULA).string();
  }

  private static Input stream(byte[] bytes) {
    return Input.of("in", new ByteArrayInputStream(bytes));
  }

  private static byte[] pack(String extension, byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Output.to("packed." + extension, packed).write(stream -> stream.write(bytes));
    return packed.toByteArray();
  }

  private void assertReads(byte[] bytes, String expected) throws IOException {
    assertThat(read(stream(bytes))).isEqualTo(expected);
    assertThat(read(Input.of(Files.write(folder.resolve("in"), bytes)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsEveryEncodingWithEveryLineEnd(String name) throws IOException {
    Charset charset = Charset.forName(name);
    List<String> marks = new ArrayList<>();
    if (name.startsWith("UTF")) {
      marks.addAll(List.of("\ufeff", "\ufeff\ufeff"));
    }
    if (!name.startsWith("UTF-32")) {
      marks.add("");
    }
    for (String mark : marks) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        for (String end : List.of("", "\032", "\032\032\r\n")) {
          byte[] bytes = (mark + SAMPLE.replace("\n", lineEnd) + end).getBytes(charset);
          assertReads(bytes, SAMPLE);
          assertReads(pack("gz", bytes), SAMPLE);
        }
      }
    }
  }

  @Test
  void keepsSurrogatePairsAcrossBlocks() throws IOException {
    for (String start : List.of("%", "% ")) {
      String text = start + "😀".repeat(40_000);
      assertReads(text.getBytes(Charset.forName("UTF-16")), text);
    }
  }

  @Test
  void refusesUtf16ThatIsCutShort() {
    byte[] bytes = SAMPLE.getBytes(Charset.forName("UTF-16"));
    assertThatThrownBy(() -> read(stream(Arrays.copyOf(bytes, bytes.length - 1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("UTF-16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz"})
  void readsAllMembersOfAnArchiveAndRefusesEveryCut(String extension) throws IOException {
    byte[] member = pack(extension, SAMPLE.getBytes(UTF_8));
    byte[] both = Bytes.concat(member, member);
    assertReads(both, SAMPLE + SAMPLE);
    assertReads(pack("gz", member), SAMPLE);
    for (int length = 10; length < both.length; length++) {
      Input cut = stream(Arrays.copyOf(both, length));
      if (length != member.length) {
        assertThatThrownBy(() -> read(cut), "cut at %s", length)
            .isInstanceOf(InputException.class)
            .hasMessageContaining("archive");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz"})
  void neverMisreadsADamagedArchive(String extension) {
    byte[] archive = pack(extension, SAMPLE.getBytes(UTF_8));
    int refused = 0;
    for (int index = 10; index < archive.length; index++) {
      byte[] damaged = archive.clone();
      damaged[index] ^= 0x10;
      try {
        assertThat(read(stream(damaged))).isEqualTo(SAMPLE);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(archive.length / 2);
  }

  @Test
  void readsALargeStreamTwiceAndLeavesItOpen() {
    String text = "% a line of comment\n".repeat(500_000) + "true";
    InputStream stream =
        new ByteArrayInputStream(text.getBytes(UTF_8)) {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    Input input = Input.of("in", stream);
    assertThat(read(input).equals(text)).isTrue();
    assertThat(read(input).equals(text)).isTrue();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(20)
  void passesTextThroughANamedPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> Output.to(pipe).write(stream -> stream.write(SAMPLE.getBytes(UTF_8))));
    Input input = Input.of(pipe);
    assertThat(InputKind.of(input)).isEqualTo(InputKind.FORMULA);
    assertThat(read(input)).isEqualTo(SAMPLE);
    writer.get();
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void readsFromAnotherFileSystem() throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem()) {
      assertThat(read(Input.of(Files.writeString(memory.getPath("f"), SAMPLE)))).isEqualTo(SAMPLE);
    }
  }

  @Test
  void namesMissingFilesAndDirectories() {
    assertThatThrownBy(() -> read(Input.of(folder.resolve("absent.mcf"))))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("absent.mcf: no such file");
    assertThatThrownBy(() -> read(Input.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a directory");
  }

  @Test
  void reportsAFailingStreamEachTime() throws IOException {
    InputStream stream = mock(InputStream.class);
    when(stream.read(any(), anyInt(), anyInt())).thenThrow(new IOException("Stale file handle"));
    Input input = Input.of("in", stream);
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> read(input))
          .isInstanceOf(InputException.class)
          .hasMessage("in: cannot be read: stale file handle");
    }
  }

  @Test
  void boundsAWholeText() {
    Settings settings = Settings.defaults().withLimit(Limit.TEXT_SIZE, 4);
    assertThat(WholeText.read(Input.ofText("in", "true"), settings, Format.FORMULA).string())
        .isEqualTo("true");
    assertThatThrownBy(() -> WholeText.read(Input.ofText("in", "false"), settings, Format.FORMULA))
        .isInstanceOf(LimitException.class);
  }
}
