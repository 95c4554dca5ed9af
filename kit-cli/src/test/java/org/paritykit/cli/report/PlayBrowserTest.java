package org.paritykit.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ENTER;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.synthesis.show.PlaySection;

class PlayBrowserTest extends InBrowser {
  private static final String CURRENT = "#steps [aria-current=true]";
  private static final String CROSSING = "G (car -> X green) && GF blink && G (walker -> X !green)";

  /** Takes a step with just some outputs on. */
  private static void step(String... outputs) {
    browser.run(
        """
        for (const label of document.querySelectorAll('#detail label')) {
          if (label.control.checked !== ' %s '.includes(` ${label.textContent.trim()} `)) {
            label.control.click();
          }
        }"""
            .formatted(String.join(" ", outputs)));
    browser.find("#take-step").click();
  }

  @Test
  void showsTheSpecificationWithItsConflict() {
    open("synthesize -e '" + CROSSING + "' --inputs car,walker");

    assertThat(browser.texts("#formula")).containsExactly(CROSSING);
    assertThat(browser.texts("mark")).containsExactly("car -> X green", "walker -> X !green");
    assertThat(browser.find("#conflict").getText().lines())
        .containsExactly(
            "No controller keeps these 2 guarantees together, though one keeps any fewer:",
            "G (car -> X green)",
            "G (walker -> X !green)");
  }

  @Test
  void thePlayEndsAtTheStepThatBreaksAGuarantee() {
    open("synthesize -e '" + CROSSING + "' --inputs car,walker");
    step("blink");
    step("green");

    assertThat(browser.texts("#outcome b, #outcome code, mark"))
        .containsExactly(
            "walker -> X !green",
            "You have lost. Step 2 breaks this guarantee:",
            "G (walker -> X !green)");
    assertThat(browser.find("#take-step").isEnabled()).isFalse();
    browser.press(ARROW_LEFT);
    step();
    assertThat(browser.texts("#outcome code")).containsExactly("G (car -> X green)");
    assertThat(browser.texts("#steps li")).hasSize(3);
  }

  @Test
  void theKeysAndButtonsPlayUndoRedoAndReset() {
    open("synthesize -e 'G (lamp <-> (left && !right))' --inputs left,right");
    assertThat(browser.texts("#answer .signal")).containsExactly("lamp = 0");
    browser.press("1");
    assertThat(browser.texts("#answer .signal.on")).containsExactly("lamp = 1");
    browser.press(ENTER, "2", ENTER);
    assertThat(browser.texts("#steps .signal")).containsExactly("left", "lamp", "left", "right");
    assertThat(browser.texts("#controls button:not([hidden])"))
        .containsExactly("Reset", "Undo", "Redo");

    browser.find("#previous").click();
    assertThat(browser.texts(CURRENT + " .number")).containsExactly("1. ");
    browser.find("#first").click();
    assertThat(browser.texts(CURRENT)).containsExactly("Start");
    browser.press(ARROW_RIGHT, ARROW_RIGHT, "u");
    assertThat(browser.texts(CURRENT + " .number")).containsExactly("1. ");
    browser.press("r", "r");
    assertThat(browser.texts("#steps li")).hasSize(4);
  }

  @Test
  void aPlayGoesOnAfterALookAtAnotherResult() throws IOException {
    open(
        "synthesize" + file("a.ltl", "G (x <-> a)") + file("b.ltl", "G (x <-> !a)") + "--inputs a");
    step("a");
    step("a");
    browser.press(ARROW_LEFT);
    browser.find("#results-list button:last-child").click();
    assertThat(browser.texts("#steps li")).containsExactly("Start");
    browser.find("#results-list button").click();
    assertThat(browser.texts("#steps li")).hasSize(3);
    assertThat(browser.texts(CURRENT + " .number")).containsExactly("1. ");
    assertThat(browser.texts("#answer .signal")).containsExactly("x = 1");
  }

  @Test
  void aCheckKeepsItsStepAndItsZoomThroughAnotherResultAndAnotherWindow() throws IOException {
    String model = file("m.aut", "des (0,3,4)\n(0,a,1)\n(1,b,2)\n(2,c,3)\n");
    open("check" + model + "-e '[true*]<true>true' -e '<a>true'");
    browser.press(ARROW_RIGHT, ARROW_RIGHT, "-", "-");
    String view =
        "const svg = document.querySelector('#graph'), {width, height} = svg.getBoundingClientRect(), t = d3.zoomTransform(svg);"
            + " return [100 * t.k, ...t.invert([width / 2, height / 2])].map(Math.round).join()";
    Object before = browser.run(view);
    browser.find("#results-list button:last-child").click();
    browser.find("#results-list button").click();
    try {
      browser.resize(1000, 700);
      assertThat(browser.run(view)).isEqualTo(before);
      assertThat(browser.texts("#position")).containsExactly("3 of 5");
    } finally {
      browser.resize(1280, 800);
    }
  }

