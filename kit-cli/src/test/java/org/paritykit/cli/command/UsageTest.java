package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.Serving;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.testing.Corpus;

class UsageTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                | Commands:
          chekc protocol.aut                                | Did you mean check?
          --json solve game.pg                              | a command must come first
          solve                                             | solve needs GAME
          solve game.pg --algoritm auto                     | Did you mean --algorithm?
          solve game.pg -json                               | Did you mean --json?
          solve game.pg --algorithm zeilonka                | Did you mean zielonka?
          solve game.pg --algorithm                         | --algorithm needs NAME
          solve game.pg --json --json                       | --json is given twice
          solve game.pg --resets all                        | least, largest
          solve game.pg --threads 0                         | --threads needs a whole number
          solve game.pg --timeout 1m                        | seconds above 0
          solve game.pg --timeout NaN                       | seconds above 0
          solve game.pg --limit node=5                      | Did you mean nodes?
          solve game.pg --limit nodes                       | NAME=VALUE
          solve game.pg --limit nodes=99999999999           | from 1 to 2147483647
          solve ''                                          | empty
          solve protocol.aut                                | this is a model
          verify game.pg game.sol extra                     | one argument too many
          verify game.sol game.pg                           | swapped
          check protocol.aut                                | -e
          check no-deadlock.mcf protocol.aut                | swapped
          check protocol.aut [true*]false                   | put -e before it
          check queue.aut queue.mcrl2                       | put --spec before it
          check protocol.aut -e no-deadlock.mcf             | Leave out the -e
          check protocol.aut -e true --expect yes           | true, false
          check protocol.aut -e <caf\uFFFD>true             | could not decode
          check protocol.aut -e true --evidence e.png       | .aut
          bes equations.txt --variable Waitng               | Did you mean Waiting?
          convert no-deadlock.mcf out.mcf                   | this is a formula
          convert protocol.aut out.pg                       | .aut
          convert equations.txt out.pg --min-parity         | is not for an equation system
          generate philosopher 3                            | Did you mean philosophers?
          generate random 10 5 2                            | random needs NODES
          generate random 10 5 2 11                         | successors
          generate two-counters 2 --spec s.mcrl2            | --spec is for models
          """)
  void aWrongCallGetsAdvice(String arguments, String advice) {
    assertThat(Run.of(arguments).refusal(2)).contains(advice);
  }

  @Test
  void everyHelpHasExamplesThatWork() throws IOException {
    Scratch.withExamples();
    for (Syntax syntax : Commands.syntaxes()) {
      String help = Run.of(syntax.name() + " --help").answer();
      assertThat(Run.of("help " + syntax.name()).answer()).isEqualTo(help);
      assertThat(Run.of("--help").answer()).contains("paritykit " + syntax.examples().get(0));
      for (String example : syntax.examples()) {
        assertThat(help).contains("paritykit " + example + "\n");
        if (syntax.name().equals("view")) {
          new Serving(example).close();
        } else {
          assertThat(Run.of(example)).extracting(Run::exit, Run::err).containsExactly(0, "");
        }
      }
    }
  }

  @Test
  void theVersionIsThatOfTheBuild() {
    assertThat(Run.of("--version").answer()).matches("paritykit \\d+\\.\\d+\\.\\d+.*\n");
  }

  @Test
  void aNameThatStartsWithAnAtSignIsJustAName() throws IOException {
    Files.copy(Path.of("game.pg"), Path.of("@game.pg"));
    assertThat(Run.of("solve @game.pg --threads=1").answer()).startsWith("@game.pg: Even wins");
  }
}
