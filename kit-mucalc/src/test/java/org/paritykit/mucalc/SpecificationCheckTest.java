package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.formula.Checks.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** Checks on specifications, which are explored as the formulas ask. */
class SpecificationCheckTest {
  private static final String COUNTER =
      "act up, show: Nat; proc C(n: Nat) = up(n) . C(n + 1) + (n mod 7 == 6) -> show(n div 7) . C(n); init C(0);";
  private static final String STUCK =
      """
      act ask, hear, talk, reply: Nat;
      proc Client(n: Nat) = ask(n) . reply(n) . Client(n + 1);
           Server = sum k: Nat. hear(k) . Busy(k);
           Busy(job: Nat) = sum k: Nat. hear(k + job) . Server;
      init allow({talk}, comm({ask | hear -> talk}, Client(4) || Server));
      """;

  private static StateGraph graph(String text) {
    return ProcessSpecification.parse(text).stateGraph();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[true*] forall n: Nat. [up(n)] val(n < 500); false",
        "<true*> exists n: Nat. <show(n)> val(n == 40); true",
        "exists n: Nat. <true* . show(n) . up(7 * n + 6)> val(n > 3); true",
        "forall n: Nat. [true* . show(n) . show(n)] val(n < 5); false",
        "forall n: Nat. <up(n)>true; false",
        "exists n: Nat. [up(n)]false && [true . up(n)]false; true",
        "<true* . (exists n: Nat. show(n) && val(n > 9))>true; true",
        "mu X(k: Nat = 0). val(k == 30) || <up(k)>X(k + 1); true"
      })
  void aFinitePartOfAnInfiniteModelDecides(String formula, boolean verdict) {
    Settings settings = Settings.defaults().withLimit(Limit.NODES, 1_000_000);
    StateGraph graph = ProcessSpecification.parse(COUNTER).stateGraph(settings);
    CheckResult result =
        checker().withSettings(settings).withVerification().check(graph, Formula.parse(formula));
    assertThat(result.holds()).isEqualTo(verdict);
    assertThat(graph.isComplete()).isFalse();
  }

  @Test
  void aCounterexampleNamesComponentsAndValues() {
    CheckResult result = checker().check(graph(STUCK), Formula.parse("[true*]<true>true"));
    assertThat(result.explanationText())
        .contains(
            "1. talk(4)",
            "Client does ask(4), now in Client before 'reply(n)'",
            "Server does hear(4), now in Busy: job = 4",
            "waits to do reply(4)")
        .doesNotContainPattern("state \\d|-->");
  }

  @Test
  void aLoopIsToldWithoutStateNumbers() {
    StateGraph graph =
        graph("act a, b; proc P(x: Bool) = a . P(!x) + x -> b . P(x); init P(false);");
    assertThat(checker().check(graph, Formula.parse("mu X. [a]X")).explanationText())
        .contains("loop of 2 steps", "P does a, now in P: x = true (was false)")
        .doesNotContainPattern("state \\d|-->");
  }

  @Test
  void severalFormulasNumberTheStatesAlikeOnAnyThreads() {
    List<String> alone = transitionsAfterChecks(1);
    assertThat(alone).hasSize(2 * 40 * 40);
    assertThat(transitionsAfterChecks(4)).isEqualTo(alone);
  }

  private static List<String> transitionsAfterChecks(int threads) {
    Settings settings = Settings.defaults().withThreads(threads);
    StateGraph graph =
        ProcessSpecification.parse(
                """
                act a, b: Nat;
                proc P(x, y: Nat) = a(x) . P(x = (x + 1) mod 40) + b(y) . P(y = (y + 1) mod 40);
                init P(0, 0);
                """)
            .stateGraph(settings);
    List<Formula> formulas =
        Stream.of(
                "<(exists n: Nat. b(n))* . b(30)>true",
                "<c>true",
                "[(exists n: Nat. a(n))* . a(30)]false",
                "[true*]<true>true",
                "<b(1)>true",
                "<a(0)>true")
            .map(Formula::parse)
            .toList();
    List<Outcome> outcomes = checker().withSettings(settings).checkAll(graph, formulas);
    assertThat(outcomes).map(Outcome::formula).isEqualTo(formulas);
    assertThat(outcomes)
        .map(each -> each instanceof Outcome.Answered it ? "" + it.result().holds() : "refused")
        .containsExactly("true", "refused", "false", "true", "false", "true");
    List<String> transitions = new ArrayList<>();
    graph.forEachTransition((source, label, target) -> transitions.add(source + label + target));
    return transitions;
  }
}
