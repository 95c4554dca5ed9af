package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

class OutputFilesTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
    Files.createSymbolicLink(Path.of("link.pg"), Path.of("game.pg"));
    Files.createSymbolicLink(Path.of("link"), Path.of("game.pg"));
    Files.createSymbolicLink(Path.of("spec"), Path.of("queue.mcrl2"));
    Files.createSymbolicLink(Path.of("formula"), Path.of("no-deadlock.mcf"));
    Files.writeString(Path.of("notes"), "Alive && [true]Alive");
    Files.writeString(Path.of("page.html"), "<!DOCTYPE html>\n<title>Mine</title>");
    Files.writeString(Path.of("sketch.dot"), "digraph G { a -> b }");
    Files.writeString(Path.of("settings.json"), "{\"depth\": 3}");
    Files.writeString(Path.of("photo"), "\0\1\2\3");
    Files.writeString(Path.of("other.pg"), "parity 0;\n0 1 1 0;\n");
    Files.writeString(Path.of("other.txt"), "pbes\n  mu Z = Z;\ninit Z;\n");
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
          check protocol.aut no-deadlock.mcf --game formula                | would overwrite the input
          check queue.aut in-order.mcf --report spec --spec queue.mcrl2        | would overwrite the input
          solve game.pg --game new --solution ../scratch/new               | two outputs
          solve game.pg --game new --solution dangling                     | two outputs
          solve game.pg link.pg --solution new                             | 2 results
          check protocol.aut -e true -e false --evidence new.aut           | 2 results
          solve game.pg --solution nowhere/new                             | no such directory
          solve game.pg --solution .                                       | a directory
          solve game.pg --solution - --json                                | taken by --json
          solve game.pg --solution - --game -                              | taken by another
          solve game.pg --solution /dev/stdout --json                      | taken by --json
          solve --report link equations.txt                                | which holds a parity game
          bes --solution game.pg equations.txt                             | which holds a parity game
          check protocol.aut --game formula no-duplicate.mcf               | which holds a formula
          solve game.pg --solution /dev/fd/1 --json                        | taken by --json
          solve game.pg --solution game.pg --force                         | would overwrite the input
          check protocol.aut -e true --report notes                        | which holds text of an unknown kind
          solve game.pg --report page.html                                 | would overwrite page.html
          solve game.pg --game sketch.dot                                  | would overwrite sketch.dot
          solve game.pg --game photo                                       | not readable text
          bes equations.txt --evidence settings.json                       | would overwrite settings.json
          convert game.pg no-deadlock.mcf --to pg                          | which holds a formula
          generate random 5 -o equations.txt --to pg                       | which holds an equation system
          generate buffers 2 -o new.aut --spec queue.mcrl2                 | which holds an mCRL2 specification
          check --evidence queue.aut protocol.aut -e true                  | may be meant as an input
          solve --game other.pg game.pg                                    | may be meant as an input
          bes --evidence other.txt equations.txt                           | may be meant as an input
          bes other.txt --evidence equations.txt                           | may be meant as an input
          solve game.pg --solution new.json                                | cannot be written as .json
          solve game.pg --game new.aut.gz                                  | cannot be written as .aut
          solve game.pg --report new.pdf                                   | cannot be written as .pdf
          generate buffers 2 --spec new.mcf                                | cannot be written as .mcf
          solve - -                                                        | only once
          """)
  void whatWouldLoseAFileIsRefusedBeforeAnyWork(String arguments, String reason)
      throws IOException {
    Map<String, Long> before = sizes();
    assertThat(Run.of(arguments).refusal(2)).contains(reason);
    assertThat(sizes()).isEqualTo(before);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve game.pg gone.pg --report empty",
        "solve game.pg --game empty --solution new --report /dev/full",
        "check protocol.aut -e true --evidence empty --game new --solution /dev/full",
        "generate buffers 2 -o empty --spec /dev/full"
      })
  void aCallThatFailsChangesNoFile(String arguments) throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Files.createFile(Path.of("empty"));
    Map<String, Long> before = sizes();
    assertThat(Run.of(arguments).exit()).isEqualTo(2);
    assertThat(sizes()).isEqualTo(before);
  }

  @Test
  void anUnexpectedVerdictStillGetsItsEvidence() {
    assertThat(Run.of("check protocol.aut no-duplicate.mcf --expect true --evidence new").exit())
        .isEqualTo(1);
    assertThat(Path.of("new")).content().startsWith("des (0,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve game.pg --game a.txt --solution b.pg --report c.html.gz",
        "solve game.pg --game a.dot --solution b.gv",
        "check protocol.aut no-duplicate.mcf --evidence a.aut --game b --solution c --report d",
        "check protocol.aut no-duplicate.mcf --evidence a.json",
        "check protocol.aut no-duplicate.mcf --evidence a.dot",
        "bes equations.txt --evidence a.txt",
        "bes equations.txt --evidence a.cwi",
        "bes other.txt --evidence a.bes",
        "bes equations.txt --evidence a.json",
        "bes game.pg --evidence a.pg.xz --game b.pg",
        "convert equations.txt a.dot",
        "convert protocol.aut queue.aut",
        "generate philosophers 2 -o a.fsm --spec a.mcrl2"
      })
  void theOutputsOfAnEarlierRunAreReplacedEvenAsCopies(String call) throws IOException {
    List<String> before = Scratch.names();
    String answer = Run.of(call).answer();
    assertThat(Run.of(call).answer()).isEqualTo(answer);
    for (String name : Sets.difference(Set.copyOf(Scratch.names()), Set.copyOf(before))) {
      byte[] content = Files.readAllBytes(Path.of(name));
      Files.delete(Path.of(name));
      Files.write(Path.of(name), content);
    }
    assertThat(Run.of(call).answer()).isEqualTo(answer);
  }

  @Test
  void markedEvidenceIsReplacedWhereverItsOptionStands() throws IOException {
    assumeTrue(Files.getFileStore(Path.of("game.pg")).supportsFileAttributeView("user"));
    Run.of("check --evidence why.aut protocol.aut -e true").answer();
    Run.of("check --evidence why.aut protocol.aut -e <true*.timeout>true").answer();
    assertThat(Path.of("why.aut")).content().contains("timeout");
  }

  @Test
  void forceReplacesAnyOtherFile() {
    Run.of("solve game.pg --solution notes --force").answer();
    assertThat(Path.of("notes")).content().startsWith("paritysol");
  }

  @Test
  void aModelForCadpStartsInStateZero() {
    String model = "des (2,2,3)\n(0,a,1)\n(2,b,0)\n";
    assertThat(Run.withInput(model, "convert - -").err()).contains("CADP", "--renumber");
    assertThat(Run.withInput(model, "convert - - --renumber"))
        .isEqualTo(new Run(0, "des (0,2,3)\n(2,\"a\",1)\n(0,\"b\",2)\n", ""));
    assertThat(Run.withInput(model, "check - -e <b>true --evidence -").answer())
        .startsWith("des (0,");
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

  private static Map<String, Long> sizes() throws IOException {
    return Maps.toMap(Scratch.names(), name -> new File(name).length());
  }
}
