package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.Proofs.check;
import static org.paritykit.mucalc.Proofs.model;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.paritykit.model.io.Output;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

class ExplanationTest {

  @Test
  void aDeadlockTwoStepsAwayGivesThoseTwoSteps() {
    Lts model = model("0 far 1", "1 on 2", "2 on 3", "0 spin 0", "0 open 4", "4 jam 5", "4 up 0");
    assertThat(check(model, "[true*]<true>true").explanation().text())
        .isEqualTo(
            """
            The formula fails in state 0. A shortest trace that shows why has 2 steps:
              0 --open--> 4    [true*]<true>true
              4 --jam--> 5
            In state 5, <true>true fails: the state has no transitions (a deadlock).
            """);
  }

  @Test
  void anEndlessRunIsAStemAndALoop() {
    Lts model = model("0 ask 1", "1 wait 2", "2 retry 1", "2 answer 0");
    assertThat(check(model, "[true*.ask] mu X. [!answer]X").explanation().text())
        .isEqualTo(
            """
            The formula fails in state 0. A run that shows why starts with 1 step:
              0 --ask--> 1      [true*.ask] mu X. [!answer]X
            and then repeats a loop of 2 steps for ever:
              1 --wait--> 2     [!answer]X
              2 --retry--> 1
            On this loop, mu X. [!answer]X fails: it must come to an end, and never does.
            """);
  }

  @Test
  void aStepNamesWhatElseItNeedsOfItsState() {
    Lts model = model("0 idle 0", "0 serve 1");
    assertThat(check(model, "nu X. <serve>true && <idle>X").explanation().text())
        .contains("in state 0, <serve>true holds: 0 --serve--> 1\n", "0 --idle--> 0");
  }

  @Test
  void severalRunsMakeATree() {
    Lts model = model("0 coin 1", "0 coin 2", "1 tea 0", "2 coffee 0");
    assertThat(check(model, "<coin>(<tea>true && <coffee>true)").explanation().text())
        .isEqualTo(
            """
            The formula fails in state 0. The proof covers 3 states and 2 transitions.
            In state 0, <coin>(<tea>true && <coffee>true) fails:
              - 0 --coin--> 1, where <coffee>true fails: no transition of the state matches
              - 0 --coin--> 2, where <tea>true fails: no transition of the state matches
            """);
  }

  @Test
  void aPartUnderANegationIsQuotedWithItsOwnVerdict() {
    assertThat(check(model("0 a 1"), "!<a>[b]false").explanation().text())
        .contains("In state 1, [b]false holds");
  }

  @Test
  void quotesLoseCommentsAndLabelsLoseControlCharacters() {
    String formula = "<true>(<a>true % why\n  || <b>true)";
    assertThat(check(model("0 x\u001b[2Jy 1"), formula).explanation().text())
        .contains("--x\\x1b[2Jy--> 1", "<a>true || <b>true")
        .doesNotContain("why\n");
  }

  @Test
  void statesKeepTheNumbersAndValuesOfAnFsmFile() {
    Lts model = Proofs.read("on(2) Bool \"false\" \"true\"\n---\n0\n1\n---\n1 2 \"flip\"\n");
    assertThat(check(model, "[flip]false").explanation().text())
        .containsPattern("1 --flip--> 2 \\(on ?= ?true\\)");
  }

  @Test
  void aMillionStepsAreAbridgedForPeopleAndWrittenInFull() {
    int length = 1_000_000;
    LtsBuilder path = Lts.builder();
    for (int state = 0; state < length; state++) {
      path.addTransition(state, "tick", state + 1);
    }
    CheckResult result = check(path.build(), "[true*]<true>true");

    Explanation.Trace trace = (Explanation.Trace) result.explanation();
    assertThat(trace.steps().size()).isEqualTo(length);
    assertThat(trace.text()).contains("999950 more steps", "In state 1000000").hasLineCount(53);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    result.evidence().write(Output.to("path.aut", file));
    assertThat(file.toString(StandardCharsets.UTF_8).endsWith("(999999,\"tick\",1000000)\n"))
        .isTrue();
    file.reset();
    result.report("path").write(Output.to("path.html", file));
    assertThat(file.toString(StandardCharsets.UTF_8).contains("999,960 steps")).isTrue();
  }
}
