package org.paritykit.mucalc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** Bugs that lie too deep for breadth-first search, in models too wide for it. */
class DepthFirstSearchTest {
  /** A lowered limit keeps the sets out, and breadth-first search from getting far. */
  private static final Settings TIGHT = Settings.defaults().withLimit(Limit.NODES, 500_000);

  private static final Formula NO_DEADLOCK = Formula.parse("[true*]<true>true");
  private static final Formula NO_ERROR = Formula.parse("[true*.error]false");

  /** Ten workers with eight jobs each. When all have reported, the boss goes on as a process. */
  private static String workersAnd(String afterwards) {
    return """
        act job, ask, answer: Nat; report, hear, over, spin, error;
        proc W(id, left: Nat) = (left > 0) -> job(id) . W(id, Int2Nat(left - 1)) <> report . delta;
             B(n: Nat) = (n < 10) -> (hear . B(n + 1) + ask(n) . answer(n) . B(n)) <> %s;
             Spin = spin . spin . Spin + answer(10) . B(10);
        init allow({job, ask, answer, over, spin, error}, comm({report | hear -> over}, B(0)%s));
        """
        .formatted(afterwards, copies(10, " || W(%d, 8)"));
  }

  /** A process {@code C(0)} among twelve others that keep moving and have no part in the bug. */
  private static String amongNoise(String process, String hidden) {
    return """
        act tick, hop, key: Nat; up, down, error;
        proc N(id, x: Nat) = tick(id) . N(id, (x + 1) mod 7) + (x != 3) -> hop(id) . N(id, 3 * x mod 7);
             C(n: Nat) = %s;
        init hide({%s}, allow({tick, hop, key, up, down, error}, C(0)%s));
        """
        .formatted(process, hidden, copies(12, " || N(%d, 0)"));
  }

  private static String copies(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(joining());
  }

  /** The steps are those of a shortest trace or lasso; 0 if the proof is a tree. */
  private record Bug(String name, String model, Formula formula, int steps) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Bug> bugs() {
    String spins = workersAnd("ask(10) . Spin");
    String counter = "up . C(n + 1) + (n > 0) -> down . C(0) + (n == 60) -> error . C(n)";
    String lock =
        "sum k: Nat. (k < 4) -> key(k) . C(if(k == n * n mod 3, n + 1, 0)) + (n == 20) -> error . C(n)";
    return Stream.of(
        new Bug("a deadlock", workersAnd("delta"), NO_DEADLOCK, 90),
        new Bug("a loop", spins, Formula.parse("[true*.ask(10)] mu X. [!answer(10)]X"), 93),
        new Bug("a loop in LTL", spins, Formula.ltl("FG !spin"), 93),
        new Bug("a loop under fairness", spins, Formula.ltl("GF answer(10) -> FG !ask(10)"), 92),
        new Bug("a trap in CTL", workersAnd("Spin"), Formula.ctl("AG (spin -> EF over)"), 0),
        new Bug(
            "a value in the formula",
            workersAnd("ask(10) . answer(11) . B(10)"),
            Formula.parse("forall n: Nat. [(!ask(n))*.answer(n)]false"),
            92),
        new Bug("one order in an infinite model", amongNoise(counter, ""), NO_ERROR, 61),
        new Bug("hidden steps", amongNoise(counter, "tick, hop, up, down"), NO_ERROR, 61),
        new Bug("a combination", amongNoise(lock, ""), NO_ERROR, 21));
  }

  private static ModelChecker checker(Settings settings) {
    return ModelChecker.using(Solvers.auto()).withVerification().withSettings(settings);
  }

  private static CheckResult check(String model, Formula formula, Settings settings) {
    return checker(settings).check(ProcessSpecification.parse(model).stateGraph(settings), formula);
  }

