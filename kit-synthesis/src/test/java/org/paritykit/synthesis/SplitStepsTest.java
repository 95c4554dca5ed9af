package org.paritykit.synthesis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.synthesis.Specifications.CHECKED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.hoa.GivenAutomaton;
import org.paritykit.synthesis.verify.CircuitCheck;

class SplitStepsTest {
  /** The output must be the opposite of the input in the same step. */
  private static final String INVERTER =
      game("0 1 1", "0 t", "State: 0 [0] 1 [!0] 2 State: 1 [!1] 0 State: 2 [1] 0");

  private static String game(String players, String acceptance, String body) {
    return "HOA: v1 Start: 0 AP: 2 \"a\" \"x\" controllable-AP: 1 Acceptance: "
        + acceptance
        + "\nspot-state-player: "
        + players
        + " --BODY--\n"
        + body
        + " --END--";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      true  ; 0 1   ; 0 t               ; State: 0 [!0] 1 State: 1 [!1] 0
      true  ; 0 1   ; 0 f               ; State: 0 State: 1 [t] 0
      false ; 0 1   ; 0 t               ; State: 0 [t] 1 State: 1
      true  ; 1 0   ; 0 t               ; State: 0 [1] 1 State: 1 [0] 0
      true  ; 0 1   ; 2 Inf(0) & Inf(1) ; State: 0 [t] 1 {0} State: 1 [1] 0 {1} [!1] 0
      false ; 0 1   ; 1 Fin(0)          ; State: 0 [0] 1 {0} [!0] 1 State: 1 [t] 0
      true  ; 0 1   ; 1 Inf(!0)         ; State: 0 [t] 1 State: 1 {0} [t] 0
      false ; 1 0 0 ; 1 Fin(0)          ; State: 0 [1] 1 [!1] 2 State: 1 [0] 0 [!0] 0 {0} State: 2 [0] 0 {0} [!0] 0
      """)
  void decides(boolean expected, String players, String acceptance, String body) {
    ReactiveSpecification game = Specifications.read(game(players, acceptance, body));

    assertThat(game.isMoore()).isEqualTo(players.startsWith("1"));
    assertThat(CHECKED.synthesize(game).isRealizable()).isEqualTo(expected);
  }

  @Test
  void twoEdgesAreOneStepOfTheController() {
    ReactiveSpecification game = Specifications.read(INVERTER);

    assertThat(Specifications.written(CHECKED.synthesize(game).controller(), "c.aag"))
        .isEqualTo("aag 1 1 0 1 0\n2\n3\ni0 a\no0 x\n");
    assertThat(CHECKED.synthesize(game.asMoore()).isRealizable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"G (a <-> !x), true", "G (a <-> X !x), false", "G (a <-> x), false"})
  void theCheckRejectsACircuitThatAnswersAStepLate(String formula, boolean isRight) {
    Circuit circuit = Specifications.decide(formula, "a").controller().circuit;
    GivenAutomaton game = requireNonNull(Specifications.read(INVERTER).automaton);

    assertThat(
            new CircuitCheck(circuit, game.signals, false)
                .wins(Player.EVEN, game, Solvers.auto(), Settings.defaults()))
        .isEqualTo(isRight);
  }

  @ParameterizedTest
  @CsvSource({"[t] 0, true", "[0] 0, false"})
  void withSwappedOwnersTheControllerMovesFirstAndAMissingLetterRejects(
      String inputEdges, boolean expected) {
    List<Diagnostic> warnings = new ArrayList<>();
    ReactiveSpecification game =
        ReactiveSpecification.read(
            Input.ofText("in", game("0 1", "0 t", "State: 0 [1] 1 State: 1 " + inputEdges)),
            Map.of(),
            Settings.defaults().withWarnings(warnings::add));

    assertThat(game.isMoore()).isTrue();
    assertThat(CHECKED.synthesize(game).isRealizable()).isEqualTo(expected);
    assertThat(warnings).singleElement().asString().contains("in:2:1", "swapped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      0   ; State: 0 [t] 1 State: 1 [t] 0             ; 2:1: this gives no player for state 1
      0 2 ; State: 0 [t] 1 State: 1 [t] 0             ; 2:22: this is too high for a player
      0 1 ; State: 0 [t] 1 State: 1 [t] 1             ; 3:16: an edge of this state leads to a state of the same
      0 1 ; State: 0 [0&1] 1 State: 1 [t] 0           ; 3:1: this state is the environment's
      0 1 ; State: 0 [t] 1 State: 1 [0&1 | !0&!1] 0   ; 3:16: this state is the controller's
      """)
  void refusesWhatIsNoSuchGame(String players, String body, String error) {
    assertThatThrownBy(() -> Specifications.read(game(players, "0 t", body)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in:" + error);
  }
}