  @Test
  void aLoopThatClosesNamesTheLivenessGuaranteeThatItBreaks() {
    open("synthesize -e 'G (serve -> order) && GF serve' --inputs order");
    step();

    assertThat(browser.texts("#outcome b").get(0)).contains("A loop has closed", "step 1 for ever");
    assertThat(browser.texts("#outcome code")).containsExactly("G F serve");
    step("serve");
    assertThat(browser.texts("#outcome"))
        .containsExactly("You have lost. Step 2 breaks this guarantee:G (serve -> order)");
  }

  @Test
  void aGuaranteeOfTlsfIsMarkedWhereItIsWritten() throws IOException {
    String tlsf =
        """
        INFO { SEMANTICS: Mealy,Strict TARGET: Moore } // </script><img src=x>
        MAIN { INPUTS { rain; } OUTPUTS { roof; }
          REQUIRE { rain -> X rain; }
          ASSERT { roof <-> X rain; } }
        """;
    open("synthesize" + file("roof.tlsf", tlsf));
    step();
    step();

    assertThat(browser.texts("#formula")).containsExactly(tlsf);
    assertThat(browser.texts("mark, #outcome code"))
        .containsExactly("roof <-> X rain", "line 4: G (roof <-> X rain)");
    assertThat(browser.texts("#warnings li")).singleElement().asString().contains("TARGET");
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void anAutomatonIsLostWhenALoopCloses() throws IOException {
    String automaton =
        "HOA: v1 Start: 0 AP: 2 \"a\" \"x\" Acceptance: 1 Inf(0) --BODY-- State: 0 [0] 0 {0} [!0] 0 --END--";
    open("synthesize" + file("a.hoa", automaton) + "--outputs x");
    step("x");

    assertThat(browser.texts("#formula")).containsExactly(automaton);
    assertThat(browser.texts("#outcome").get(0)).endsWith("that breaks the specification.");
  }

  @Test
  void theWarningsOfSynthesisAreOnThePage() {
    open("synthesize -e 'G a && F !a -> G (x <-> X button)' --inputs a,buton");

    assertThat(browser.texts("#warnings li"))
        .satisfiesExactly(
            first -> assertThat(first).contains("'buton' is never used"),
            second -> assertThat(second).contains("for an empty reason"));
    step();
    assertThat(browser.texts("#outcome, #conflict")).isEmpty();
  }

  /**
   * The play has a in its first and third steps, and b in its second. 0 is false, 1 open, 2 true.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ['UNTIL', 0, 1]                                     ; 2 ; 2 ; 2
      ['RELEASE', 1, 0]                                   ; 0 ; 0 ; 0
      ['EVENTUALLY', 1], ['ALWAYS', 2]                    ; 1 ; 2 ; 0
      ['ALWAYS', 0], ['EVENTUALLY', 2]                    ; 1 ; 0 ; 2
      ['NEXT', 1], ['IFF', 0, 2], ['ALWAYS', 3]           ; 1 ; 2 ; 0
      ['XOR', 0, 1], ['FALSE'], ['WEAK_UNTIL', 2, 3]      ; 1 ; 2 ; 2
      ['XOR', 0, 1], ['FALSE'], ['STRONG_RELEASE', 3, 2]  ; 1 ; 0 ; 0
      ['UNTIL', 0, 1], ['ALWAYS', 2]                      ; 1 ; 2 ; 0
      """)
  void theRefereeEvaluatesEachOperator(
      String parts, long soFar, long loopOfTwoSteps, long loopOfOneStep) throws IOException {
    String referee =
        Resources.toString(Resources.getResource(PlaySection.class, "referee.js"), UTF_8);
    String script =
        "return [undefined, 1, 2].map(loop => evaluate([['ATOM', 'a'], ['ATOM', 'b'], %s],"
            + " ['a', 'b', 'a'].map(signal => new Set([signal])), loop).at(-1))";

    assertThat(browser.run(referee + script.formatted(parts)))
        .isEqualTo(List.of(soFar, loopOfTwoSteps, loopOfOneStep));
  }
}
