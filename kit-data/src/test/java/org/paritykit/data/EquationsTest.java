package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.data.value.Unknown;
import org.paritykit.model.run.InputException;

/** The values here are those that mCRL2 gives. */
class EquationsTest {
  private static final String DECLARATIONS =
      """
      sort Level = struct high | low; Option = struct none | some(size: Nat);
      map  f: Nat -> Nat; g: Nat # Nat -> Nat; h: Int -> Nat;
      var  n, m: Nat; i: Int; x, y: Level;
      eqn
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          f(0) = 0; f(n) = n + 2; ~ f(0) ~ 2
          n > 0 -> f(n) = 1; f(n) = 7; ~ f(3) ~ 7
          f(n + 1) = 1; f(n) = 7; ~ f(3) ~ 7
          n < 2 -> f(n) = 1; n <= 1 -> f(n) = 1; n > 1 -> f(n) = 2; ~ f(1) + f(2) ~ 3
          g(n, m) = 1; g(0, m) = 2; ~ g(0, 0) ~ 1
          h(n) = 1; h(i) = 2; ~ h(3) ~ 2
          x < y = x == low && y == high; ~ if(low < high, 1, 0) ~ 1
          x < y = x == low && y == high; ~ if([high, low] < [low, low], 1, 0) ~ 0
          i < 0 -> Int2Nat(i) = 0; ~ Int2Nat(1 - 4) + Int2Nat(4 - 1) ~ 3
          size(none) = 9; ~ size(none) + size(some(1)) ~ 10
          some(0) = none; ~ if(some(0) == none, 1, 0) ~ 1
          size(none) >= n -> g(n, m) = 1; n == m -> g(n, m) = 2; ~ g(0, 0) ~ 1
          size(none) > n -> g(n, m) = 1; n == m -> g(n, m) = 2; ~ g(0, 0) ~ 2
          max(n, size(none)) == size(none) -> g(n, m) = 1; n == m -> g(n, m) = 2; ~ g(0, 0) ~ 1
          max(size(none), n) == size(none) -> g(n, m) = 1; n == m -> g(n, m) = 2; ~ g(0, 0) ~ 2
          head(tail([n])) > 0 -> g(n, m) = 1; n == m -> g(n, m) = 2; ~ g(0, 0) ~ 2
          """)
  void takesTheEquationThatMcrl2Takes(String equations, String number, String expected) {
    assertThat(new Data(DECLARATIONS + equations).value(number, "Nat")).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          f(0) = 1; f(n) = n + n; ~ f(0) ~ two equations give f(0) different values
          n <= 1 -> f(n) = 1; n >= 1 -> f(n) = 2; ~ f(1) ~ two equations give f(1)
          n < m -> g(n, m) = 1; m < n -> g(m, n) = 2; ~ g(1, 2) ~ two equations give g(1, 2)
          max(n, m) = n; ~ max(1, 2) ~ contradicts what the language itself defines
          high < low = false; ~ if(high < low, 1, 0) ~ but the language gives it true
          some(0) = none; ~ if(exists k: Nat. some(k) == none, 1, 0) ~ while 'k' is open
          f(n) = low; ~ f(0) ~ 'low' has sort Level, not Nat
          f(n) = m; ~ f(0) ~ 'm' does not occur on this equation's left
          """)
  void refusesWhereMcrl2MayGiveEitherValueOrNone(String equations, String number, String message) {
    assertThatThrownBy(() -> new Data(DECLARATIONS + equations).value(number, "Nat"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"head(tail([n])) >= 0", "succ(size(none)) > n", "Int2Nat(n - 1) >= 0"})
  void hasNoValueWhereMcrl2MaySimplifyAnUndefinedCondition(String condition) {
    Data data = new Data(DECLARATIONS + condition + " -> g(n, m) = 1; n == m -> g(n, m) = 2;");
    assertThat(data.value("g(0, 0)", "Nat")).isInstanceOf(Unknown.class);
  }

  @Test
  void warnsOfASpecialCaseThatIsNeverUsed() {
    Data data = new Data(DECLARATIONS + "f(0) = 0; f(n) = n + 2;");
    assertThat(data.value("f(1)", "Nat")).hasToString("3");
    assertThat(data.program.warnings()).singleElement().asString().contains("never used");
  }

  @Test
  void aLawForComparingChoicesLeavesValuesExact() {
    Data sides =
        new Data(
            "sort Side = struct left | right; var c: Bool; x, y, z: Side;"
                + " eqn if(c, x, y) == z = if(c, x == z, y == z);");
    assertThat(sides.value("left", "Side").isExact).isTrue();
    assertThat(sides.value("if(1 < 2, left, right) == right", "Bool")).hasToString("false");
  }
}
