package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;

class ParameterisedMeaningTest {
  private static Decision solve(String text) {
    return ParameterisedSystem.parse(text).solve(Solvers.auto());
  }

  @Test
  void agreesWithExpandingEveryInstanceByHand() {
    int trueCount = 0;
    int seeds = Integer.getInteger("seeds", 400);
    for (int seed = 0; seed < seeds; seed++) {
      RandomParameterisedSystem random = new RandomParameterisedSystem(seed);
      ParameterisedSystem system = ParameterisedSystem.parse(random.text);
      for (ParameterisedSystem asked : List.of(system, system.withInitial(random.anyInstance()))) {
        boolean expected = random.values.get(asked.initial());
        Decision decision = asked.solve(Solvers.auto());
        String why = asked.initial() + " in\n" + random.text;

        assertThat(decision.value()).as(why).isEqualTo(expected);
        assertThat(Verifier.verify(decision.valuation().solution()).isValid()).as(why).isTrue();
        assertThat(Systems.solve(decision.evidence().system()).value()).as(why).isEqualTo(expected);
        assertInstancesHave(random.values, decision.valuation(), why);
        assertInstancesHave(
            random.values, Systems.solve(asked.instantiate(Settings.defaults())), why);
        trueCount += expected ? 1 : 0;
      }
    }
    assertThat(trueCount).isBetween(seeds / 2, 3 * seeds / 2);
  }

