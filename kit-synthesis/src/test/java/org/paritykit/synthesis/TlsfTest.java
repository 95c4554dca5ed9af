package org.paritykit.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.temporal.TemporalFormula;

class TlsfTest {
  private static String file(String semantics, String definitions, String sections) {
    return "INFO { SEMANTICS: "
        + semantics
        + " }\nGLOBAL { PARAMETERS { n = 3; } DEFINITIONS { "
        + definitions
        + " } }\nMAIN { INPUTS { a; b; r[n]; } OUTPUTS { x; Go }\n"
        + sections
        + " }";
  }

  private static TemporalFormula<String> formulaOf(String text) {
    return Specifications.read(text).formula().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      a -> b U x && Go                        # (a -> b) U (x && "Go")
      a U b W x R a R b                       # ((a U (b W x)) R a) R b
      NOT a AND b OR X x IMPLIES a EQUIV b    # ((!a && b) || X x) -> (a <-> b)
      &&[0 < i < n] !r[i] U x                 # (!r_1 && !r_2) U x
      ||[0 <= i < 2, i <= j <= 1] r[i + j]    # r_0 || r_1 || r_2
      X[2] a && F[1:2] b && G[0:1] x          # X X a && X (b || X b) && (x && X x)
      r[SIZEOF r - 1] && r[7 / 2 * 2 - 1]     # r_2 && r_0
      &&[i IN {4, 2 .. 0} (-) {4}] r[i]       # r_2 && r_0
      r[|{1, 2} (+) {2}|] && r[MIN {2, 1}]    # r_2 && r_1
      r[+[0 <= i < 2] i] /* a /* nested */ */ # r_1
      later(a, 2) && left(a U b) && left(x)   # X X a && a && x
      r == BUSY                               # r_0 && !r_2
      """)
  void worksOut(String expression, String formula) {
    String definitions =
        "enum mode = IDLE: 000 BUSY: 1*0; later(f, k) = otherwise : X later(f, k - 1)  k == 0 : f; left(f) = f ~ p U _ : p  otherwise : f;";

    assertThat(formulaOf(file("Mealy", definitions, "GUARANTEE { " + expression + " }")))
        .hasToString(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      true && a        # _ && q      # a
      a || false       # _ || q      # false
      !true            # !q          # true
      false -> true    # q -> _      # false
      (a && b) && Go   # _ && q && _ # b
      a && b && Go     # q && _      # a && b
      X (true && a)    # X q         # a
      1 != 2           # !q          # x
      true && true     # true        # x
      """)
  void aPatternSeesAFormulaAsItIsWritten(String argument, String pattern, String result) {
    String definition = "pick(f) = f ~ " + pattern + " : q  otherwise : x;";

    assertThat(formulaOf(file("Mealy", definition, "GUARANTEE { pick(" + argument + ") }")))
        .hasToString(result);
  }

  @Test
  void aGuardWorksOutTheConstantsOfItsArgument() {
    String definition = "when(c, f) = c : f  otherwise : x;";

    assertThat(formulaOf(file("Mealy", definition, "GUARANTEE { when(n > 2 && !false, a) }")))
        .hasToString("a");
  }

  @Test
  void anEntryOfInfoMayEndInASemicolon() {
    String semantics = "Moore,Strict; TITLE: \"a; b\"; TAGS: ; TARGET: Moore;";

    assertThat(Specifications.read(file(semantics, "", "")).isMoore()).isTrue();
  }

  @Test
  void theStrictReadingKeepsAssertionsWhileRequirementsHold() {
    String sections =
        "INITIALLY { a } PRESET { x } REQUIRE { b } ASSERT { Go } ASSUME { F a } GUARANTEE { F x }";

    assertThat(formulaOf(file("Mealy", "", sections)))
        .hasToString("a -> (x && ((G b && F a) -> (G \"Go\" && F x)))");
    assertThat(formulaOf(file("Mealy,Strict", "", sections)))
        .hasToString("a -> (x && (\"Go\" W !b) && ((G b && F a) -> F x))");
  }

  @Test
  void theSemanticsDecidesWhoMovesFirst() {
    List<Diagnostic> warnings = new ArrayList<>();
    ReactiveSpecification moore =
        ReactiveSpecification.read(
            Input.ofText("in", file("Moore TARGET: Mealy", "", "ASSERT { a <-> x }")),
            Map.of("n", 1),
            Settings.defaults().withWarnings(warnings::add));

    assertThat(Specifications.CHECKED.synthesize(moore).explanation())
        .contains("line 4: G (a <-> x)");
    assertThat(moore.inputs()).containsExactly("a", "b", "r_0");
    assertThat(warnings).singleElement().asString().contains("for Moore");
  }

  @Test
  void aBusOfAnEnumerationHasOneOfItsValues() {
    assertThat(
            formulaOf(
                file("Mealy", "enum e = P: 01 Q: 10;", "OUTPUTS { e m } GUARANTEE { m != P }")))
        .hasToString("G ((!m_0 && m_1) || (m_0 && !m_1)) && !(!m_0 && m_1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      Mealy,Finite # ASSERT { a }           # 1:8: the semantics 'Finite'
      Mealy        # ASSERT { X[!] a }      # 4:10: this operator belongs to TLSF on finite traces
      Mealy        # OUTPUTS { a }          # 4:11: 'a' is declared twice
      Mealy        # OUTPUTS { r_0 }        # 4:11: two signals are called 'r_0'
      Mealy        # OUTPUTS { G }          # 4:11: 'G' is a word of TLSF
      Mealy        # ASSERT { GF a }        # 4:13: expected ';' or '}'
      Mealy        # ASSERT { c }           # 4:10: 'c' is neither an input nor an output
      Mealy        # ASSERT { r[3] }        # 4:10: the bus 'r' has no signal 3
      Mealy        # ASSERT { r }           # 4:10: this is a bus
      Mealy        # ASSERT { r[1 / 0] }    # 4:12: this number is too large, or is divided by 0
      Mealy        # ASSERT { a == b }      # 4:10: this compares
      Mealy        # ASSERT { Y a }         # 4:10: operators about the past
      Mealy        # ASSERT { f(1) }        # 4:10: no case of 'f'
      """)
  void saysWhereAndWhy(String semantics, String sections, String error) {
    assertThatThrownBy(() -> Specifications.read(file(semantics, "f(k) = k == 0 : a;", sections)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in:" + error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"endless(1)", "twice(a, 60)", "&&[0 <= i < 4000000000] a", "X[4000000000] a"})
  void aRunawayMeetsALimit(String expression) {
    String definitions =
        "endless(k) = endless(k + 1); twice(f, k) = k == 0 : f  otherwise : twice(f U f, k - 1);";

    assertThatThrownBy(
            () -> Specifications.read(file("Mealy", definitions, "ASSERT { " + expression + " }")))
        .isInstanceOf(LimitException.class);
  }
}
