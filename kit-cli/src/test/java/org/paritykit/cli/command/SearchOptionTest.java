package org.paritykit.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

@Timeout(60)
class SearchOptionTest {
  private static final String BY_SETS = "check switches.mcrl2 --search symbolic ";

  @BeforeEach
  void writeSeventySwitches() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
    Files.writeString(
        Path.of("switches.mcrl2"),
        "act on, off: Nat; proc S(i: Nat) = on(i) . off(i) . S(i); init allow({on, off}, "
            + IntStream.range(0, 70).mapToObj(i -> "S(" + i + ")").collect(joining(" || "))
            + ");");
  }

  @Test
  void refusesAnUnknownSearchAndWhatSetsCannotList() {
    assertThat(Run.of("info switches.mcrl2 --search sets").refusal(2)).contains("symbolic");
    for (String option : List.of("--states", "--whole-game", "--game g.pg", "--solution g.sol")) {
      assertThat(Run.of(BY_SETS + "-e true " + option).refusal(2)).contains("--search symbolic");
    }
  }

  @Test
  void aStateSpaceIsSearchedStateByState() {
    assertThat(Run.of("check protocol.aut -e true --search symbolic --json").json().get(0))
        .containsEntry("search", "breadth-first");
  }

  @Test
  void findsADeepBugWithinALimitAndSaysThatItsTraceMayNotBeShortest() {
    String call =
        "check switches.mcrl2 -e '[true*"
            + " . on(7) . off(7)".repeat(3)
            + "]false' --limit nodes=200000";
    assertThat(Run.of(call + " --search breadth-first").refusal(3)).contains("too many");
    assertThat(Run.of(call + " --search depth-first --audit --verify --json").json().get(0))
        .containsEntry("verdict", false)
        .containsEntry("search", "depth-first");
    assertThat(Run.of(call + " --explain --report deep.html").answer())
        .contains("A trace that shows why has 6 steps", "--search breadth-first");
    assertThat(Path.of("deep.html"))
        .content()
        .contains("there may be a shorter one")
        .doesNotContain("A shortest trace");
  }

  @Test
  void printsCountsBeyondALong() {
    String states = "\"states\":" + BigInteger.TWO.pow(70) + ",";

    assertThat(Run.of("info switches.mcrl2 --json").answer()).contains(states);
    assertThat(Run.of(BY_SETS + "no-deadlock.mcf --json").answer()).contains(states);
  }

  @Test
  void writesALoopThatKeepsTheVerdict() {
    String formula = "-e '[true* . on(3)]mu X. [!off(3)]X'";

    assertThat(Run.of(BY_SETS + formula + " --evidence loop.aut").answer()).isEqualTo("false\n");
    assertThat(Run.of("check loop.aut " + formula).answer()).isEqualTo("false\n");
  }

  @Test
  void explainsAlikeOnAnyNumberOfThreads() {
    String call = BY_SETS + "--explain -e '[true* . off(5)]false' --ltl 'G F \"on(1)\"'";

    assertThat(Run.of(call).answer())
        .contains("off(5)")
        .isEqualTo(Run.of(call + " --threads 1").answer());
  }

  @Test
  void aSystemWithParametersHasTheSameSearches() {
    for (String search : List.of("breadth-first", "depth-first", "symbolic")) {
      String call = "bes collatz.txt --variable 'Ends(27)' --verify --json --search " + search;
      assertThat(Run.of(call).json().get(0))
          .containsEntry("verdict", true)
          .containsEntry("instances", 112)
          .containsEntry("search", search);
    }
    assertThat(Run.of("bes collatz.txt --variable 'Ends(6)' --search symbolic --audit").answer())
        .isEqualTo("true\n");
    assertThat(Run.of("bes collatz.txt --search symbolic --all").refusal(2))
        .contains("--search symbolic");
  }

  @Test
  void whatListsAllInstancesSaysWhenTheyAreTooMany() {
    for (String option : List.of("--all", "--game g.pg", "--evidence proof.txt")) {
      assertThat(Run.of("bes tanks.txt " + option).refusal(3))
          .contains("too many to list")
          .doesNotContain("--limit");
    }
    assertThat(Path.of("proof.txt")).doesNotExist();
  }

  @Test
  void infoDescribesASystemWhoseInstancesCannotBeCounted() throws IOException {
    Files.writeString(Path.of("on.txt"), "pbes nu X(n: Nat) = val(n >= 0) && X(n + 1); init X(0);");
    Files.writeString(Path.of("stuck.txt"), "pbes nu X(n: Nat) = val(head([]) > n); init X(0);");
    for (String call : List.of("on.txt --limit nodes=1000", "stuck.txt")) {
      Run run = Run.of("info --json " + call);
      assertThat(run.json().get(0)).containsKey("equations").doesNotContainKey("instances");
      assertThat(run.answer()).contains("the instances are not counted");
    }
  }

  @Test
  void aLimitNamesTheSlotsToBlame() {
    assertThat(Run.of("info bank.mcrl2 --search symbolic --limit nodes=100").refusal(3))
        .contains("the slots with the most values", "Account");
  }
}
