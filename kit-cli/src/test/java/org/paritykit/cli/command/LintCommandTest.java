package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;

class LintCommandTest {
  private static final String ENDLESS =
      """
      map  STEP: Pos; eqn STEP = 1;
      act  up: Nat; fall;
      proc Climb(n: Nat) = up(n) . Climb(n + STEP);
      init Climb(0);
      """;

  @BeforeEach
  void writeTheFiles() throws IOException {
    Scratch.withExamples();
    write("climb.mcrl2", ENDLESS);
    write("wrong.mcrl2", ENDLESS.replace("up(n) .", "upp(n) .").replace("(0)", "(0"));
    Files.createDirectory(Path.of("properties"));
    write("properties/high.mcf", "[true*.up(top)]Y && <fell>true");
    write("properties/safe.ltl", "G !fall");
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(Path.of(name), text);
  }

  private static List<String> places(String messages) {
    return messages
        .lines()
        .filter(line -> !line.startsWith(" "))
        .map(line -> line.substring(0, line.indexOf(": ")))
        .toList();
  }

  @Test
  void soundFilesOfEveryKindPrintNothing() {
    assertThat(
            Run.of(
                "lint climb.mcrl2 -e '[true*]<up(_)>true' examples/collatz.txt examples/game.pg"
                    + " examples/queue.mcrl2 examples/in-order.mcf --strict"))
        .isEqualTo(new Run(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lint", "check"})
  void theErrorsOfAllFilesComeInOneRun(String command) {
    List<String> ofFormula =
        List.of("properties/high.mcf:1:11", "properties/high.mcf:1:16", "properties/high.mcf:1:22");
    assertThat(places(Run.of(command + " climb.mcrl2 properties/high.mcf").refusal(2)))
        .isEqualTo(ofFormula);
    assertThat(places(Run.of(command + " wrong.mcrl2 properties").refusal(2)))
        .startsWith("wrong.mcrl2:3:22", "wrong.mcrl2:4:13")
        .endsWith(ofFormula.toArray(String[]::new))
        .hasSize(5);
  }

  @Test
  void itWarnsAsCheckDoesAndStrictMakesThatFail() {
    String files = " climb.mcrl2 -e '<fall>true'";
    Run run = Run.of("lint" + files);
    assertThat(run.answer()).isEmpty();
    assertThat(run.err()).contains("warning: 'fall'").isEqualTo(Run.of("check" + files).err());
    assertThat(Run.of("lint --strict" + files).exit()).isEqualTo(1);
  }

  @Test
  void aFormulaBelongsToTheModelBeforeItOrElseTheFirst() throws IOException {
    write("other.aut", "des (0,1,1)\n(0,\"spin\",0)\n");
    Run run = Run.of("lint -e '<up(0)>true' climb.mcrl2 other.aut -e '<spin><spun>true'");
    assertThat(run.answer()).isEmpty();
    assertThat(places(run.err())).containsExactly("<formula>:1:8");
    assertThat(places(Run.of("lint properties").refusal(2)))
        .containsExactly("properties/high.mcf:1:16");
  }

  @Test
  void jsonHasTheRangeOfEach() {
    List<Map<String, Object>> results =
        Run.of("lint climb.mcrl2 properties/safe.ltl -e 'val(1 +\n 22)' --json").json();
    assertThat(results.get(0)).isEqualTo(Map.of("file", "climb.mcrl2", "diagnostics", List.of()));
    assertThat(only(results.get(1)))
        .containsEntry("severity", "warning")
        .containsEntry("file", "properties/safe.ltl")
        .containsEntry("start", Map.of("line", 1, "column", 4))
        .containsEntry("end", Map.of("line", 1, "column", 8));
    assertThat(only(results.get(2)))
        .containsEntry("severity", "error")
        .containsEntry("message", "'1 + 22' has sort Pos, not Bool")
        .containsKey("advice")
        .containsEntry("end", Map.of("line", 2, "column", 4));
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> only(Map<String, Object> result) {
    List<Map<String, Object>> all = (List<Map<String, Object>>) result.get("diagnostics");
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  @Test
  void aProjectStandsForItsFiles() throws IOException {
    write("properties/same.equ", "Climb(true)\n#####\nStrong Bisimulation\n#####\nClimp(0)");
    write(
        "p.mcrl2proj",
        "<root><spec>climb.mcrl2</spec><properties><property>safe</property>"
            + "<property>same</property><property>gone</property></properties></root>");
    assertThat(places(Run.of("lint p.mcrl2proj").refusal(2)))
        .containsExactly(
            "p.mcrl2proj",
            "properties/safe.ltl:1:4",
            "properties/same.equ:1:1",
            "properties/same.equ:5:1",
            "properties/gone.mcf");
  }

  @Test
  void changesToTheModelAreCheckedToo() {
    assertThat(places(Run.of("lint climb.mcrl2 --set STEP=0 --init Clim").refusal(2)))
        .containsExactly("<set STEP>:1:6", "<init>:1:1");
    assertThat(Run.of("lint properties/safe.ltl --set STEP=2").refusal(2))
        .contains("--set needs a specification");
  }

  @Test
  void anEndlessSystemGetsItsWarningsAndErrors() throws IOException {
    write("s.txt", "glob g: Nat; pbes nu X(n: Nat) = val(n >= g) && X(n + 1); init X(0);");
    assertThat(Run.of("lint s.txt --strict").refusal(1)).contains("each glob has one fixed value");
    write("s.txt", "pbes nu X(n: Nat) = val(m > 0) && Y(n); init X(0);");
    assertThat(places(Run.of("lint s.txt").refusal(2))).containsExactly("s.txt:1:25", "s.txt:1:35");
  }
}
