package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

/** The output, the JSON fields and the exit codes that scripts count on. */
class AnswersTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void formulasAreAnsweredInTheirOrderAndABadOneStopsNoOther(int threads) {
    Run run =
        Run.of(
            "check protocol.aut -e true no-duplicate.mcf -e '<' no-deadlock.mcf --threads "
                + threads);
    assertThat(run.out()).isEqualTo("true: true\nno-duplicate.mcf: false\nno-deadlock.mcf: true\n");
    assertThat(run.err()).startsWith("<formula>:1:");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void theHighestExitCodeWins() {
    assertThat(Run.of("check protocol.aut -e false -e true --expect true").exit()).isEqualTo(1);
    assertThat(Run.of("check protocol.aut gone.mcf -e false --expect true").exit()).isEqualTo(2);
    assertThat(Run.of("solve game.pg gone.pg --limit nodes=2").exit()).isEqualTo(3);
    assertThat(Run.of("bes equations.txt --expect true").exit()).isZero();
    assertThat(Run.of("bes equations.txt --expect false").exit()).isEqualTo(1);
  }

  @Test
  void checkHasItsFields() {
    Map<String, Object> json =
        only(Run.of("check protocol.aut -e '<send>true' --json --explain --states --verify"));
    assertThat(json)
        .containsEntry("model", "protocol.aut")
        .containsEntry("formula", "<send>true")
        .containsEntry("verdict", false)
        .containsEntry("states", 7)
        .containsEntry("transitions", 9)
        .containsEntry("satisfyingStates", List.of(1))
        .containsEntry("verified", true)
        .containsKeys("nodes", "explanation");
  }

  @Test
  void besHasItsFields() {
    assertThat(only(Run.of("bes equations.txt --json --all --explain --variable Retrying")))
        .containsEntry("file", "equations.txt")
        .containsEntry("variable", "Retrying")
        .containsEntry("verdict", false)
        .containsEntry("equations", 4)
        .containsEntry(
            "values", Map.of("Served", true, "Waiting", true, "Retrying", false, "Online", true))
        .containsKey("explanation");
  }

  @Test
  void solveHasItsFields() {
    assertThat(only(Run.of("solve game.pg --json")))
        .containsEntry("file", "game.pg")
        .containsEntry("nodes", 6)
        .containsEntry("edges", 10)
        .containsEntry("wonByEven", 4)
        .containsEntry("wonByOdd", 2)
        .containsEntry("initialWinner", "even");
  }