  private static void assertInstancesHave(
      Map<String, Boolean> expected, Valuation<String> found, String why) {
    found
        .values()
        .forEach(
            (instance, value) -> {
              Pattern anyFilling =
                  Pattern.compile(Pattern.quote(instance).replace("_", "\\E\\w+\\Q"));
              assertThat(
                      expected.keySet().stream()
                          .filter(anyFilling.asMatchPredicate())
                          .map(expected::get))
                  .as("%s for %s", instance, why)
                  .containsOnly(value);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      true  # pbes mu X(n: Nat) = val(n > 5) || X(n + 1); init X(0);
      false # pbes nu X(n: Nat) = val(n != 70000) && X(n + 1) && X(n + 2); init X(0);
      true  # pbes mu X(n: Int) = X(n + 1) || X(n - 1) || Y(n); nu Y(n: Int) = val(n == -40) && Y(n); init X(0);
      true  # pbes nu X(n: Nat) = X(n + 1); init X(0);
      false # pbes mu X(n: Nat) = forall m: Nat. X(n + m); init X(0);
      true  # pbes mu X = exists r: Real. val(r == 1 / 3) && Y(r); nu Y(r: Real) = val(3 * r == 1); init X;
      true  # pbes nu X = forall n: Nat. Y(n > 3); nu Y(b: Bool) = b || X; init X;
      true  # pbes mu X = exists n: Nat. Y(n); mu Y(n: Nat) = val(n * n == 49); init X;
      false # pbes nu X = forall l: List(Bool). Y(l); mu Y(l: List(Bool)) = val(l != [true, false]); init X;
      true  # pbes nu X(l: List(Nat)) = val(head(l) > 0) || Y; nu Y = Y; init X([]);
      true  # pbes nu X(l: List(Nat), n: Nat) = val(l == [] || n > 0) && X([], head(l)); init X([], 1);
      true  # map b: Bool; odd: Nat -> Bool; var n: Nat; eqn b = true; odd(n) = n mod 2 == 1; pbes mu X = b && odd(3); init X;
      false # pbes nu X(X: Bool) = Y(X); mu Y(Y: Bool) = Y(Y); init X(true);
      false # pbes nu X = false && exists b: Bool. val(b) || false; init X;
      true  # pbes nu X = false && exists b: Bool. val(b) || true; init X;
      true  # pbes nu X = !(forall n: Nat. val(n < 2) => !Y(n)); nu Y(n: Nat) = val(n == 1); init X;
      true  # pbes nu X(s: Set(Pos)) = Y(s); nu Y(s: Set(Nat)) = val(0 in !s); init X(!{1});
      false # pbes mu X(f: Nat -> Nat) = val(f(1) == 5) || X(f[1 -> 2]); init X(lambda n: Nat. n);
      """)
  void hasTheValue(boolean expected, String text) {
    assertThat(solve(text).value()).isEqualTo(expected);
  }

  @Test
  void aGuardIsNotEvaluatedWithoutTheOneBeforeIt() {
    String operands = " && (val(m != n) || val(down(n) != 7) || X(0, 1))".repeat(8);

    assertThat(
            solve(
                    """
        map down: Int -> Int; var i: Int; eqn down(i) = if(i == 0, 0, down(i - 1));
        pbes nu X(m, n: Int) = X(0, -1)%s; init X(2, 2);"""
                        .formatted(operands))
                .value())
        .isTrue();
  }

  @Test
  void theInstancesAreTheSameOnAnyNumberOfThreads() {
    ParameterisedSystem grid =
        ParameterisedSystem.parse(
            """
        pbes nu X(a, b, c: Nat) = (val(a < 40) => X(a + 1, b, c)) && (val(b < 40) => X(a, b + 1, c))
                               && (Y(a, c) || val(c < 9) && X(a, b, c + 1));
             mu Y(a, c: Nat) = val(a == c) || Y((a + 1) mod 50, c);
        init X(0, 0, 0);""");
    EquationSystem<String> alone = grid.instantiate(Settings.defaults().withThreads(1));
    Decision together = grid.solve(Solvers.auto(), Settings.defaults().withThreads(4));

    assertThat(alone.equationCount()).isEqualTo(41 * 41 * 10 + 50 * 10);
    assertThat(
            Systems.written(
                grid.instantiate(Settings.defaults().withThreads(4)), EquationFormat.MCRL2))
        .isEqualTo(Systems.written(alone, EquationFormat.MCRL2));
    assertThat(together.value()).isTrue();
    assertThat(together.evidence().explanation())
        .isEqualTo(
            grid.solve(Solvers.auto(), Settings.defaults().withThreads(1))
                .evidence()
                .explanation());
  }

  @Test
  void constantAndUnreadParametersMakeNoInstances() {
    Decision decision =
        solve(
            """
        pbes nu X(size: Pos, at, steps: Nat, log: List(Nat)) =
          (val(size > 9) => val(steps < 5)) && val(at < size) && X(size, (at + 1) mod size, steps + 1, at |> log);
        init X(2, 0, 0, []);""");

    assertThat(decision.valuation().values())
        .containsExactly(Map.entry("X(2, 0, _, _)", true), Map.entry("X(2, 1, _, _)", true));
    assertThat(decision).hasToString("X(2, 0, 0, []) is true");
  }

  @Test
  void theEvidenceOfAnInfiniteSystemIsFinite() {
    Decision decision =
        solve(
            "pbes nu X(n: Nat) = X(n + 1) && Y(n); mu Y(n: Nat) = val(n != 1) || Y(n); init X(0);");

    assertThat(decision.evidence().explanation())
        .startsWith(
            """
        X(0) is false, by 3 equations:
          nu X(0) is false because X(1) is
          nu X(1) is false because Y(1) is
          mu Y(1) is false because Y(1) is""");
    assertThat(decision.valuation().values()).containsOnlyKeys("X(0)", "X(1)", "Y(1)");
  }

  @Test
  void longInstancesAreExplainedByWhatChanges() {
    String word = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]";

    assertThat(
            solve(
                    "pbes mu X(l: List(Pos), n: Nat) = val(n in l) || X(l, n + 1); init X("
                        + word
                        + ", 0);")
                .evidence()
                .explanation())
        .contains("mu X(" + word + ", 0) is true because X(n = 1, ...) is");
  }

  @Test
  void isBuiltFromPieces() {
    ParameterisedBuilder builder =
        ParameterisedSystem.builder()
            .declare("sort Light = struct red | green;")
            .nu("Safe(l: Light)", "Ends(l) && Safe(l)")
            .mu("Ends(l: Light)", "val(l == green) || Ends(l)");

    assertThat(builder.build("Safe(green)").solve(Solvers.auto()).value()).isTrue();
    assertThat(builder.build("Safe(red)").solve(Solvers.auto()).value()).isFalse();
    assertThat(builder.build("Safe(red)").variables())
        .containsExactly("Safe(l: Light)", "Ends(l: Light)");
    assertThatThrownBy(() -> builder.mu("Z", "true; nu W = W").build("Z"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("<right side of Z>:1:5");
  }
}