  private static List<TraceStep> steps(CheckResult result) {
    if (result.explanation() instanceof Explanation.Lasso lasso) {
      return Stream.concat(lasso.stem().stream(), lasso.loop().stream()).toList();
    }
    return result.explanation() instanceof Explanation.Trace trace ? trace.steps() : List.of();
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void findsAndShortens(Bug bug) {
    CheckResult result = check(bug.model, bug.formula, TIGHT.withSearch(Search.DEPTH_FIRST));
    assertThat(result.holds()).isFalse();
    assertThat(result.search()).isEqualTo(Search.DEPTH_FIRST);
    if (bug.steps > 0) {
      assertThat(steps(result)).hasSizeBetween(bug.steps, bug.steps + bug.steps / 4);
    }
    ModelChecker declared = checker(TIGHT).withSpecification(Specification.parse(bug.model));
    assertThat(declared.check(result.evidence().model(), bug.formula).holds()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void findsInTurnsAndAlikeOnAnyNumberOfThreads(Bug bug) {
    // Only a search that is alone goes deep for the labels that divide a quantifier's values.
    Settings settings =
        bug.formula.text().startsWith("forall") ? TIGHT.withSearch(Search.DEPTH_FIRST) : TIGHT;
    CheckResult one = check(bug.model, bug.formula, settings.withThreads(1));
    CheckResult many = check(bug.model, bug.formula, settings.withThreads(4));
    assertThat(one.holds()).isFalse();
    assertThat(one.search()).isEqualTo(Search.DEPTH_FIRST);
    assertThat(many.explored()).isEqualTo(one.explored());
    assertThat(many.explanationText()).isEqualTo(one.explanationText());
  }

  @Test
  void aTraceIsCalledShortestOnlyIfThatIsKnown() {
    CheckResult deep = check(workersAnd("delta"), NO_DEADLOCK, TIGHT);
    assertThat(((Explanation.Trace) deep.explanation()).isShortest()).isFalse();
    assertThat(deep.explanationText())
        .contains("A trace that shows why has 90 steps", "--search breadth-first")
        .doesNotContain("shortest");

    String near = amongNoise("up . C(n + 1) + (n == 3) -> error . C(n)", "");
    assertThat(check(near, NO_ERROR, TIGHT.withSearch(Search.DEPTH_FIRST)).explanationText())
        .contains("A shortest trace that shows why has 4 steps");
  }

  @Test
  void aBugNearTheStartIsExplainedWithoutExploringFar() {
    String model = amongNoise("up . C(n + 1) + (n == 1) -> error . C(n)", "");
    StateGraph graph = ProcessSpecification.parse(model).stateGraph(TIGHT);
    ModelChecker checker = checker(TIGHT.withSearch(Search.DEPTH_FIRST));
    assertThat(steps(checker.check(graph, NO_ERROR))).hasSize(2);
    assertThat(graph.stateCount()).isLessThan(10_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DEPTH_FIRST"})
  void anErrorThatTheVerdictDoesNotNeedIsPassedBy(Search search) {
    String process =
        "(n < 9) -> up . C(n + 1) + (n == 9) -> key(head([1] . 1 |> [])) . C(n)"
            + " + (n == 0) -> down . down . down . down . error . C(n)";
    assertThat(check(amongNoise(process, ""), NO_ERROR, TIGHT.withSearch(search)).holds())
        .isFalse();
  }

  @Test
  void anErrorThatItNeedsIsReported() {
    String model = amongNoise("up . C(n + 1) + (n == 9) -> key([1] . n) . C(n)", "");
    Settings settings = Settings.defaults().withSearch(Search.DEPTH_FIRST);
    assertThatThrownBy(() -> check(model, NO_ERROR, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(", after ");
  }

  @Test
  void aSuccessorFunctionIsSearchedDeepToo() {
    CheckResult result =
        checker(TIGHT)
            .check(
                List.of(0, 0, 0, 0, 0, 0),
                (state, out) -> {
                  for (int place = 0; place < state.size(); place++) {
                    List<Integer> next = new ArrayList<>(state);
                    next.set(place, state.get(place) + 1);
                    out.accept(next.get(place) == 200 ? "error" : "up" + place, next);
                  }
                },
                NO_ERROR);
    assertThat(result.search()).isEqualTo(Search.DEPTH_FIRST);
    assertThat(steps(result)).hasSize(200);
  }

  /** Models of some ten thousand states, on which the searches have to take many turns. */
  @Test
  void allSearchesAgreeOnRandomNetworks() {
    Multiset<Search> first = EnumMultiset.create(Search.class);
    int seeds = Integer.getInteger("seeds", 10);
    for (int seed = 0; seed < seeds; seed++) {
      String model = network(new Random(seed * 7919L));
      ProcessSpecification specification = ProcessSpecification.parse(model);
      Lts whole = Lts.explore(specification.stateGraph());
      ModelChecker listed =
          checker(TIGHT.withSearch(Search.BREADTH_FIRST)).withCoverage(Coverage.WHOLE_GAME);
      StateGraph shared = specification.stateGraph();
      for (Formula formula : networkFormulas()) {
        CheckResult expected = listed.check(whole, formula);
        for (Search search : List.of(Search.AUTO, Search.DEPTH_FIRST)) {
          StateGraph graph = seed % 3 == 0 ? shared : specification.stateGraph();
          CheckResult result = checker(TIGHT.withSearch(search)).check(graph, formula);
          String what = search + ": " + formula.text() + " on " + model;
          assertThat(result.holds()).as(what).isEqualTo(expected.holds());
          assertThat(listed.check(result.evidence().model(), formula).holds())
              .as(what)
              .isEqualTo(expected.holds());
          if (result.explanation() instanceof Explanation.Trace trace && trace.isShortest()) {
            assertThat(trace.steps()).as(what).hasSameSizeAs(steps(expected));
          }
          first.add(result.search(), search == Search.AUTO ? 1 : 0);
        }
      }
    }
    assertThat(first.count(Search.DEPTH_FIRST)).isGreaterThan(seeds / 2);
    assertThat(first.count(Search.BREADTH_FIRST)).isGreaterThan(seeds / 2);
  }

  private static List<Formula> networkFormulas() {
    return List.of(
        NO_DEADLOCK,
        Formula.parse("[true*.end0.true*.end1.true*.end2]false"),
        Formula.parse("[true*.end3] mu X. [!end4]X"),
        Formula.parse("[true*]<true*.end0>true"),
        Formula.parse("nu X. mu Y. [end1]X && [!end1]Y || <end2><end3>true"),
        Formula.ltl("GF end0 && GF end1 -> GF end2"));
  }

  private static String network(Random random) {
    StringBuilder text = new StringBuilder("act a, b, s, r, c, end0, end1, end2, end3, end4;\n");
    for (int process = 0; process < 5; process++) {
      int size = 5 + random.nextInt(4);
      StringJoiner summands = new StringJoiner(" + ", "proc P" + process + "(n: Nat) = ", ";\n");
      summands.add("(n < %d) -> a . P%d(n + 1)".formatted(size, process));
      int next = random.nextInt(3) == 0 ? size + 1 : random.nextInt(size);
      summands.add("(n == %d) -> end%d . P%d(%d)".formatted(size, process, process, next));
      for (int more = random.nextInt(3); more > 0; more--) {
        summands.add(
            "(n == %d) -> %s . P%d(%d)"
                .formatted(
                    random.nextInt(size),
                    List.of("b", "s", "r").get(random.nextInt(3)),
                    process,
                    random.nextInt(size)));
      }
      text.append(summands);
    }
    return text
        + "init allow({a, b, c, end0, end1, end2, end3, end4},"
        + " comm({s | r -> c}, P0(0) || P1(0) || P2(0) || P3(0) || P4(0)));";
  }
}
