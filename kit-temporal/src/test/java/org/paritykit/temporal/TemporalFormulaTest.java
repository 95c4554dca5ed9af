package org.paritykit.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.temporal.automaton.BuchiAutomaton;

class TemporalFormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      a -> b <-> c -> d         ; a -> (b <-> (c -> d))
      a xor b ^ c || d && e U f ; (a xor b) xor (c || (d && (e U f)))
      a U b W c V d M e         ; a U (b W (c R (d M e)))
      !a U G b & X c            ; (!a U G b) && X c
      []<>a => <>[]~b           ; G F a -> F G !b
      GF a | AG EF(b) | 0       ; G F a || A G E F b || false
      A[a U E[b W 1]]           ; A (a U E (b W true))
      A[] a /\\ E<> b           ; A G a && E F b
      X[2] a && F[1..2] b       ; X X a && X (b || X b)
      G[0:1] a % comment        ; a && X a
      send(f(1), ")") U {a | b} ; "send(f(1), \\")\\")" U "{a | b}"
      Go && "G" && 'a.*' && x'  ; "Go" && "G" && "'a.*'" && "x'"
      """)
  void reads(String text, String printed) {
    assertThat(TemporalFormula.parse(text))
        .hasToString(printed)
        .isEqualTo(TemporalFormula.parse(printed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      G (a -> F b ; 1:12 ; is still open
      a and b     ; 1:3  ; is written '&&'
      G F         ; 1:4  ; goes in quotes
      a && U      ; 1:6  ; a formula on each side
      <a>true     ; 1:1  ; mu-calculus
      F "a        ; 1:3  ; on the same line
      F a(1       ; 1:4  ; is not closed
      F[3..1] a   ; 1:2  ; F[1..3]
      ``          ; 1:1  ; is empty
      """)
  void saysWhereAndHowToMend(String text, String place, String mend) {
    assertThatThrownBy(() -> TemporalFormula.parse(text))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.diagnostic().toString())
                    .startsWith("<formula>:" + place + ":")
                    .contains(mend));
  }

  @Test
  void isBuiltOverAnyAtoms() {
    TemporalFormula<Integer> built =
        TemporalFormula.atom(1)
            .implies(TemporalFormula.atom(2).until(TemporalFormula.atom(1)))
            .always();

    assertThat(built.atoms()).containsExactly(1, 2);
    assertThat(built.map(number -> "p" + number))
        .isEqualTo(TemporalFormula.parse("G (p1 -> p2 U p1)"))
        .isNotEqualTo(TemporalFormula.parse("G (p1 -> p1 U p2)"));
    assertThat(
            List.of(
                built.isLinear(),
                built.isStateFormula(),
                built.onAllRuns().isLinear(),
                built.onAllRuns().isStateFormula()))
        .containsExactly(true, false, false, true);
  }

  @Test
  void deepFormulasNeedNoStackOfTheCaller() {
    TemporalFormula<String> deep = TemporalFormula.parse("X ".repeat(9_000) + "a");

    assertThat(TemporalFormula.parse(deep.toString())).isEqualTo(deep);
    assertThat(BuchiAutomaton.of(deep).stateCount()).isEqualTo(9_002);
    assertThatThrownBy(() -> TemporalFormula.parse("(".repeat(20_000)))
        .isInstanceOf(LimitException.class);
  }
}
