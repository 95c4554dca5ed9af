package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.cli.testing.Run;

class SimulateCommandTest {
  @TempDir private Path folder;
  private String door;

  @BeforeEach
  void writeModel() throws IOException {
    door =
        file(
            "door.mcrl2",
            """
            act knock, open, ignore, undo; count: Nat;
            proc Door(n: Nat) = knock . open . count(n) . Door(n + 1) + knock . Deaf(n) + undo . delta;
                 Deaf(n: Nat) = ignore . Deaf(n);
            init Door(0);
            """);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static Map<String, Object> json(Run run) {
    return run.json().get(0);
  }

  /** Takes the input as typed, with output that goes elsewhere. */
  private static Run typed(String input, String arguments) {
    return Run.of(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments, "in", Map.of());
  }

  @Test
  void pipedLinesTakeStepsAndTakeThemBack() {
    Run run =
        Run.withInput(
            "1\nopen\n% a comment\ncount( 0 )\n:undo 2\nredo\n", "simulate --json " + door);
    assertThat(json(run))
        .containsEntry("steps", List.of("knock", "open"))
        .containsEntry("enabled", List.of("count(0)"));
    assertThat(Run.withInput("1\n1\n1\n", "simulate " + door).answer()).contains("n = 1 (was 0)");
  }

  @Test
  void aLabelGoesBeforeACommandOfItsName() {
    assertThat(Run.withInput("undo\n", "simulate " + door).answer())
        .contains("Step 1: undo")
        .endsWith("this is a deadlock.\n");
  }

  @Test
  void pipedLabelsAreFollowedIfAnyRunHasThem() {
    assertThat(json(Run.withInput("knock\nignore\n", "simulate --json " + door)))
        .containsEntry("steps", List.of("knock", "ignore"));
    Run stuck = Run.withInput("knock\n7\nopen\n", "simulate " + door);
    assertThat(stuck.exit()).isEqualTo(1);
    assertThat(stuck.out())
        .endsWith("<stdin>:2: the trace sticks at '7', which is not possible there\n");
  }

  @Test
  void aPersonGoesOnAfterAMistake() {
    Run run = typed("knok\nknock\n9\nrandom x\n2\nquit\nignore\n", "simulate " + door);
    assertThat(run.answer())
        .contains(
            "Did you mean knock?", "Several steps have that label", "no step 9", "Step 1: knock")
        .doesNotContain("Step 2");
    assertThat(run.err()).contains("random needs a whole number");
  }

  @Test
  void aLassoIsReplayedWithItsStatesAndItsLoop() {
    Path trace = folder.resolve("why.trace");
    Run.of("check " + door + " --search depth-first -e '<knock>nu X.<ignore>X' --evidence " + trace)
        .answer();
    assertThat(trace).content().endsWith("% alternative 2\nknock\n% loop\nignore\n");
    assertThat(Run.of("simulate " + door + " --json --trace " + trace).answer())
        .contains("\"enabled\":[\"ignore\"]", "\"loopStart\":1");
  }

  @Test
  void aTraceThatLeavesTheChoiceOpenIsToldWhatAnyRunCanDo() throws IOException {
    assertThat(json(Run.of("simulate --json " + door + " --trace " + file("a.trace", "knock\n"))))
        .containsEntry("enabled", List.of("open", "ignore"));
    Run stuck = Run.of("simulate " + door + " --trace " + file("b.trace", "knock\n\nknock\n"));
    assertThat(stuck.exit()).isEqualTo(1);
    assertThat(stuck.out()).contains("b.trace:3: the trace sticks at 'knock'", "1  open", "ignore");
  }

  @Test
  void thePrintedSeedAndTheSavedTraceEachRepeatARandomRun() throws IOException {
    String dice =
        file(
            "dice.mcrl2",
            "act roll; proc D(n: Nat) = (n > 0) -> roll . D(2 * n) + roll . D(2 * n + 1); init D(1);");
    Path saved = folder.resolve("run.trace");
    Map<String, Object> first =
        json(Run.of("simulate --json --random 40 " + dice + " --save " + saved));
    assertThat(json(Run.of("simulate --json --random 40 " + dice + " --seed " + first.get("seed"))))
        .isEqualTo(first);
    assertThat(json(Run.of("simulate --json " + dice + " --trace " + saved)))
        .containsEntry("state", first.get("state"));
    assertThat(json(Run.of("simulate --json --random 40 " + dice + " --seed -1")).get("state"))
        .isNotEqualTo(
            json(Run.of("simulate --json --random 40 " + dice + " --seed -2")).get("state"));
  }

  @Test
  void saveReplacesOnlyATrace() throws IOException {
    String notes = file("notes.trace", "my notes\n");
    String own = folder.resolve("own.trace").toString();
    Run run =
        typed("1\nsave " + notes + "\nsave " + own + "\n1\nsave " + own + "\n", "simulate " + door);
    assertThat(run.err()).contains("would overwrite");
    assertThat(Path.of(notes)).hasContent("my notes");
    assertThat(Path.of(own)).content().endsWith("knock\nopen\n");
  }

  @Test
  void aFaultOfTheModelComesWithTheRunToIt() throws IOException {
    String broken =
        file(
            "broken.mcrl2",
            "act a: Nat; proc P(l: List(Nat)) = a(head(l)) . P(tail(l)); init P([5]);");
    Run run = Run.of("simulate " + broken + " --random 9 --seed 3");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains("Step 1: a(5)");
    assertThat(run.err()).contains("after step 1 of the run with --seed 3");
    assertThat(typed("1\nundo\n", "simulate " + broken).answer()).contains("Back at the start.");
  }

  @Test
  void hiddenActionsOfAStateSpaceAreStepsOfTau() throws IOException {
    String model = file("m.aut", "des (0,2,3)\n(0,\"a(1)\",1)\n(1,\"b\",2)\n");
    assertThat(json(Run.of("simulate --json --random 5 --hide a " + model)))
        .containsEntry("steps", List.of("tau", "b"))
        .containsEntry("enabled", List.of());
  }
}
