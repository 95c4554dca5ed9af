package org.paritykit.model.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.game.Game;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.Subprocess;

class ReadGameTest {
  private static final String CLEAN =
      """
      parity 9;
      start 4;
      2 7 1 4,9 "wait; 1, 2%";
      4 0 0 2;
      9 12 0 9,2,2 "né";
      """;

  private final List<Diagnostic> warnings = new ArrayList<>();

  private Game read(String text) {
    return PgSolver.readGame(
        Input.ofText("in", text), Settings.defaults().withWarnings(warnings::add));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "start 4;2 7 1 4,9\"wait; 1, 2%\";4 0 0 2;9 12 0 9,2,2\"né\";",
        "% 1 2; \"\n4 0 0 2;% 3\r9 12 0 9 , 2,\t2 \"né\" ;\r\n\n  2\n7\n1\n4,% 5;\n9\n\"wait; 1, 2%\"\n;%",
        "parity 3 ;\r\nstart 4 ;\r\n09 012 00 9, 2, 2 \"né\";\r\n2 7 1 4,9 \"wait; 1, 2%\";\r\n4 0 0 2;\r\n"
      })
  void readsEverySpellingInEveryEncodingWhereverChunksSplit(String text) {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      byte[] bytes = text.getBytes(Charset.forName(charset));
      for (int size = 1; size <= text.length(); size += charset.equals("UTF-8") ? 1 : 17) {
        assertThat(Texts.outcome(bytes, size, Settings.defaults())).isEqualTo(CLEAN + "[]");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``                              # 1:1: the input is empty
          parity 2000000000;              # 1:19: the game has no nodes
          parity 1 0 1 1 0;               # 1:10: expected ';', but found '0'
          game 1;                         # 1:1: expected 'parity' or a node's id, but found 'game'
          start 5; 0 1 1 0;               # 1:1: the start node 5 is not defined
          start 5; 9 1 1 9;               # 1:1: the start node 5 is not defined
          0 1 1 0;/1 1 1 0                # 2:8: expected ',' or ';', but found the end of the input
          0 1 1 0/1 1 1 0;                # 2:1: expected ',' or ';', but found '1'
          0 1 1 0,;                       # 1:9: expected a successor, but found ';'
          0 1 1 0;;                       # 1:9: expected a node's id, but found ';'
          0 1 2 0;                        # 1:5: expected an owner (0 or 1), but found '2'
          0 -1 0 0;                       # 1:3: expected a priority, but found '-'
          0 18446744073709551616 0 0;     # 1:3: this priority does not fit 64 bits
          0 28446744073709551616 0 0;     # 1:3: this priority does not fit 64 bits
          0 1 0 9223372036854775808;      # 1:7: this number is too large for a successor
          0 1 0 0 "a;/1 1 0 0 "b";        # 1:9: this name is not closed
          0 1\u00a01 0;                   # 1:4: expected an owner (0 or 1), but found a non-breaking space
          0 1 1 0 "7 7";/1 1 1 0,2,3;     # 2:9: this edge leads to node 2, which is not defined
          0 1 1 4294967296;               # 1:7: this edge leads to node 4294967296, which is not defined
          5 1 1 8;/3 1 1 5;/5 1 1 3;/3 1 1 3; # 3:1: node 5 is defined twice
          0 1 1 1;/2 1 1 0;/2 1 1 0;      # 3:1: node 2 is defined twice
          0 1 1 7;/1 1 1 x;/2 1 1 y;      # 2:7: expected a successor, but found 'x'
          """)
  void locatesTheFirstFaultWhereverChunksSplit(String text, String error) {
    byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
    for (int size = 1; size <= bytes.length + 1; size++) {
      assertThat(Texts.outcome(bytes, size, Settings.defaults())).startsWith("in:" + error);
    }
  }

  @Test
  void damagedGamesFareTheSameOnOneThreadAndOnSeveral() {
    for (int seed = 0; seed < 500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = Texts.of(RandomGames.of(seed, 30)).getBytes(UTF_8);
      for (int faults = random.nextInt(4); faults > 0; faults--) {
        bytes[random.nextInt(bytes.length)] = (byte) "019,; \n\r\"%x".charAt(random.nextInt(11));
      }
      assertThat(Texts.outcome(bytes, 1 + random.nextInt(60), Settings.defaults().withThreads(3)))
          .as("seed %s", seed)
          .isEqualTo(Texts.outcome(bytes, 1 << 16, Settings.defaults().withThreads(1)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "start 7; 3 0 0 0; 7 0 0 0; 0 0 0 0;, 7",
    "3 0 0 0; 0 0 0 0;, 0",
    "7 0 0 3; 3 0 0 3;, 7"
  })
  void startsAtTheStartElseAtZeroElseAtTheFirst(String text, long id) {
    for (Game game : List.of(read(text), read(Texts.of(read(text))))) {
      assertThat(game.id(game.initialNode())).isEqualTo(id);
    }
  }

  @Test
  void warnsOnlyOfNodesMissingUnderBothReadingsOfTheHeader() {
    read("parity 1; 0 0 0 0; 1 0 0 0;");
    read("parity 2; 0 0 0 0; 1 0 0 0;");
    read("parity 50; 0 0 0 0; 50 0 0 0;");
    assertThat(warnings).isEmpty();
    read("parity 3; 0 0 0 0; 1 0 0 0;");
    assertThat(warnings).singleElement().asString().contains("in:1:1", "2 nodes", "cut short");
  }

  @Test
  void warnsOnceOfDeadEnds() {
    assertThat(read("0 0 0 1;\n1 0 0;\n2 0 1 \"end\";").successorCount(2)).isZero();
    assertThat(warnings).singleElement().asString().contains("in:2:1: node 1 has no", "2 nodes");
  }

  @ParameterizedTest
  @CsvSource({"NODES, 2", "EDGES, 3", "LABEL_LENGTH, 4"})
  void keepsToItsLimits(Limit limit, int needed) {
    Input input = Input.ofText("in", "0 0 0 1,0 \"four\"; 1 0 0 0;");
    assertThat(PgSolver.readGame(input, Settings.defaults().withLimit(limit, needed)).edgeCount())
        .isEqualTo(3);
    assertThatThrownBy(
            () -> PgSolver.readGame(input, Settings.defaults().withLimit(limit, needed - 1)))
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
  }

  @Test
  void readsAStatementOfMegabytes() {
    Game game = read("0 1 1 " + "0,".repeat(2_000_000) + "1; 1 0 0 0;");
    assertThat(game.successor(0, 2_000_000)).isEqualTo(1);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowableOfType(Throwable.class, () -> read(CLEAN));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesAFileThatChangesBetweenThePasses(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("game"), "0 0 0 0,0;");
    AtomicInteger windows = new AtomicInteger();
    Settings settings =
        Settings.defaults()
            .withProgress(
                (phase, done, total) -> {
                  // The header and the first pass have read one window each.
                  if (windows.incrementAndGet() == 3) {
                    overwrite(file, "0 0 0 0;  ");
                  }
                });
    assertThatThrownBy(() -> PgSolver.readGame(Input.of(file), settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed while it was read");
  }

  private static void overwrite(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void neitherHeadersNorIdsNorJunkTakeMemory() throws IOException {
    assertThat(Subprocess.output(InSmallHeap.class))
        .contains(
            "Game(1 nodes, 1 edges)",
            "Game(3 nodes, 3 edges)",
            "in:1:9: expected a node's id, but found ';'",
            "in:1:9: this name is too long",
            "in: the xz archive cannot be unpacked");
  }

  static final class InSmallHeap {
    private InSmallHeap() {}

    public static void main(String[] arguments) {
      report("parity 2000000000; 0 0 0 0;".getBytes(UTF_8));
      report("0 0 0 2000000000; 2000000000 0 0 0; 9000000000000000000 0 0 0;".getBytes(UTF_8));
      report(("0 0 0 0;" + ";".repeat(40 << 20)).getBytes(UTF_8));
      report(("0 0 0 0 \"" + "x".repeat(10 << 20)).getBytes(UTF_8));
      report(xzThatAsksForAGigabyte());
    }

    private static byte[] xzThatAsksForAGigabyte() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      GameFamilies.twoCounters(1).write(Output.to("game.xz", bytes));
      byte[] archive = bytes.toByteArray();
      // The first block's header: the dictionary's size, and after it the header's checksum.
      archive[16] = 36;
      int checksum = Hashing.crc32().hashBytes(archive, 12, 8).asInt();
      ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(20, checksum);
      return archive;
    }

    private static void report(byte[] bytes) {
      try {
        System.out.println(PgSolver.readGame(Input.of("in", new ByteArrayInputStream(bytes))));
      } catch (InputException | LimitException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
