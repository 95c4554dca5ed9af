package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.Proofs.CHECKER;
import static org.paritykit.mucalc.Proofs.check;
import static org.paritykit.mucalc.Proofs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.lts.SuccessorFunction;

class ModelCheckerTest {
  private static final Formula NO_DEADLOCK = Formula.parse("[true*]<true>true");

  /** Counts up without end, and rings at multiples of 50. */
  private static final SuccessorFunction<Long> COUNTER =
      (count, out) -> {
        out.accept("up", count + 1);
        out.accept("reset", 0L);
        if (count > 0 && count % 50 == 0) {
          out.accept("ring", -count);
        }
      };

  @Test
  void tauStandsForTheModelsOwnHiddenLabel() {
    Lts cadp = model("0 put 1", "1 i 2", "2 get 0").withHidden("i");
    Lts outside = cadp.hide(Set.of("put"), Settings.defaults());
    Formula twoHiddenSteps = Formula.parse("<tau . tau . get>true");
    assertThat(CHECKER.check(cadp, twoHiddenSteps).holds()).isFalse();
    assertThat(CHECKER.check(outside, twoHiddenSteps).holds()).isTrue();
    assertThat(CHECKER.withHidden("tau").check(outside, twoHiddenSteps).holds()).isFalse();
  }

  @Test
  void aFixpointCannotHaveTwoParametersOfOneName() {
    assertThatThrownBy(() -> check(model("0 a 0"), "nu X(n: Nat = 0, n: Nat = 1). val(n == 0)"))
        .hasMessageContaining("'n' is declared twice");
  }

  @Test
  void anInfiniteModelIsExploredAsFarAsTheVerdictNeeds() {
    StateSpaceResult<Long> result = CHECKER.check(0L, COUNTER, Formula.parse("[up*.ring]false"));
    assertThat(result.holds()).isFalse();
    Explanation.Trace trace = (Explanation.Trace) result.explanation();
    assertThat(trace.steps()).hasSize(51);
    assertThat(result.state(trace.steps().get(50).target().id())).isEqualTo(-50L);
    assertThat(trace.text()).contains("(-50)");

    Formula ringsForEver = Formula.parse("nu X. <up*>(<ring>true && <reset>X)");
    StateSpaceResult<Long> looping = CHECKER.check(0L, COUNTER, ringsForEver);
    assertThat(looping.holds()).isTrue();
    assertThat(looping.explanation()).isInstanceOf(Explanation.Lasso.class);
  }

  @Test
  void anInfiniteModelThatMustBeSeenWholeHitsALimit() {
    ModelChecker bounded = CHECKER.withSettings(Settings.defaults().withLimit(Limit.NODES, 1000));
    assertThatThrownBy(() -> bounded.check(0L, COUNTER, NO_DEADLOCK))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void anInterruptedCheckStops() {
    SuccessorFunction<Long> interrupting =
        (count, out) -> {
          if (count == 5000) {
            Thread.currentThread().interrupt();
          }
          out.accept("up", count + 1);
        };
    assertThatThrownBy(() -> CHECKER.check(0L, interrupting, NO_DEADLOCK))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void satisfyingStatesIncludeUnreachableAndUntouchedOnes() {
    ModelChecker all = CHECKER.withCoverage(Coverage.ALL_STATES);
    Lts sparse = Proofs.read("des (0,2,2000000000)\n(0,a,2)\n(1999999999,a,0)\n");
    assertThat(all.check(sparse, Formula.parse("<a>true")).satisfyingStates())
        .containsExactly(0L, 1_999_999_999L);
    assertThat(all.check(sparse, Formula.parse("[a]false")).satisfyingStates().limit(3))
        .containsExactly(1L, 2L, 3L);
    assertThatThrownBy(() -> check(sparse, "true").satisfyingStates())
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anInvariantTakesOneNamedNodeForEachState() {
    Lts model = model("0 a 1", "1 a 2", "2 b 0");
    Game game =
        CHECKER.withCoverage(Coverage.WHOLE_GAME).check(model, NO_DEADLOCK).solution().game();
    assertThat(game.nodeCount()).isEqualTo(3);
    assertThat(game.name(2)).contains("2: [true*]<true>true");
  }

  @Test
  void aStateWithManyLabelsGivesOneEdgeForEachTarget() {
    LtsBuilder star = Lts.builder();
    for (int label = 0; label < 50_000; label++) {
      star.addTransition(0, "a" + label, 0);
    }
    CheckResult result = CHECKER.check(star.build(), NO_DEADLOCK);
    assertThat(result.solution().game().edgeCount()).isEqualTo(1);
    assertThat(result.explanation().text()).contains("more cases").hasSizeLessThan(2000);
  }

  @Test
  void aNearViolationBuildsLittleOfALargeModel() {
    Lts model = Lts.read(Corpus.path("large/swp4.aut.xz"));
    CheckResult result = check(model, "[true*.s4(d1)]false");
    assertThat(result.holds()).isFalse();
    assertThat(result.nodeCount()).isLessThan(model.stateCount() / 10);
  }

  @Test
  void verificationCatchesAWrongSolver() {
    Solver wrong =
        (game, settings) -> {
          Solution.Builder claim = Solution.builder(game);
          for (int node = 0; node < game.nodeCount(); node++) {
            claim.winner(node, Player.EVEN);
          }
          return claim.build();
        };
    ModelChecker checker = ModelChecker.using(wrong).withVerification();
    assertThatThrownBy(() -> checker.check(model("0 a 0"), Formula.parse("mu X. [a]X")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("verifier");
  }

  @Test
  void severalFormulasComeInOrderAndARefusalStopsNoOther() {
    Thread caller = Thread.currentThread();
    List<String> warnings = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withThreads(3)
            .withLimit(Limit.NODES, 2)
            .withWarnings(
                warning -> warnings.add(caller.equals(Thread.currentThread()) + " " + warning));
    List<Formula> formulas =
        List.of(Formula.parse("[early]false"), NO_DEADLOCK, Formula.parse("<late>true"));

    List<Outcome> outcomes =
        CHECKER.withSettings(settings).checkAll(model("0 a 1", "1 a 2", "2 a 0"), formulas);

    assertThat(outcomes).map(Outcome::formula).isEqualTo(formulas);
    assertThat(((Outcome.Answered) outcomes.get(0)).result().holds()).isTrue();
    assertThat(((Outcome.Failed) outcomes.get(1)).cause()).isInstanceOf(LimitException.class);
    assertThat(((Outcome.Answered) outcomes.get(2)).result().holds()).isFalse();
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("true"));
    assertThat(warnings.get(0)).contains("early");
  }
}
