package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.Proofs.CHECKER;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.play.Position;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

class PlayTest {
  private static final int CASES = Integer.getInteger("paritykit.cases", 300);

  private static final Lts LIFT =
      Lts.builder()
          .addTransition(0, "call", 1)
          .addTransition(1, "close", 2)
          .addTransition(2, "reopen", 1)
          .addTransition(2, "move", 0)
          .build();

  private static ModelChecker by(Search search) {
    return CHECKER.withSettings(Settings.defaults().withSearch(search));
  }

  private static List<String> moves(Position position) {
    return position.next().stream().map(Position::move).toList();
  }

  /** Plays to the end, with random moves for the doubter. */
  static Position played(Position start, Random random) {
    Position position = start;
    while (position.ending().isEmpty()) {
      assertThat(position.sentence()).startsWith("The proof claims");
      assertThat(position.isDoubtersTurn() || moves(position).size() == 1).isTrue();
      position = position.next().get(random.nextInt(position.next().size()));
      position.step().ifPresent(step -> assertThat(step.source().steps()).contains(step));
    }
    assertThat(position.sentence()).startsWith("You have lost");
    assertThat(position.isDoubtersTurn() || position.repeated().isPresent()).isTrue();
    assertLoopIsWon(position);
    assertThat(position.run().end()).isEqualTo(position.state());
    return position;
  }

  /** A greatest fixpoint holds on a loop that unfolds it outermost, and a least one fails. */
  private static void assertLoopIsWon(Position end) {
    String sentence = end.sentence();
    if (sentence.matches(".*On this loop, \\(?(mu|nu) .*")) {
      assertThat(sentence.endsWith("and does."))
          .as(sentence)
          .isEqualTo(sentence.matches(".*On this loop, \\(?nu .*"));
    }
  }

  @Test
  void theProofRepliesUntilTheDoubterGoesRound() {
    Position start = CHECKER.check(LIFT, Formula.parse("[call] mu X. [!move]X")).play();
    assertThat(moves(start)).containsExactly("take call, to the claim that mu X. [!move]X fails");
    Position end = played(start, new Random(0));
    assertThat(end.run().labels()).containsExactly("call", "close", "reopen");
    assertThat(end.run().loopStart()).hasValue(1);
    assertThat(end.sentence())
        .endsWith("mu X. [!move]X fails: it must come to an end, and never does.");
  }

  @Test
  void theDoubterPicksAValue() {
    StateGraph dial =
        ProcessSpecification.parse(
                "act set: Nat; proc D = sum n: Nat. (n < 3) -> set(n) . D; init D;")
            .stateGraph();
    Position start =
        CHECKER.check(dial, Formula.parse("forall n: Nat. val(n < 2) => <set(n)>true")).play();
    assertThat(start.isDoubtersTurn()).isTrue();
    assertThat(moves(start))
        .containsExactlyInAnyOrder(
            "go to the claim that <set(n)>true holds with n = 0",
            "go to the claim that <set(n)>true holds with n = 1");
    assertThat(played(start, new Random(0)).sentence())
        .contains("that step shows that <set(n)>true holds");
  }

  @Test
  void theDoubterOfAnLtlFormulaTakesAnyTransitionAndNothingElse() {
    Position position = CHECKER.check(LIFT, Formula.ltl("G (call -> F close) && G F close")).play();
    for (String label : List.of("call", "close")) {
      assertThat(moves(position)).containsExactly("take " + label);
      position = position.next().get(0);
    }
    assertThat(moves(position)).containsExactly("take reopen", "take move");
    assertThat(played(position, new Random(0)).sentence()).contains("On that run");
  }

  @Test
  void aDoubterWhoLoopsUnfairlyIsToldSo() {
    Position position =
        CHECKER.withStrongFairness(List.of("move")).check(LIFT, Formula.ltl("G F move")).play();
    while (position.ending().isEmpty()) {
      assertThat(moves(position)).allMatch(move -> move.startsWith("take "));
      position = position.next().get(0);
    }
    assertThat(position.sentence()).endsWith("since it is unfair to move.");
  }

  @Test
  void theDoubterOfAFairCounterexampleAsksForFairness() {
    Position position =
        CHECKER.withStrongFairness(List.of("move")).check(LIFT, Formula.ltl("F G !call")).play();
    List<String> offered = new ArrayList<>();
    while (position.ending().isEmpty()) {
      offered.addAll(moves(position));
      position = Iterables.getLast(position.next());
    }
    assertThat(offered).contains("ask that the run be fair to move");
  }

  @Test
  void randomDoubtersLoseOnStateSpaces() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      Lts model = ProofPropertiesTest.model(random, 1 + random.nextInt(30));
      Formula formula = Formula.parse(ProofPropertiesTest.formula(random, 5, 0));
      for (CheckResult result :
          List.of(
              CHECKER.check(model, formula),
              by(Search.DEPTH_FIRST).check(0, ProofPropertiesTest.successors(model), formula))) {
        for (int round = 0; round < 5; round++) {
          played(result.play(), random);
        }
      }
    }
  }

  @Test
  void randomDoubtersOfTemporalFormulasLose() {
    ModelChecker fair =
        CHECKER.withWeakFairness(List.of("a")).withStrongFairness(List.of("b", "c"));
    List<Formula> formulas =
        List.of(
            Formula.ltl("G (a -> F (b || c))"),
            Formula.ltl("(G F a && G F b) -> G F (c || a)"),
            Formula.ltl("(G F enabled(a) -> G F a) -> (F G b || G F !b)"),
            Formula.ltl("F deadlock || (!c U X b)"),
            Formula.ctl("AG (a -> EF b) || AF c"),
            Formula.ctl("AG E (G F a || F G b) || A (F G EX c)"),
            Formula.ctl("E (G F a && G F b)"));
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      Lts model = ProofPropertiesTest.model(random, 1 + random.nextInt(8));
      for (ModelChecker checker : List.of(CHECKER, fair)) {
        CheckResult result = checker.check(model, formulas.get(seed % formulas.size()));
        for (int round = 0; round < 5; round++) {
          played(result.play(), random);
        }
        assertThat(result.run().steps()).allMatch(step -> step.source().steps().contains(step));
      }
    }
  }

  @Test
  void aProofOnSetsRepliesThoughItIsTooLargeToList() {
    String text =
        "act on, off: Nat; proc Lamp(n: Nat) = on(n) . off(n) . Lamp(n); init "
            + String.join(" || ", IntStream.range(0, 20).mapToObj(n -> "Lamp(" + n + ")").toList());
    StateGraph lamps =
        ProcessSpecification.parse(text.replace("init ", "init allow({on, off}, ") + ");")
            .stateGraph();
    CheckResult result =
        by(Search.SYMBOLIC).check(lamps, Formula.parse("[true*.on(3)]<true*.off(3).off(7)>true"));
    assertThat(result.explanationText()).contains("too large to list");
    Position position = result.play();
    position =
        position.next().stream()
            .filter(next -> next.move().startsWith("take on(3), to"))
            .findFirst()
            .orElseThrow();
    assertThat(played(position, new Random(0)).run().labels())
        .containsExactly("on(3)", "on(7)", "off(3)", "off(7)");
  }
}
