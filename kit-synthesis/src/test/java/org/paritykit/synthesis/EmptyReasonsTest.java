package org.paritykit.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.synthesis.contract.ConstantInputs;
import org.paritykit.temporal.TemporalFormula;

class EmptyReasonsTest {
  /** Returns how the warning ends, or "none". */
  private static String reasonOf(ReactiveSpecification specification) {
    List<Diagnostic> warnings = new ArrayList<>();
    SynthesisResult result =
        Specifications.CHECKED
            .withSettings(Settings.defaults().withWarnings(warnings::add))
            .synthesize(specification);
    assertThat(result.isRealizable()).isTrue();
    assertThat(warnings).hasSizeLessThan(2);
    return warnings.isEmpty() ? "none" : warnings.get(0).message().replaceAll(".*they ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      FG a && GF !a -> G (x <-> X a)      ; never hold
      G a -> F !a -> G (x <-> X a)        ; never hold
      !(G a && X !a) || false             ; never hold
      GF x && (G a && F !a -> F a)        ; never hold
      GF (a && x) -> G (x <-> X a)        ; can be broken by the controller
      GF a -> GF (a && x)                 ; none
      G (x -> F a) -> GF x                ; none
      x -> X x                            ; none
      """)
  void ofAFormula(String formula, String reason) {
    assertThat(reasonOf(ReactiveSpecification.ltl(formula, List.of("a"), List.of("x"))))
        .isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Mealy        # INITIALLY { a } REQUIRE { !a } GUARANTEE { false }  # never hold
      Mealy,Strict # REQUIRE { a } ASSUME { F !a } GUARANTEE { false }   # never hold
      Mealy        # ASSUME { G F x } GUARANTEE { G a }                  # can be broken by the controller
      Mealy        # PRESET { G x } ASSUME { G F x } GUARANTEE { F x }   # none
      Mealy        # REQUIRE { a } ASSERT { a && x }                     # none
      """)
  void ofTlsf(String semantics, String sections, String reason) {
    String file =
        "INFO { SEMANTICS: %s } MAIN { INPUTS { a } OUTPUTS { x } %s }"
            .formatted(semantics, sections);

    assertThat(reasonOf(Specifications.read(file))).isEqualTo(reason);
  }

  @Test
  void whatConstantInputsSatisfyNoControllerCanBreak() {
    int satisfied = 0;
    for (int seed = 0; seed < 300; seed++) {
      String formula = new RandomTemporal(seed, "a", "b", "x").ltl(2 + seed % 9);
      if (ConstantInputs.satisfy(TemporalFormula.parse(formula), Set.of("x"))) {
        satisfied++;
        assertThat(Specifications.decide("!(" + formula + ")", "a", "b").isRealizable())
            .as(formula)
            .isFalse();
      }
    }
    assertThat(satisfied).isBetween(50, 280);
  }
}
