package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.lts.walk.Replay;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.process.Component;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessSpecification;

class StuckScenarioTest {
  private static final ModelChecker CHECKER = ModelChecker.using(Solvers.auto());

  private static final String OVEN =
      """
      act start, done, burn, beep; heat: Nat;
      proc Oven(runs: Nat) = start . burn . delta + start . Warm(0, runs);
           Warm(t, runs: Nat) = (t < 2) -> tau . Warm(t + 1, runs) <> heat(t) . done . Oven((runs + 1) mod 2);
      init Oven(0);
      """;

  private static CheckResult onOven(String formula, Search search) {
    return CHECKER
        .withSettings(Settings.defaults().withSearch(search))
        .check(ProcessSpecification.parse(OVEN).stateGraph(), Formula.parse(formula));
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void itSticksWhereTheFurthestRunDoes(Search search) {
    CheckResult result = onOven("<start . tau* . heat(2) . beep . done>true", search);
    assertThat(result.explanationText())
        .contains("The scenario sticks at 'beep', part 4 of 5.")
        .endsWith("Oven in Warm before 'done' waits to do done\nPossible there: done\n");
    assertThat(result.run().labels()).containsExactly("start", "tau", "tau", "heat(2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exists t: Nat. val(t > 2) && <start.tau*.heat(t).done>true ; 'heat(t)', part 3 of 4
          <start> exists t: Nat. <tau+><heat(t).heat(t)>true         ; 'heat(t)', part 4 of 4
          <true*.done.true*.beep.start>true                          ; 'beep', part 4 of 5
          <(start.burn).(((done)) || beep).start>((true) && true)    ; part 3 of 4
          <beep.start>true                                           ; 'beep', part 1 of 2
          """)
  void scenariosOfAllShapesAreTold(String formula, String place) {
    assertThat(onOven(formula, Search.AUTO).explanationText())
        .contains("sticks at")
        .contains(place);
  }

  @Test
  void aScenarioWhoseGoalAloneFailsDoesNotStick() {
    assertThat(onOven("<start.burn>[true*]<true>true", Search.AUTO).explanationText())
        .doesNotContain("sticks");
  }

  @Test
  void aLongestPrefixAndItsNextLabelsAreThoseOfAReplay() {
    Random random = new Random(28);
    int stuck = 0;
    for (int round = 0; round < 300; round++) {
      LtsBuilder builder = Lts.builder();
      for (int transition = 0; transition < 12; transition++) {
        builder.addTransition(random.nextInt(5), "act" + random.nextInt(3), random.nextInt(5));
      }
      Lts model = builder.build();
      List<String> labels = random.ints(6, 0, 3).mapToObj(number -> "act" + number).toList();
      Replay replay = Replay.of(WalkState.initial(model), Trace.of(labels), Settings.defaults());
      CheckResult result =
          CHECKER.check(model, Formula.parse("<" + String.join(".", labels) + ">true"));
      assertThat(result.holds()).isEqualTo(replay.isComplete());
      assertThat(result.run().labels()).isEqualTo(replay.run().labels());
      if (!result.holds()) {
        stuck++;
        String text = result.explanationText();
        assertThat(text).contains("part " + (replay.run().steps().size() + 1) + " of 6");
        List<String> possible =
            text.lines()
                .filter(line -> line.startsWith("Possible"))
                .flatMap(line -> Pattern.compile("act\\d").matcher(line).results())
                .map(MatchResult::group)
                .toList();
        assertThat(possible).containsExactlyInAnyOrderElementsOf(replay.possible());
      }
    }
    assertThat(stuck).isGreaterThan(100);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aStepOfACounterexampleSaysWhoMovedAndWhatChanged(Search search) {
    CheckResult result = onOven("[true*.heat(2)]false", search);
    TraceStep step = ((Explanation.Trace) result.explanation()).steps().get(1);
    Move move = result.moves(step).get(0);
    assertThat(move.before().name()).isEqualTo("Oven");
    assertThat(move.changes()).isEqualTo(Map.of("t", "1"));
    assertThat(result.components(step.target()))
        .extracting(Component::process)
        .containsExactly("Warm");
  }
}
