package org.paritykit.lts.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessSpecification;

class WalkTest {
  private static final Settings SETTINGS = Settings.defaults();

  private static final Lts FORK =
      Lts.builder()
          .addTransition(0, "ring", 1)
          .addTransition(0, "ring", 2)
          .addTransition(1, "open", 0)
          .addTransition(2, "wait(1, 2)|call", 0)
          .build();

  private static WalkState specification(String text) {
    return WalkState.of(ProcessSpecification.parse(text).initialState());
  }

  private static Replay follow(WalkState start, List<String> labels) {
    return Replay.of(start, Trace.of(labels), SETTINGS);
  }

  @Test
  void aStepOfAnInfiniteModelSaysWhoMovesAndWhatChanges() {
    WalkState start =
        specification(
            """
            act put, get, pass: Nat;
            proc Source(n: Nat, b: Bool) = b -> put(n) . Source(n + 1, b);
                 Sink = sum n: Nat. get(n) . Sink;
            init allow({pass}, comm({put|get -> pass}, Source(0, true) || Sink));
            """);
    WalkStep step = start.steps().get(0);
    assertThat(step.label()).isEqualTo("pass(0)");
    assertThat(step.moves()).extracting(Move::action).containsExactly("put(0)", "get(0)");
    assertThat(step.moves().get(0).changes()).isEqualTo(Map.of("n", "1"));
    assertThat(step.moves().get(1).changes()).isEmpty();
    assertThat(step.target().components().get(1).location().orElseThrow().line()).isEqualTo(3);
    assertThat(start.steps()).containsExactly(step);
  }

  @Test
  void aStepOfAnFsmFileSaysWhichParametersChange() {
    String text = "a(2) Bool \"no\" \"yes\"\nb(1) Nat \"7\"\n---\n0 0\n1 0\n---\n1 2 \"set\"\n";
    WalkStep step = WalkState.initial(Lts.read(Input.ofText("m.fsm", text))).steps().get(0);
    assertThat(step.changes()).containsExactly("a = yes (was no)");
    assertThat(step.target()).hasToString("state 2 (a = yes, b = 7)");
  }

  @Test
  void aTraceIsFollowedIfAnyRunGoesOn() {
    Replay replay = follow(WalkState.initial(FORK), List.of("ring", "call | wait(1,2)", "ring"));
    assertThat(replay.isComplete()).isTrue();
    assertThat(replay.run().labels()).containsExactly("ring", "wait(1, 2)|call", "ring");
  }

  @Test
  void aTraceThatSticksSaysWhatAnyRunCouldDo() {
    Replay replay = follow(WalkState.initial(FORK), List.of("ring", "ring", "open"));
    assertThat(replay.isComplete()).isFalse();
    assertThat(replay.run().labels()).containsExactly("ring");
    assertThat(replay.possible()).containsExactly("open", "wait(1, 2)|call");
    assertThat(replay.stateCount()).isEqualTo(2);
  }

  @Test
  void aLongTraceWithManyRunsIsRefutedStateByState() {
    List<String> labels = new ArrayList<>(Collections.nCopies(50_000, "a"));
    labels.add("b");
    Replay replay =
        follow(
            specification(
                "act a, b; proc P(x: Bool) = a.P(x) + a.P(!x) + x -> delta; init P(true);"),
            labels);
    assertThat(replay.run().steps()).hasSize(50_000);
    assertThat(replay.possible()).containsExactly("a");
  }

  @Test
  void aSavedRunComesBackWithItsStatesAndItsLoop() {
    WalkState start = WalkState.initial(FORK);
    WalkStep ring = start.steps().get(1);
    WalkStep back = ring.target().steps().get(0);
    Run run = new Run(start, List.of(ring, back, ring), OptionalInt.of(1));
    Trace read = TraceFile.parse(WholeText.of("t", TraceFile.text(Trace.of(run, SETTINGS))));
    assertThat(Replay.of(WalkState.initial(FORK), read, SETTINGS).run()).isEqualTo(run);
  }

  @Test
  void oddLabelsComeBackAsTheyWere(@TempDir Path folder) {
    List<String> labels =
        List.of(
            "des (", "", " a", "% loop", "\"q\"", "a\nb\\", "5 % 2", "say \"é\"", "a\r", "b\032");
    Path file = folder.resolve("odd.trace");
    TraceFile.write(Trace.of(labels), Output.to(file), SETTINGS);
    assertThat(TraceFile.read(Input.of(file), SETTINGS).steps())
        .extracting(Trace.Step::label)
        .isEqualTo(labels);
  }

  @Test
  void anOpenQuoteIsLocated() {
    assertThatThrownBy(() -> TraceFile.parse(WholeText.of("t", "a\r\n\n  \"b\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t:3:3");
  }
}
