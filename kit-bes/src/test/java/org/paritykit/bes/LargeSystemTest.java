package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;

/** Systems with too many instances to list, and the ways in which sets could go wrong. */
@Timeout(60)
class LargeSystemTest {
  private static final Settings SETS = Settings.defaults().withSearch(Search.SYMBOLIC);
  private static final BigInteger ALL = BigInteger.TWO.pow(70);

  /** Seventy switches in a list, each of which can be flipped while a condition holds. */
  private static ParameterisedSystem switches(String condition) {
    return ParameterisedSystem.builder()
        .declare(
            """
            map off: Nat -> List(Bool); flip: List(Bool) # Nat -> List(Bool);
            var l: List(Bool); i: Nat; b: Bool;
            eqn off(i) = if(i == 0, [], false |> off(Int2Nat(i - 1)));
                flip(b |> l, i) = if(i == 0, !b |> l, b |> flip(l, Int2Nat(i - 1)));
            """)
        .nu(
            "X(l: List(Bool))",
            "val(" + condition + ") && (forall i: Nat. val(i < #l) => X(flip(l, i)))")
        .build("X(off(70))");
  }

  @Test
  void setsTakeOverByThemselves() {
    Decision decision = switches("#l == 70").solve(Solvers.auto());
    decision.verify(Settings.defaults());
    assertThat(decision.value()).isTrue();
    assertThat(decision.search()).isEqualTo(Search.SYMBOLIC);
    assertThat(decision.instancesMet()).isEqualTo(ALL);
    assertThat(decision.instanceCount()).isEqualTo(Integer.MAX_VALUE);
    assertThat(decision.explanation())
        .endsWith("covers 1,180,591,620,717,411,303,424 instances. It is too large to list.");
    assertThatThrownBy(decision::evidence)
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("the value is true");
  }

  @Test
  void aShortProofComesBackAsSingleInstances() {
    Decision decision = switches("!(l . 3 && l . 40 && l . 69)").solve(Solvers.auto(), SETS);
    assertThat(decision.value()).isFalse();
    EquationSystem<String> proof = decision.evidence().system();
    assertThat(proof.equationCount()).isEqualTo(4);
    assertThat(proof.solve(Solvers.auto()).value()).isFalse();
    assertThat(Verifier.verify(decision.solution()).isValid()).isTrue();
  }

  @Test
  void countsOnlyTheInstancesThatAreLedTo() {
    assertThat(switches("#l == 70").countInstances(SETS)).isEqualTo(ALL);
    ParameterisedSystem nested =
        ParameterisedSystem.parse(
            "pbes nu X(n: Nat) = (val(n < 5) && X(n) || val(n < 7) && X(0)) && X(n + 1); init X(0);");
    assertThat(nested.countInstances(SETS)).isEqualTo(8);
  }

  @Test
  void parametersThatChangeTogetherAreStillLearntApart() {
    ParameterisedSystem counters =
        ParameterisedSystem.parse(
            """
            pbes nu X(a, b, c, d: Nat) = val(a < 50) && val(b < 50) && val(c < 50) && val(d < 50)
              && X((a + 1) mod 50, (b + 1) mod 50, (c + 1) mod 50, (d + 1) mod 50)
              && X(a, 0, c, d) && X(a, b, 0, d) && X(a, b, c, 0);
            init X(0, 0, 0, 0);
            """);
    assertThat(counters.countInstances(SETS)).isEqualTo(50 * 50 * 50 * 50);
  }

  @Test
  void equationsThatOnlyRecordACounterexampleAreStillInTheProof() {
    ParameterisedSystem recorded =
        ParameterisedSystem.parse(
            """
            pbes nu X(n: Nat) = val(n < 3) && (X(n + 1) && Taken(n) || Skipped(n));
                 nu Taken(n: Nat) = true;
                 mu Skipped(n: Nat) = false;
            init X(0);
            """);
    assertThat(recorded.solve(Solvers.auto(), SETS).evidence().system().variables())
        .containsExactly("X(0)", "X(1)", "X(2)", "X(3)", "Skipped(_)");
    assertThat(recorded.countInstances(SETS)).isEqualTo(6);
  }

  @Test
  void refusesToListThemAll() {
    assertThatThrownBy(() -> switches("#l == 70").instantiate(Settings.defaults()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("has 1,180,591,620,717,411,303,424 instances");
  }

  @Test
  void aSystemThatFitsInMemoryKeepsAllItsValues() {
    Decision decision =
        ParameterisedSystem.parse(
                "pbes mu X(n: Nat) = val(n == 1) || X((n + 1) mod 9) || X(5); init X(2);")
            .solve(Solvers.auto(), SETS);
    assertThat(decision.valuation().values()).containsEntry("X(8)", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "mu X(n: Nat) = val(n == 3000) || X(n + 1); init X(0); # true",
        "nu X(n: Nat) = val(n != 7) && X(n + 1) && X(n + 2); init X(0); # false",
        // Two plain instances of one equation are still a choice.
        "nu X(n: Nat) = Y(n) && Y(n + 1); nu Y(n: Nat) = val(n == 0) && X(0); init X(0); # false",
        // The parameters change places and names.
        "nu X(a, b: Nat) = val(a < b) && Y(b, a); nu Y(c, d: Nat) = val(c > d) && X(d, c); init X(1, 2); # true"
      })
  void decides(String equations, boolean value) {
    Decision decision = ParameterisedSystem.parse("pbes " + equations).solve(Solvers.auto(), SETS);
    decision.verify(SETS);
    assertThat(decision.value()).isEqualTo(value);
  }

  @Test
  void aFunctionMayRecurseForEverOnTheValuesOfAnotherEquation() {
    ParameterisedSystem system =
        ParameterisedSystem.parse(
            """
            map even: Int -> Bool; var i: Int; eqn even(i) = if(i == 0, true, !even(i - 1));
            pbes nu X(n: Int) = (val(n <= -3) || X(n - 2)) && (val(n < 0) || Y(n));
                 nu Y(n: Int) = val(even(n));
            init X(4);
            """);
    assertThat(system.solve(Solvers.auto(), SETS).value()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "nu X(l: List(Nat)) = val(head(l) > 0) && X(tail(l)); init X([1]); # head([])",
        // A value that does not reduce is neither 3 nor anything else.
        "nu X(n: Nat, l: List(Nat)) = (val(n == 3) => false) && X(head(l), []); init X(0, [1]); # head([])",
        // Nor is it equal to itself, as each value of an unread slot would be.
        "nu X(a, b, c, d, e, f, g: Nat) = val([a, b, c, d, e, f, g] == [a, b, c, d, e, f, g]) && X(b, c, d, e, f, g, head([])); init X(1, 2, 3, 4, 5, 6, 7); # head([])",
        "mu X(n: Nat) = exists k: Nat. val(k > n) && X(k); init X(1); # 'k'"
      })
  void refusesWhatCannotBeDecided(String equations, String reason) {
    ParameterisedSystem system = ParameterisedSystem.parse("pbes " + equations);
    assertThatThrownBy(() -> system.solve(Solvers.auto(), SETS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
