package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class ParameterisedRefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      1:23 # '-1' has sort Int, not Nat       # pbes mu X(n: Nat) = X(-1); init X(0);
      1:21 # 'X' takes 1 argument, not 2      # pbes mu X(n: Nat) = X(n, n); init X(0);
      1:33 # 'X' takes 1 argument, not 0      # pbes mu X(n: Nat) = X(n);  init X;
      1:21 # no equation defines the variable # pbes mu X(n: Nat) = Y(n); init X(0);
      1:21 # an odd number of negations       # pbes mu X(n: Nat) = X(n) => false; init X(0);
      1:36 # an odd number of negations       # pbes mu X = !forall b: Bool. (b && X); init X;
      1:25 # 'n' has sort Nat, not Bool       # pbes mu X(n: Nat) = val(n); init X(0);
      1:23 # '<' cannot stand between         # pbes mu X(n: Nat) = n < 3; init X(0);
      1:30 # has a second equation            # pbes mu X(n: Nat) = true; nu X = X; init X(0);
      1:14 # two parameters are called 'n'    # pbes mu X(n, n: Nat) = true; init X(0, 0);
      1:34 # unknown name 'n'                 # pbes mu X(n: Nat) = true; init X(n);
      1:26 # 'mu', 'nu' or 'init'             # pbes mu X(n: Nat) = true;
      1:32 # head([]), in 'X([])'             # pbes nu X(l: List(Bool)) = val(head(l)) && X(tail(l)); init X([true]);
      1:20 # the quantifier over 'n'          # pbes nu X = forall n: Nat. Y(n); nu Y(n: Nat) = val(n != 1000000) ; init X;
      1:20 # the quantifier over 'r'          # pbes mu X = exists r: Real. val(r * r == 2) && Y; nu Y = Y; init X;
      1:28 # the quantifier over 'd'          # sort D; pbes nu X = forall d: D. Y(d); nu Y(d: D) = forall e: D. val(d == e) => X; init X;
      """)
  void saysWhereAndWhy(String place, String reason, String text) {
    assertThatThrownBy(() -> ParameterisedSystem.parse(text).solve(Solvers.auto()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("<text>:" + place + ":")
        .hasMessageContaining(reason);
  }

  @Test
  void aDoubtInAnEndlessSystemIsRefusedSoon() {
    ParameterisedSystem system =
        ParameterisedSystem.parse(
            "pbes nu X(n: Nat) = val(n == 0) && val([true] . 3) || X(n + 1); init X(0);");

    assertThatThrownBy(() -> system.solve(Solvers.auto()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no equation gives a value");
  }

  @Test
  void aLimitNamesNoBoundedParameter() {
    ParameterisedSystem system =
        ParameterisedSystem.parse(
            "pbes nu X(n, top: Nat) = val(n >= top) || X(n + 1, top); init X(0, 700000);");

    assertThatThrownBy(() -> system.instantiate(Settings.defaults().withLimit(Limit.NODES, 5000)))
        .hasMessageContaining("too many nodes")
        .hasMessageNotContaining("grow");
  }

  @Test
  void aLimitNamesTheParameterThatGrows() {
    ParameterisedSystem system =
        ParameterisedSystem.parse(
            "pbes nu X(b: Bool, n: Nat) = val(b || n >= 0) && X(!b, n + 1); init X(true, 0);");
    Settings small = Settings.defaults().withLimit(Limit.NODES, 5000);

    assertThatThrownBy(() -> system.solve(Solvers.auto(), small))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("'n' in X keeps growing");
    assertThatThrownBy(() -> system.instantiate(small))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("'n' in X keeps growing");
  }

  @Test
  void warnsOfAGlobThatMatters() {
    List<Diagnostic> warnings = new ArrayList<>();
    Settings heard = Settings.defaults().withWarnings(warnings::add);

    ParameterisedSystem.parse(
            "glob g, dc1: Nat; pbes nu X(m, n: Nat) = val(m < 1) && X(dc1, g); init X(0, g);")
        .solve(Solvers.auto(), heard);
    assertThat(warnings).isEmpty();
    ParameterisedSystem.parse("glob g: Nat; pbes nu X(n: Nat) = val(n < 1); init X(g);")
        .solve(Solvers.auto(), heard);
    assertThat(warnings).singleElement().asString().contains("g is 0");
  }

  @Test
  void aBooleanSystemPointsToTheClassForData() {
    assertThatThrownBy(() -> EquationSystem.parse("pbes nu X(n: Nat) = true; init X(0);"))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.diagnostic().advice()).contains("ParameterisedSystem"));
  }
}
