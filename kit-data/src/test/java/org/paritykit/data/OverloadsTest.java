package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values here are those that mCRL2 gives the argument of an action of that sort. */
class OverloadsTest {
  private static final String DECLARATIONS =
      """
      map f: Int -> Nat; f: Nat -> Int; f: Pos -> Real;
          g: Pos -> Pos; g: Int -> Int; k: Pos -> Pos; k: Nat -> Int;
      var i: Int; n: Nat; p: Pos;
      eqn f(i) = 1; f(n) = 2; f(p) = 3; g(p) = 10; g(i) = 20; k(p) = 100; k(n) = 200;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          Real ~ f(1) ~ 3
          Nat ~ f(1) ~ 1
          Int ~ f(1) ~ 2
          Real ~ f(0) ~ 1
          Real ~ f(0) + 0 ~ 2
          Real ~ if(true, f(0), 0) ~ 2
          Real ~ x whr x = f(0) end ~ 2
          Nat ~ f(0) whr x = 0 end ~ 1
          Nat ~ (lambda b: Bool. f(0))(true) ~ 1
          Int ~ (lambda i: Int. i)(f(1)) ~ 2
          Real ~ f(f(0)) ~ 1
          Real ~ g(1) ~ 10
          Real ~ g(0) ~ 20
          List(Nat) ~ [f(0), f(1)] ~ [1, 1]
          List(Real) ~ [g(1)] ++ [g(0)] ~ [10, 20]
          Bool ~ 1 in [f(-1), f(0)] ~ true
          Bool ~ 1 in [f(0), f(0)] ~ false
          List(Int) ~ [k(1)] ++ [-1] ~ [200, -1]
          FSet(Int) ~ {k(1), -1} ~ {-1, 200}
          Int ~ head([k(1)]) ~ 200
          Int ~ k(1) + 0 ~ 100
          """)
  void takesTheOverloadThatMcrl2Takes(String sort, String expression, String expected) {
    assertThat(new Data(DECLARATIONS).value(expression, sort)).hasToString(expected);
  }
}
