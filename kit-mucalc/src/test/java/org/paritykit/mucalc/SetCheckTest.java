package org.paritykit.mucalc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** Checks by sets as a program meets them. */
@Timeout(60)
class SetCheckTest {
  private static final Settings SETS = Settings.defaults().withSearch(Search.SYMBOLIC);
  private static final ModelChecker CHECKER =
      ModelChecker.using(Solvers.auto()).withSettings(SETS).withVerification();
  private static final Formula NO_DEADLOCK = Formula.parse("[true*]<true>true");
  private static final String COUNTER =
      "act up: Nat; stop; proc P(n: Nat) = up(n) . P(n + 1) + (n == 700) -> stop . delta; init P(0);";

  private static StateGraph graph(String text) {
    return ProcessSpecification.parse(text).stateGraph();
  }

  private static StateGraph switches(int count) {
    return graph(
        "act on, off: Nat; proc S(i: Nat) = on(i) . off(i) . S(i); init allow({on, off}, "
            + IntStream.range(0, count).mapToObj(i -> "S(" + i + ")").collect(joining(" || "))
            + ");");
  }

  @Test
  void turnsToSetsByItselfAndCountsBeyondALong() {
    StateGraph graph = switches(70);
    CheckResult result = ModelChecker.using(Solvers.auto()).check(graph, NO_DEADLOCK);

    assertThat(result.holds()).isTrue();
    assertThat(result.search()).isEqualTo(Search.SYMBOLIC);
    assertThat(result.explored().states()).isEqualTo(BigInteger.TWO.pow(70));
    assertThat(StateCounts.of(graph, Settings.defaults()).transitions())
        .isEqualTo(BigInteger.valueOf(70).shiftLeft(70));
  }

  @Test
  void aFinitePartDecidesAnInfiniteModel() {
    CheckResult result = CHECKER.check(graph(COUNTER), NO_DEADLOCK);

    assertThat(result.holds()).isFalse();
    assertThat(((Explanation.Trace) result.explanation()).steps()).hasSize(701);
  }

  @Test
  void aFinitePartDecidesAnInfiniteFormula() {
    Formula fewSteps = Formula.parse("nu X(n: Nat = 0). val(n < 5000) && [true]X(n + 1)");

    assertThat(CHECKER.check(switches(2), fewSteps).holds()).isFalse();
  }

  @Test
  void labelsThatTurnUpLateCountForAQuantifier() {
    Formula small = Formula.parse("forall k: Nat. [true* . up(k)]val(k < 600)");
    Formula some = Formula.parse("exists k: Nat. <true* . up(k) . stop>true");

    assertThat(CHECKER.check(graph(COUNTER), small).holds()).isFalse();
    assertThat(CHECKER.check(graph(COUNTER), some).holds()).isTrue();
  }

  @Test
  void anErrorHasTheSameTraceAsStateByState() {
    String text = "act a: Nat; proc P(l: List(Nat)) = a(head(l)) . P(tail(l)); init P([4, 5]);";
    ModelChecker single = CHECKER.withSettings(SETS.withSearch(Search.BREADTH_FIRST));
    InputException expected =
        assertThrows(InputException.class, () -> single.check(graph(text), NO_DEADLOCK));

    assertThatThrownBy(() -> CHECKER.check(graph(text), NO_DEADLOCK))
        .isInstanceOf(InputException.class)
        .hasMessage(expected.getMessage());
  }

  @Test
  void anErrorInAnInfiniteModelIsReported() {
    String text =
        """
        act up; a: Nat;
        proc Counter(n: Nat) = up . a(n) . Counter(n + 1);
             Reader(l: List(Nat)) = a(head(l)) . Reader(tail(l));
        init allow({up, a}, Counter(0) || Reader([4, 5]));
        """;

    assertThatThrownBy(() -> CHECKER.check(graph(text), NO_DEADLOCK))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("head([])");
  }

  @Test
  void aValueThatNoPartnerEverSendsIsNoError() {
    String text =
        """
        act s, r, c: List(Nat); go, wait, sync; show: Nat;
        proc Sender = s([1]) . go . s([]) . delta;
             Receiver = sum l: List(Nat). r(l) . show(head(l)) . wait . delta;
        init allow({c, sync, show}, comm({s|r -> c, go|wait -> sync}, Sender || Receiver));
        """;

    assertThat(StateCounts.of(graph(text), SETS).states()).isEqualTo(4);
  }

  @Test
  void aSumTakesAFunctionAsItsPartnerSpellsIt() {
    String text =
        """
        act s, r, c, show: Nat -> Nat;
        proc S = s(lambda x: Nat. x + 0) . S + s(lambda x: Nat. x) . S;
             R = sum f: Nat -> Nat. r(f) . show(f) . R + r(lambda x: Nat. x) . R;
        init allow({c, show}, comm({s|r -> c}, S || R));
        """;

    assertThat(StateCounts.of(graph(text), SETS).labelCounts())
        .isEqualTo(StateCounts.of(graph(text), Settings.defaults()).labelCounts());
  }

  @Test
  void aGraphServesAgainWhereverACheckWasInterrupted() {
    int interrupted = 0;
    for (int calls = 1; calls < 3000; calls += 1 + calls / 3) {
      StateGraph graph = switches(12);
      AtomicInteger left = new AtomicInteger(calls);
      Settings interrupting =
          SETS.withProgress(
              (phase, done, total) -> {
                if (left.decrementAndGet() == 0) {
                  Thread.currentThread().interrupt();
                }
              });
      try {
        CHECKER.withSettings(interrupting).check(graph, NO_DEADLOCK);
      } catch (CancellationException e) {
        interrupted++;
      }
      Thread.interrupted();

      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("paritykit-sets"));
      assertThat(StateCounts.of(graph, SETS).transitions()).isEqualTo(12 << 12);
    }
    assertThat(interrupted).isPositive();
  }

  @Test
  void aGraphThatNobodyHoldsIsFreed() {
    WeakReference<StateGraph> graph = checkedGraph();
    for (int tries = 0; tries < 10 && !graph.refersTo(null); tries++) {
      System.gc();
    }

    assertThat(graph.get()).isNull();
  }

  private static WeakReference<StateGraph> checkedGraph() {
    StateGraph graph = switches(3);
    CHECKER.check(graph, NO_DEADLOCK);
    return new WeakReference<>(graph);
  }

  @Test
  void threadsShareAGraphAndItsResults() {
    StateGraph graph = switches(40);
    List<CheckResult> results =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(i -> CHECKER.check(graph, Formula.parse("[true* . off(" + i + ")]false")))
            .toList();

    IntStream.range(0, 24)
        .parallel()
        .forEach(
            i -> {
              CheckResult result = results.get(i % 6);
              assertThat(result.explanationText()).contains("off(" + i % 6 + ")");
              assertThat(result.evidence().model().stateCount()).isLessThanOrEqualTo(3);
              assertThat(result.explored().states()).isEqualTo(1L << 40);
            });
  }
}
