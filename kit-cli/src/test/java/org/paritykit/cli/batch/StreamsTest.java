package org.paritykit.cli.batch;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static java.io.InputStream.nullInputStream;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.ShellWords;
import org.paritykit.model.testing.Corpus;

/** Terminals, and streams that block or fail. */
class StreamsTest {
  private static final String FALSE_WITH_WARNING = "check protocol.aut -e <sned>true";
  private static final Map<String, String> COLOURS = Map.of("TERM", "xterm");

  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @Test
  void aTerminalGetsColourAndAHint() {
    Run run = Run.of(nullInputStream(), FALSE_WITH_WARNING, "out,err", COLOURS);
    assertThat(run.out()).isEqualTo("\u001b[1;31mfalse\u001b[0m\n");
    assertThat(run.err()).contains("\u001b[", "warning", "--explain");
  }

  @Test
  void aPipeGetsNeither() {
    Run run = Run.of(nullInputStream(), FALSE_WITH_WARNING, "none", COLOURS);
    assertThat(run.out()).isEqualTo("false\n");
    assertThat(run.err()).contains("warning").doesNotContain("\u001b", "--explain");
  }

  @Test
  void colourCanBeDeclined() {
    for (var environment :
        List.of(Map.of("TERM", "xterm", "NO_COLOR", "1"), Map.of("TERM", "dumb"))) {
      Run run = Run.of(nullInputStream(), FALSE_WITH_WARNING, "out,err", environment);
      assertThat(run.out() + run.err()).contains("--explain").doesNotContain("\u001b");
    }
  }

  @Test
  void quietLeavesOnlyTheVerdict() {
    Run run = Run.of(nullInputStream(), FALSE_WITH_WARNING + " -q", "out,err", Map.of());
    assertThat(run).isEqualTo(new Run(0, "false\n", ""));
  }

  @Test
  void aBlockedReadShowsProgressThenTimesOutAndTheNextInputStillRuns() {
    CountDownLatch end = new CountDownLatch(1);
    InputStream blocked =
        new InputStream() {
          @Override
          public int read() {
            awaitUninterruptibly(end);
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    Run run = Run.of(blocked, "solve - game.pg --timeout 1.5", "err", Map.of());
    end.countDown();
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err())
        .startsWith("\r")
        .contains(" \r<stdin>: out of time", "1.5 s", "--timeout");
    assertThat(run.out()).startsWith("game.pg: Even wins");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solve game.pg gone.pg", "solve game.pg --json", "convert game.pg -", "--version"})
  void aClosedPipeIsQuietButAFullDiskIsAnError(String arguments) {
    assertThat(withFailingOutput(arguments, "Broken pipe")).isEqualTo(new Run(0, "", ""));
    assertThat(withFailingOutput(arguments, "No space left on device").refusal(2))
        .isEqualTo("paritykit: cannot write to standard output: No space left on device\n");
  }

  @ParameterizedTest
  @CsvSource({
    "check protocol.aut -e true -e false --expect true --states, 1",
    "check protocol.aut -e true -e false --expect true --json, 1",
    "check protocol.aut -e true -e true --expect true, 0",
    "bes equations.txt --game - --expect false -q, 1",
    "bes equations.txt gone.txt --expect true, 2"
  })
  void aClosedPipeDoesNotChangeWhatAnExpectationExitsWith(String arguments, int exit) {
    assertThat(withFailingOutput(arguments, "Broken pipe").exit()).isEqualTo(exit);
  }

  @Test
  void filesAreWrittenAfterAClosedPipeButNotAfterAFullDisk() {
    withFailingOutput("solve game.pg --solution full.sol", "No space left on device");
    assertThat(Path.of("full.sol")).doesNotExist();
    withFailingOutput("solve game.pg --game - --solution piped.sol", "Broken pipe");
    assertThat(Path.of("piped.sol")).exists();
  }

  @Test
  void aListOfStatesEndsWithItsReader() throws IOException {
    Files.writeString(Path.of("wide.aut"), "des (0,1,2147483647)\n(2147483646,a,1)\n");
    for (String form : List.of("", " --json")) {
      String call = "check wide.aut -e [a]false --states --expect false" + form;
      assertThat(withFailingOutput(call, "Broken pipe").exit()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info odd.aut odd.pg",
        "info odd.aut --json",
        "check odd.aut -e [true]false --explain",
        "check odd.aut -e [true]false --explain --json",
        "check odd.aut -e true -e '<\"\033[2J\">true'",
        "check odd.aut -e '\033[2J'",
        "solve odd.pg --game -",
        "solve 'gone\033[2J.pg'",
        "solve odd.pg '--\033[2J'",
        "bes odd.pg --variable '\033[2J'"
      })
  void noTextOfTheUserSteersATerminal(String arguments) throws IOException {
    String codes = "\033[2J\u009b\u202e\177\b";
    Files.writeString(
        Path.of("odd.aut"), "des (0,1,1)\n(0,\"a long enough name" + codes + "\",0)\n");
    Files.writeString(
        Path.of("odd.pg"), "parity 0;\n0 0 0 0 \"a long enough name" + codes + "\";\n");
    Run run = Run.of(nullInputStream(), arguments, "out,err", Map.of());
    assertThat(run.out() + run.err())
        .contains("[2J")
        .doesNotContainPattern("[\033\u009b\u202e\177\b]");
  }

  @Test
  void aFileInAPipeKeepsItsControlCharacters() {
    String game = "parity 0;\n0 0 0 0 \"\033\";\n";
    assertThat(Run.withInput(game, "convert - -").answer()).isEqualTo(game);
  }

  @Test
  void aPassedLimitSaysHowToRaiseIt() {
    assertThat(Run.of("solve game.pg --limit nodes=3").refusal(3)).contains("--limit nodes=");
  }

  @Test
  void onlyABugShowsItsStack() {
    Failure bug = Failure.of("game.pg", new ArrayIndexOutOfBoundsException(7));
    assertThat(bug.exitCode().number()).isEqualTo(4);
    assertThat(bug.diagnostic().toString()).contains("game.pg", "a bug", "\tat ");
    Failure memory = Failure.of("game.pg", new IllegalStateException(new OutOfMemoryError()));
    assertThat(memory.exitCode().number()).isEqualTo(3);
    assertThat(memory.diagnostic().toString()).contains("-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aLackOfThreadsIsNotBlamedOnTheHeap() {
    Failure lack = Failure.of("game.pg", new OutOfMemoryError("unable to create native thread"));
    assertThat(lack.diagnostic().toString()).contains("native thread").doesNotContain("-Xmx");
  }

  private static Run withFailingOutput(String arguments, String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(nullInputStream(), failing, err, "none", Map.of());
    return new Run(Commands.run(ShellWords.of(arguments), terminal), "", err.toString(UTF_8));
  }

  @Test
  void aLimitOnStandardInputNamesItOnce() {
    Run run = Run.withInput("0 0 0 0;" + " ".repeat(2 << 20), "solve - --limit stream-size=1");
    assertThat(run.refusal(3)).startsWith("<stdin>: more than 1 MiB");
  }
}
