package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.process.testing.Specifications.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.Settings;

class ProcessStepTest {
  private static List<ProcessStep> firstSteps(String text) {
    return read(text, Settings.defaults()).initialState().steps();
  }

  @Test
  void namesEachComponentWithItsOwnActionAndWhatChanged() {
    List<ProcessStep> steps =
        firstSteps(
            """
        proc Giver(n: Nat) = put(n) . Giver(n + 1);
             Taker = sum m: Nat. get(m) . Holder(m);
             Holder(m: Nat) = put(m);
        init hide({pass}, allow({pass}, comm({get|put -> pass}, Giver(4) || Taker)));
        """);
    assertThat(steps).extracting(ProcessStep::label).containsExactly("tau");
    assertThat(steps.get(0).moves())
        .extracting(Move::toString)
        .containsExactly(
            "Giver does put(4), now in Giver: n = 5 (was 4)",
            "Taker does get(4), now in Holder: m = 4");
  }

  @Test
  void findsTheMoversInsideANetworkWhoseDataComesFromOutside() {
    List<ProcessStep> steps =
        firstSteps(
            """
        act hear: Nat;
        proc Ear = sum m: Nat. hear(m) . Ear;
             Bell = a . Bell;
             Idle = b . Idle;
             Giver = put(7) . Giver;
        init allow({pass}, comm({get|put -> pass}, Giver ||
          rename({hear -> get}, hide({a}, allow({hear|a}, Idle || Ear || Bell)))));
        """);
    assertThat(steps).extracting(ProcessStep::label).containsExactly("pass(7)");
    assertThat(steps.get(0).moves())
        .extracting(move -> move.before().name() + " " + move.action())
        .containsExactly("Giver put(7)", "Ear hear(7)", "Bell a");
  }

  @Test
  void aDeadlockShowsWhatEachComponentWaitsFor() {
    ProcessState stuck =
        read(
                "proc P = sum n: Nat. get(n); Q = put(2) + a|b; init allow({c}, P || Q);",
                Settings.defaults())
            .initialState();
    assertThat(stuck.steps()).isEmpty();
    assertThat(stuck.components())
        .extracting(part -> part.name() + " " + part.offers())
        .containsExactly("P [get(_)]", "Q [put(2), a|b]");
  }
}