  @Test
  void verifyNamesTheNodeAndTheReason() throws IOException {
    Files.writeString(Path.of("wrong.sol"), "paritysol 5; 0 0; 1 0 3; 2 0 4; 3 0; 4 1 4; 5 1;");
    Run run = Run.of("verify game.pg wrong.sol --json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get(0))
        .containsEntry("valid", false)
        .containsEntry("node", 2)
        .containsEntry("reason", "move-leaves-region");
  }

  @Test
  void anInputThatFailsGetsAnObjectInItsPlace() {
    assertThat(Run.of("solve gone.pg game.pg --json").json())
        .satisfiesExactly(
            first -> assertThat(first).containsEntry("file", "gone.pg").containsKey("error"),
            second -> assertThat(second).containsEntry("wonByEven", 4).doesNotContainKey("error"));
    Run noModel = Run.of("check gone.aut -e true -e false --json");
    assertThat(noModel.json()).hasSize(2).allSatisfy(json -> assertThat(json).containsKey("error"));
    assertThat(noModel.err()).containsOnlyOnce("gone.aut:");
  }

  @ParameterizedTest
  @MethodSource("org.paritykit.algorithms.Solvers#names")
  void everyAlgorithmServesEveryCommand(String algorithm) {
    String how = " --algorithm " + algorithm + " --audit --verify --seed 5 --json --resets ";
    assertThat(only(Run.of("solve game.pg" + how + "largest")))
        .containsEntry("algorithm", algorithm)
        .containsEntry("wonByEven", 4);
    assertThat(only(Run.of("bes equations.txt" + how + "least"))).containsEntry("verdict", true);
    assertThat(only(Run.of("check protocol.aut no-duplicate.mcf" + how + "least")))
        .containsEntry("verdict", false);
  }

  @Test
  void parametersChangeTheWinnersAndTheirSolutionVerifies() throws IOException {
    Files.writeString(Path.of("given.sol"), "4 0;");
    assertThat(only(Run.of("solve game.pg --parameters given.sol --solution out.sol --json")))
        .containsEntry("wonByEven", 6)
        .containsEntry("edges", 10);
    assertThat(Run.of("verify game.pg out.sol --parameters given.sol").answer())
        .isEqualTo("valid\n");
    assertThat(Run.of("verify game.pg out.sol").exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check protocol.aut no-deadlock.mcf", "bes equations.txt", "solve game.pg"})
  void theGameAndTheSolutionThatAreWrittenFitEachOther(String call) {
    Run.of(call + " --game out.pg.gz --solution out.sol").answer();
    assertThat(Run.of("verify out.pg.gz out.sol").answer()).isEqualTo("valid\n");
    assertThat(only(Run.of("solve out.pg.gz --json"))).containsEntry("initialWinner", "even");
  }

  @Test
  void evidenceHasTheVerdictOfTheWhole() {
    Run.of("check protocol.aut no-duplicate.mcf --evidence part.aut").answer();
    assertThat(Run.of("check part.aut no-duplicate.mcf").answer()).isEqualTo("false\n");
    Run.of("bes equations.txt --evidence part.txt").answer();
    assertThat(only(Run.of("bes part.txt --json")))
        .containsEntry("verdict", true)
        .containsEntry("equations", 3);
  }

  @Test
  void aGameStaysTheSameThroughEveryConversion() {
    Run.of("convert game.pg 1.txt").answer();
    Run.of("convert 1.txt 2.anything --to cwi").answer();
    Run.of("convert 2.anything 3.pg.xz").answer();
    assertThat(only(Run.of("solve 3.pg.xz --json"))).containsEntry("initialWinner", "even");
    assertThat(Run.of("convert game.pg - --to dot").answer()).startsWith("digraph");
  }

  @Test
  void theSeedDecidesARandomGame() {
    String game = Run.of("generate random 50 --seed 3").answer();
    assertThat(Run.of("generate random 50 --seed 3").answer()).isEqualTo(game);
    assertThat(Run.of("generate random 50 --seed -3").answer()).isNotEqualTo(game);
    assertThat(Run.withInput(game, "info - --json").json().get(0)).containsEntry("nodes", 50);
  }

  /** Returns the one object of a solving command, which all end alike. */
  private static Map<String, Object> only(Run run) {
    run.answer();
    assertThat(run.json()).hasSize(1);
    Map<String, Object> json = run.json().get(0);
    assertThat(json).containsKey("algorithm");
    assertThat(json.get("seconds"))
        .asInstanceOf(map(String.class, Number.class))
        .containsOnlyKeys("read", "solve");
    return json;
  }

  @Test
  void aSystemOfCadpNeedsNoX0UnlessThatIsAsked() {
    String system = "block mu B2 is X4 = X7 or X4 X7 = true end block";
    assertThat(Run.withInput(system, "bes - --variable X4_2").answer()).isEqualTo("true\n");
    assertThat(Run.withInput(system, "info -").answer()).contains("equations: 2");
    assertThat(Run.withInput(system, "bes -").refusal(2)).contains("X0", "--variable");
  }

  @Test
  void aGameThatToolsStartDifferentlyGetsAWarning() {
    String nodes = "1 1 1 1; 0 0 0 0;";
    assertThat(Run.withInput(nodes, "solve -").err()).contains("mCRL2", "start 1;");
    assertThat(Run.withInput("start 1;" + nodes, "solve -").err()).isEmpty();
  }
}
