package org.paritykit.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.InputException;

class HoaTest {
  private static String file(String acceptance, String body) {
    return "HOA: v1 Start: 0 controllable-AP: 1 Alias: @same 0 & 1 | !0 & !1 AP: 2 \"a\" \"x\"\nAcceptance: "
        + acceptance
        + " --BODY--\n"
        + body
        + " --END--";
  }

  private static boolean isRealizable(String text) {
    return Specifications.CHECKED.synthesize(Specifications.read(text)).isRealizable();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      true  ; 0 t                            ; State: 0 [@same] 0
      false ; 0 t                            ; State: 0 [0] 0
      false ; 0 t                            ; State: 0 [t] 7
      true  ; 2 Inf(0) & Inf(1)              ; State: 0 [1] 0 {0} [!1] 0 {1}
      false ; 2 Inf(0) & Inf(1)              ; State: 0 [0] 0 {0} [!0] 0 {1}
      true  ; 3 Inf(0) | (Fin(1) & Inf(2))   ; State: 0 [1] 0 {0 1} [!1] 0 {1}
      false ; 3 Fin(0) & (Inf(1) | Fin(2))   ; State: 0 [1] 0 {0 1} [!1] 0 {2}
      true  ; 3 Fin(2) & (Inf(1) | Fin(0))   ; State: 0 [0 & 1] 0 {0 1} [!0] 0 [0 & !1] 0 {2}
      true  ; 1 Fin(!0)                      ; State: 0 0 0 0 {0} 0 {0}
      false ; 1 Fin(!0)                      ; State: 0 0 0 {0} 0 0 {0}
      true  ; 1 Inf(0)                       ; State: [@same] 0 "start" 1 State: 1 {0} [t] 0
      """)
  void decides(boolean expected, String acceptance, String body) {
    assertThat(isRealizable(file(acceptance, body))).isEqualTo(expected);
  }

  @Test
  void takesThousandsOfColours() {
    int count = 3_000;
    StringBuilder acceptance = new StringBuilder(count + " ");
    StringBuilder body = new StringBuilder();
    for (int colour = count - 1; colour > 0; colour--) {
      acceptance.append(colour % 2 == 0 ? "Inf(" + colour + ") | (" : "Fin(" + colour + ") & (");
      body.append(
          "State: "
              + colour
              + " {"
              + colour
              + "} [1] "
              + (colour - 1)
              + " [!1] "
              + Math.min(count - 1, colour + 1)
              + "\n");
    }
    String condition = acceptance + "Inf(0)" + ")".repeat(count - 1);

    assertThat(isRealizable(file(condition, body + "State: 0 [t] 1"))).isTrue();
    assertThat(
            isRealizable(
                file(
                    condition,
                    body.toString().replace("[1]", "[0]").replace("[!1]", "[!0]")
                        + "State: 0 [t] 1")))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      State: 0 [0] 0 [1] 1 ; 3:16: the automaton is not deterministic
      State: 0 [t] 0 & 1   ; 3:16: the automaton is not deterministic: it is alternating
      State: 0 [2] 0       ; 3:11: this is too high
      State: 0 [@other] 0  ; 3:11: expected a proposition or a known alias
      State: 0 [t] 0 {1}   ; 3:17: this is too high
      State: 0 0 0         ; 3:1: edges without labels
      State: 0 State: 0    ; 3:10: this state is listed twice
      """)
  void saysWhereAndWhy(String body, String error) {
    assertThatThrownBy(() -> Specifications.read(file("1 Inf(0)", body)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in:" + error);
  }

  @Test
  void needsToKnowItsOutputs() {
    assertThatThrownBy(() -> Specifications.read(file("0 t", "").replace("controllable-AP: 1", "")))
        .hasMessageContaining("which propositions are outputs");
  }
}
