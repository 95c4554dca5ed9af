package org.paritykit.model.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

class TextTest {
  private static Text open(String text, int chunkSize, int threads) {
    Input input = Text.inChunksOf(chunkSize, Input.ofText("in", text));
    return Text.open(input, Settings.defaults().withThreads(threads), Format.UNKNOWN);
  }

  @Test
  void chunksAreWholeLinesThatCoverTheText() {
    String content = "a\r\nbb\r\rccc\n\n" + "d".repeat(40) + "\r\ne";
    for (int size = 1; size <= content.length() + 1; size++) {
      try (Text text = open(content, size, 3)) {
        Chunks chunks = Chunks.ofLines(text, 0);
        String[] parts = new String[chunks.count()];
        chunks.parse(
            (cursor, chunk, thread) -> {
              cursor.loadAll();
              parts[chunk] = Characters.decode(cursor.bytes, cursor.position, cursor.limit);
            });
        assertThat(String.join("", parts)).isEqualTo(content);
        for (int chunk = 1; chunk < parts.length; chunk++) {
          assertThat(parts[chunk - 1]).matches("(?s).*[\r\n]");
          assertThat(parts[chunk - 1].endsWith("\r") && parts[chunk].startsWith("\n")).isFalse();
        }
      }
    }
  }

  @Test
  void locatesByCharactersWhateverTheLineEndsAndTheOrder() {
    try (Text text = open("a\r\nb\rc\n\té€x\033y", 2, 1)) {
      assertThat(text.locate(13)).isEqualTo(new Location("in", 4, 4, " é€x?y", 3));
      assertThat(text.locate(3)).isEqualTo(new Location("in", 2, 1, "b", 0));
      assertThat(text.locate(6)).isEqualTo(new Location("in", 3, 2, "c", 1));
    }
  }

  @Test
  void abridgesLongLinesAroundThePlace() {
    String line = "é".repeat(10_000) + "X" + "€".repeat(10_000);
    try (Text text = open("\n" + line, 1000, 1)) {
      Location location = text.locate(20_001);
      assertThat(location).isEqualTo(WholeText.of("in", "\n" + line).locate(10_001));
      assertThat(location.column()).isEqualTo(10_001);
      assertThat(location.lineText()).matches("\\.\\.\\.é+X€+\\.\\.\\.").hasSizeLessThan(120);
      assertThat(location.lineText().charAt(location.caret())).isEqualTo('X');
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "a\u00a0b, a non-breaking space (U+00A0)",
        "a\u2003b, a special space (U+2003)",
        "a\u200bb, an invisible character (U+200B)",
        "a\ufeffb, a byte-order mark (U+FEFF)",
        "a“b”, a typographic quote (U+201C)",
        "aword+, 'word'",
        "a, the end of the input"
      })
  void namesWhatItFound(String content, String found) {
    String message = "in:1:2: expected a blank, but found " + found;
    try (Text text = open(content, 1, 1)) {
      assertThat(text.unexpected(1, "a blank", "")).hasMessage(message);
    }
    assertThat(WholeText.of("in", content).unexpected(1, "a blank", "")).hasMessage(message);
  }

  @Test
  void decodesEachTokenByItself() {
    assertThat(Characters.decode("x\200\201\351".getBytes(ISO_8859_1), 1, 4)).isEqualTo("€\201é");
    assertThat(Characters.decode("é\ufffd".getBytes(UTF_8), 0, 5)).isEqualTo("é\ufffd");
  }

  @Test
  @EnabledOnOs(OS.LINUX) // The file is sparse there.
  void readsBeyondFourGigabytes(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("large");
    long far = (1L << 32) + 5;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.writeBytes("%".repeat(100));
      file.seek(far);
      file.writeBytes("9223372036854775807");
    }
    try (Text text = Text.open(Input.of(path), Settings.defaults(), Format.GAME)) {
      Cursor cursor = text.cursor(far);
      assertThat(cursor.number("a number")).isEqualTo(Long.MAX_VALUE);
      assertThat(cursor.offset()).isEqualTo(text.size());
    }
  }

  @Test
  void writesNumbersAndTextAcrossItsBuffer() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder expected = new StringBuilder();
    SplittableRandom random = new SplittableRandom(1);
    TextWriter.write(
        Output.to("out", bytes),
        Settings.defaults(),
        out -> {
          for (int count = 0; count < 20_000; count++) {
            long number = random.nextLong() >> random.nextInt(64);
            out.number(number).ascii(' ').text("aé😀");
            expected.append(number).append(" aé😀");
          }
        });
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void quotesForDot() {
    assertThat(Dot.quote("a\"\\N&lt;\n\0")).isEqualTo("\"a\\\"\\\\N&amp;lt;\\n \"");
    assertThat(Dot.quote("x".repeat(50_000))).hasSize(2005).endsWith("...\"");
  }
}
