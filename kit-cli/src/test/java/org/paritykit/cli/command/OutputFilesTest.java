package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

class OutputFilesTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
    Files.createSymbolicLink(Path.of("link.pg"), Path.of("game.pg"));
    Files.createSymbolicLink(Path.of("dangling"), Path.of("new"));
    Files.createLink(Path.of("hard.pg"), Path.of("game.pg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve game.pg --solution ./game.pg                               | would overwrite the input
          solve game.pg --game link.pg                                     | would overwrite the input
          solve game.pg --parameters game.sol --solution game.sol          | would overwrite the input
          convert game.pg hard.pg                                          | would overwrite the input
          check protocol.aut -e true --evidence protocol.aut               | would overwrite the input
          check protocol.aut no-deadlock.mcf --game no-deadlock.mcf        | would overwrite the input
          check queue.aut in-order.mcf --report queue.mcrl2 --spec queue.mcrl2 | would overwrite the input
          solve game.pg --game new --solution ../scratch/new               | two outputs
          solve game.pg --game new --solution dangling                     | two outputs
          solve game.pg link.pg --solution new                             | 2 results
          check protocol.aut -e true -e false --evidence new.aut           | 2 results
          solve game.pg --solution nowhere/new                             | no such directory
          solve game.pg --solution .                                       | a directory
          solve game.pg --solution - --json                                | taken by --json
          solve game.pg --solution - --game -                              | taken by another
          solve game.pg --solution /dev/stdout --json                      | taken by --json
          solve --report link.pg equations.txt                             | which holds a parity game
          bes --solution game.pg equations.txt                             | which holds a parity game
          check protocol.aut --game no-deadlock.mcf no-duplicate.mcf       | which holds a formula
          solve - -                                                        | only once
          """)
  void whatWouldLoseAFileIsRefusedBeforeAnyWork(String arguments, String reason)
      throws IOException {
    List<String> before = Scratch.names();
    assertThat(Run.of(arguments).refusal(2)).contains(reason);
    assertThat(Scratch.names()).isEqualTo(before);
  }

  @Test
  void aFileOnStandardOutputMovesTheAnswerToStandardError() throws IOException {
    Run run = Run.withInput(Files.readString(Path.of("game.pg")), "solve - --solution -");
    assertThat(run.err()).contains("Even wins 4");
    assertThat(Run.withInput(run.answer(), "verify game.pg -").answer()).isEqualTo("valid\n");
  }

  @Test
  void oneReportHoldsAllResults() {
    Run.of("check protocol.aut no-deadlock.mcf no-duplicate.mcf --report 1.html").answer();
    assertThat(Path.of("1.html")).content().contains("no-deadlock.mcf", "no-duplicate.mcf");
    Run.of("solve game.pg link.pg --report 2.html").answer();
    assertThat(Path.of("2.html")).content().contains("game.pg", "link.pg");
    Run.of("bes equations.txt game.pg --report 3.html").answer();
    assertThat(Path.of("3.html")).content().contains("equations.txt", "game.pg");
  }

  @Test
  void aFailedRunLeavesAnOldReportAlone() throws IOException {
    Files.writeString(Path.of("old.html"), "old");
    assertThat(Run.of("solve game.pg gone.pg --report old.html").exit()).isEqualTo(2);
    assertThat(Path.of("old.html")).hasContent("old");
  }

  @Test
  void theOutputsOfAnEarlierRunAreReplaced() {
    String call = "solve game.pg --game new.txt --solution new.pg --report new.sol";
    assertThat(Run.of(call).answer()).isEqualTo(Run.of(call).answer());
  }

  @Test
  void aReadOnlyOutputIsRefusedBeforeAnotherIsWritten() {
    assumeTrue(new File("game.sol").setReadOnly() && !Files.isWritable(Path.of("game.sol")));
    assertThat(Run.of("solve game.pg --game new --solution game.sol").refusal(2))
        .contains("permission denied");
    assertThat(Path.of("new")).doesNotExist();
  }

  @Test
  void aGameNamedDotIsDrawn() {
    Run.of("bes equations.txt --game game.dot").answer();
    assertThat(Path.of("game.dot")).content().startsWith("digraph");
  }

  @Test
  void convertSaysThatItCannotTellAFormat() {
    assertThat(Run.withInput("", "convert - new.pg").refusal(2)).contains("may be empty");
  }
}
