package org.paritykit.temporal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.temporal.automaton.BuchiAutomaton;

class BuchiAutomatonTest {
  @Test
  void acceptsTheWordsOnWhichTheFormulaHolds() {
    Random random = new Random(1);
    for (int seed = 0; seed < Integer.getInteger("seeds", 1_500); seed++) {
      TemporalFormula<String> formula =
          TemporalFormula.parse(new RandomTemporal(seed, "a", "b", "c").ltl(1 + seed % 9));
      BuchiAutomaton<String> automaton = BuchiAutomaton.of(formula);
      for (int round = 0; round < 25; round++) {
        Lasso word = Lasso.random(random, formula.atoms());

        assertThat(automaton.accepts(word.stem(), word.loop()))
            .as("%s on %s", formula, word)
            .isEqualTo(word.satisfies(formula));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      G (a -> F b)                                    ; 2 ; 1
      GF a && GF b && GF c && GF d && GF e            ; 1 ; 5
      !(GF a && GF b && GF c && GF d -> G (p -> F q)) ; 2 ; 4
      a W b                                           ; 2 ; 0
      F a && G !a                                     ; 1 ; 0
      """)
  void isSmall(String formula, int states, int sets) {
    BuchiAutomaton<String> automaton = BuchiAutomaton.of(TemporalFormula.parse(formula));

    assertThat(List.of(automaton.stateCount(), automaton.acceptanceSetCount()))
        .containsExactly(states, sets);
    assertThat(automaton.isEmpty()).isEqualTo(formula.startsWith("F a"));
  }

  @Test
  void fiveStrongFairnessAssumptionsTakeOneGuess() {
    String fair =
        IntStream.range(0, 5)
            .mapToObj(n -> "(GF e" + n + " -> GF t" + n + ")")
            .collect(joining(" && "));

    assertThat(BuchiAutomaton.of(TemporalFormula.parse(fair + " && F (p && G !q)")).stateCount())
        .isLessThanOrEqualTo(2 + 32);
  }

  @Test
  void writesHoa() {
    assertThat(BuchiAutomaton.of(TemporalFormula.parse("a U \"b \\\"1\\\"\"")).toHoa())
        .isEqualTo(
            """
        HOA: v1
        name: "a U \\"b \\\\\\"1\\\\\\"\\""
        States: 2
        Start: 0
        AP: 2 "a" "b \\"1\\""
        acc-name: Buchi
        Acceptance: 1 Inf(0)
        properties: trans-labels explicit-labels trans-acc
        --BODY--
        State: 0
        [1] 1
        [0 & !1] 0
        State: 1
        [t] 1 {0}
        --END--
        """);
  }

  @Test
  void anAutomatonThatExplodesMeetsALimit() {
    TemporalFormula<String> memory = TemporalFormula.parse("G (a <-> X[30] b)");

    assertThatThrownBy(
            () ->
                BuchiAutomaton.of(
                    memory, Settings.defaults().withLimit(Limit.AUTOMATON_SIZE, 5_000)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("automaton");
  }
}
