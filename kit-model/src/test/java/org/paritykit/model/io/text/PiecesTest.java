package org.paritykit.model.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;

class PiecesTest {
  private static final int COUNT = 40_000;

  /** Spreads over all lengths, up to the largest int. */
  private static int number(int item) {
    return (Integer.MAX_VALUE / (1 + item % 7)) >> (item % 32);
  }

  @ParameterizedTest
  @CsvSource({"1, 11", "3, 11", "3, 5000", "2, 1000000"})
  void theTextIsInOrderOnAnyThreadsAndInPiecesOfAnySize(int threads, int mostBytes) {
    Pieces lines =
        new Pieces() {
          @Override
          protected void write(int from, int to, TextWriter out) {
            for (int item = from; item < to; item++) {
              out.number(number(item)).ascii('\n');
            }
          }
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    TextWriter.write(
        Output.to("text", bytes),
        Settings.defaults().withThreads(threads),
        out -> {
          lines.writeAll(COUNT, mostBytes, out.text("<"));
          out.text(">");
        });

    assertThat(bytes.toString(UTF_8))
        .isEqualTo(
            IntStream.range(0, COUNT)
                .mapToObj(item -> number(item) + "\n")
                .collect(joining("", "<", ">")));
  }
}
