package org.paritykit.mucalc.temporal;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.temporal.RandomDesk.CHECKER;
import static org.paritykit.mucalc.temporal.RandomDesk.searching;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.Coverage;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.temporal.TemporalFormula;

class FairActionsTest {
  private static final List<String> LIVENESS =
      List.of(
          "GF %s",
          "F %s",
          "G (%s -> F %s)",
          "FG %s || GF %s",
          "GF %s -> GF %s",
          "((GF a(1) -> GF c) && (GF b(1) -> GF a(2)) && (GF c -> GF b(2)) && (GF b(2) -> GF b(1))) -> F %s",
          "(GF !a(1) && GF !b(1) && GF !c && GF !enabled(a(2))) -> GF %s");

  private static List<String> labelsOf(List<String> names) {
    return RandomDesk.LABELS.stream()
        .filter(label -> names.contains(label.substring(0, 1)))
        .toList();
  }

  @Test
  void agreesWithTryingWhichLabelsCease() {
    int changed = 0;
    int loops = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
      Random random = new Random(seed * 7919L + 1);
      RandomDesk desk = new RandomDesk(random);
      List<String> weak = new ArrayList<>();
      List<String> strong = new ArrayList<>();
      for (String name : List.of("a", "b", "c")) {
        List.of(weak, strong, weak, new ArrayList<String>()).get(random.nextInt(4)).add(name);
      }
      if (weak.isEmpty() && strong.isEmpty()) {
        strong.add("b");
      }
      String[] atoms = {"a(1)", "a(2)", "b(1)", "c", "deadlock", "enabled(a(1))"};
      RandomTemporal formulas = new RandomTemporal(seed, atoms);
      boolean isLinear = seed % 3 > 0;
      String text =
          switch (seed % 3) {
            case 0 -> formulas.ctl(1 + seed % 7);
            case 1 -> formulas.ltl(1 + seed % 5);
            default ->
                LIVENESS
                    .get(random.nextInt(seed % 10 == 0 ? 7 : 5))
                    .formatted(atoms[random.nextInt(4)], atoms[random.nextInt(6)]);
          };
      TemporalFormula<String> read = TemporalFormula.parse(text);
      TemporalFormula<String> meaning = isLinear ? read.next().onAllRuns() : read;
      Formula formula = isLinear ? Formula.ltl(text) : Formula.ctl(text);
      ModelChecker fair = CHECKER.withWeakFairness(weak).withStrongFairness(strong);
      String what =
          "seed "
              + seed
              + ": "
              + text
              + ", weak "
              + weak
              + ", strong "
              + strong
              + " on "
              + desk.steps;
      List<CheckResult> results = desk.results(fair, formula);
      boolean holds = results.get(0).holds();
      assertThat(results).as(what).allMatch(result -> result.holds() == holds);
      changed += CHECKER.check(desk.lts(), formula).holds() == holds ? 0 : 1;
      // The naive evaluator is exponential in the formula.
      if (read.parts().stream().filter(part -> part.operator().isTemporal()).count() < 10) {
        NaiveTemporal naive =
            new NaiveTemporal(desk.stateCount, desk.steps).fairTo(labelsOf(weak), labelsOf(strong));
        assertThat(holds).as(what).isEqualTo(naive.holds(meaning, 0));
        assertThat(
                fair.withCoverage(Coverage.ALL_STATES)
                    .check(desk.lts(), formula)
                    .satisfyingStates())
            .as(what)
            .containsExactlyElementsOf(
                LongStream.range(0, desk.stateCount)
                    .filter(state -> naive.holds(meaning, (int) state))
                    .boxed()
                    .toList());
      }
      for (CheckResult result : isLinear && !holds ? results : List.<CheckResult>of()) {
        assertThat(result.explanation()).as(what).isNotInstanceOf(Explanation.Tree.class);
        if (result.explanation() instanceof Explanation.Lasso) {
          assertThat(result.explanationText()).as(what).contains("This run is fair");
        }
      }
      for (CheckResult result : results.subList(0, 2)) {
        if (result.explanation() instanceof Explanation.Lasso lasso
            && result.explanationText().contains("This run is fair")) {
          assertFair(desk, lasso, labelsOf(weak), labelsOf(strong), what);
          loops++;
        }
      }
    }
    assertThat(changed).isPositive();
    assertThat(loops).isGreaterThan(20);
  }

  private static void assertFair(
      RandomDesk desk,
      Explanation.Lasso lasso,
      List<String> weak,
      List<String> strong,
      String what) {
    long state = 0;
    for (TraceStep step : Iterables.concat(lasso.stem(), lasso.loop(), lasso.loop())) {
      assertThat(desk.steps)
          .as(what)
          .contains(new NaiveTemporal.Step((int) state, step.label(), (int) step.target().id()));
      state = step.target().id();
    }
    Set<String> taken = lasso.loop().stream().map(TraceStep::label).collect(toSet());
    for (String label : RandomDesk.LABELS) {
      Predicate<TraceStep> enables =
          step ->
              desk.steps.stream()
                  .anyMatch(
                      other -> other.from() == step.target().id() && other.label().equals(label));
      if ((weak.contains(label) && lasso.loop().stream().allMatch(enables))
          || (strong.contains(label) && lasso.loop().stream().anyMatch(enables))) {
        assertThat(taken).as(what).contains(label);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void thirtyLabelsCostNoAutomaton(Search search) {
    ProcessSpecification desk = RandomDesk.withClients(15);
    Formula served = Formula.ltl("forall c: Pos. val(c <= N) -> GF serve(c)");
    ModelChecker checker = searching(CHECKER, search);
    List<String> both = List.of("ask", "serve");
    CheckResult strong = checker.withStrongFairness(both).check(desk.stateGraph(), served);
    assertThat(strong.holds()).isTrue();
    assertThat(checker.withWeakFairness(both).check(desk.stateGraph(), served).holds()).isFalse();
    CheckResult busy =
        checker.withStrongFairness(both).check(desk.stateGraph(), Formula.ctl("AF deadlock"));
    assertThat(((Explanation.Lasso) busy.explanation()).loop()).hasSize(30);
  }

  /** The loop at the start is fair to every label that a search sees at first. */
  @ParameterizedTest
  @EnumSource(Search.class)
  void aLabelThatTurnsUpLateCounts(Search search) {
    ProcessSpecification ring =
        ProcessSpecification.parse(
            """
            act tick, done; leave: Nat;
            proc P(n: Nat) = tick . P((n + 1) mod 300) + (n == 250) -> leave(n) . done . delta;
            init P(0);
            """);
    ModelChecker checker = searching(CHECKER, search);
    Formula done = Formula.ltl("F done");
    assertThat(checker.withStrongFairness(List.of("leave")).check(ring.stateGraph(), done).holds())
        .isTrue();
    assertThat(checker.withWeakFairness(List.of("leave")).check(ring.stateGraph(), done).holds())
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aFairLoopIsFoundAmongEndlessLabels(Search search) {
    ProcessSpecification counter =
        ProcessSpecification.parse(
            """
            act up, down: Nat; done;
            proc P(n: Nat) = up(n) . P(n + 1) + (n > 0) -> down(n) . P(Int2Nat(n - 1));
            init P(0);
            """);
    ModelChecker checker = searching(CHECKER, search).withWeakFairness(List.of("up", "down"));
    assertThat(checker.check(counter.stateGraph(), Formula.ltl("F done")).holds()).isFalse();
  }

  @Test
  void aLoopThatProvesAFormulaIsSaidToBeUnfair() {
    Lts model = Lts.builder().addTransition(0, "idle", 0).addTransition(0, "x|go(1)", 0).build();
    CheckResult result =
        CHECKER.withWeakFairness(List.of("go")).check(model, Formula.ltl("F {x|go(_)}"));
    assertThat(result.holds()).isTrue();
    assertThat(result.explanationText()).contains("not fair: its loop never takes 'x|go(1)'");
  }

  @Test
  void warnsOnceOfAnUnknownNameAndOfVacuity() {
    List<Diagnostic> warnings = new ArrayList<>();
    CHECKER
        .withSettings(Settings.defaults().withWarnings(warnings::add))
        .withWeakFairness(List.of("serve", "aks"))
        .check(
            RandomDesk.withClients(2).stateGraph(),
            Formula.ltl("forall c: Pos. G (ask(c) && X G idle -> F ask(c))"));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0).toString()).contains("'aks'", "nearest names are: 'ask'");
    assertThat(warnings.get(1).toString()).contains("'ask(c) && X G idle'");
  }
}
