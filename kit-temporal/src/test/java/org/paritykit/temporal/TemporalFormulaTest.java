package org.paritykit.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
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
      F[2..] a && G[1:$] b      ; X X F a && X G b
      X[!] a && X[2!] b         ; X a && X X b
      F[1,2!] a | G[0 to 1] b   ; X (a || X a) || (b && X b)
      □◇a ⊕ ○Ⓧb̅ ⇒ ()c          ; (G F a xor X X !b) -> X c
      door.shut U a             ; "door.shut" U a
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
      X[1..] a    ; 1:2  ; X[3]
      a S b       ; 1:3  ; about the past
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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      E[a & b U c]          ; E ((a && b) U c)          ; read as (a & b) U c ; a & (b U c)
      A[a U b -> c]         ; A (a U (b -> c))          ; read as a U (b -> c) ; (a U b) -> c
      A[a | EX b W c & d]   ; A ((a || E X b) W (c && d)) ; (a | EX b) W (c & d) ; a | (EX b W c) & d
      AG E[a R b | c]       ; A G E (a R (b || c))      ; read as a R (b | c) ; (a R b) | c
      E[a U A[b & c U d]]   ; E (a U A ((b && c) U d))  ; read as (b & c) U d ; b & (c U d)
      E(a & b U c)          ; E (a && (b U c))          ; read as a & (b U c) ; (a & b) U c
      A[G a -> b U c]       ; A (G a -> (b U c))        ; read as G a -> (b U c) ; (G a -> b) U c
      E[a U b & c U d]      ; E ((a U b) && (c U d))    ; read as (a U b) & (c U d) ; a U (b & c U d)
      """)
  void saysHowItReadsAnUntilUnderAQuantifier(
      String text, String meaning, String reading, String other) {
    List<Diagnostic> warnings = new ArrayList<>();

    assertThat(read(text, warnings)).hasToString(meaning);
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).message()).contains(reading);
    assertThat(warnings.get(0).advice()).contains(other);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E[(a & b) U c]",
        "A[a & (b U c)]",
        "E[!a U AG b] & c",
        "A (G a -> b U c)",
        "G [a & b U c]"
      })
  void hasNoDoubtWhereThereIsOneReading(String text) {
    List<Diagnostic> warnings = new ArrayList<>();

    assertThat(read(text, warnings))
        .isEqualTo(TemporalFormula.parse(text.replace('[', '(').replace(']', ')')));
    assertThat(warnings).isEmpty();
  }

  private static TemporalFormula<String> read(String text, List<Diagnostic> warnings) {
    return TemporalFormula.read(
        WholeText.of("in", text), Settings.defaults().withWarnings(warnings::add));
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
