package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class EvaluationTest {
  private final Data data = new Data();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-7 div 2 == -4 && -7 mod 2 == 1 && 12 div 2 * 3 == 2",
        "1 / 3 + 1 / 6 == 1 / 2 && round(-1 / 2) == 0 && ceil(-3 / 2) == -1 && floor(-3 / 2) == -2",
        "exp(2, 70) - 1 == 1180591620717411303423 && exp(2, -2) == 1 / 4 && exp(0, 0) == 1",
        "sqrt(17) == 4 && abs(-3) == 3 && max(0, 1 - 2) == 0 && pred(0) == -1",
        "[1] ++ (2 |> [3] <| 4) == [1, 2, 3, 4] && #[0, 0] == 2 && [5, 6] . 1 == 6",
        "rtail([1, 2]) == [1] && rhead([1, 2]) == 2 && [1, 2] < [2] && [] < [0]",
        "{2, 1} + {3} - {1} == {3, 2} && #{1, 1} == 1 && {1} < {1, 2} && !({1} <= {2})",
        "{n: Nat | n < 3} == {0, 1, 2} && {n: Nat | n > 1} * {1, 2} == {2} && 5 in !{1}",
        "{c: Colour | c != red} + {red} == !{} && pick({blue, green}) == green",
        "count(red, {red: 2} + {red: 1, blue: 1}) == 3 && {red: 1} - {red: 2} == {:}",
        "count(4, {n: Nat | 2 * n}) == 8 && {1: 1} <= {1: 2}",
        "(lambda n: Nat. n)[1 -> 5](1) == 5 && add(1)(2) == 3",
        "(lambda b: Bool. b)[true -> false] == (lambda b: Bool. false)",
        "(x + y whr x = 1, y = 2 end) == 3",
        "red < blue && dot < ring(red) && box(1, blue) < box(2, red) && false < true",
        "colour(ring(blue)) == blue && is_dot(dot) && !is_dot(ring(red))",
        "sum_of([1, 2, 3]) == 6 && down(3000) == 3000",
        "positive(1) && !positive(0) && depth(next(next(zero))) == 2",
        "!(partial(1) == 1 && false) && if(true, 1, loop(0)) == 1",
        "forall n: Nat. small(n) => n * n < 5",
        "exists n: Nat. n * n == 49",
        "forall n, m: Nat. n + m < 3 => n * m < 2",
        "exists l: List(Bool). #l == 2 && head(l) && !rhead(l)",
        "exists x: Real. 0 < x && 3 * x < 1",
        "forall i: Int. i < 0 || i >= 0",
        "exists n: Nat. forall p: Pos. p != n",
        "forall i: Int. i > 0 => (exists p: Pos. p == i)",
        "exists s: FSet(Colour). #s == 3",
        "exists f: Bool -> Colour. f(true) == blue && f(false) == green",
        "2147483647 + 1 == 2147483648 && -2147483647 - 1 == -2147483648 && 65536 * 65536 > 0",
        "-(-2147483648) == 2147483648 && -2147483648 div 1 < 0 && abs(-2147483648) mod 2 == 0",
        "x whr x = 2 end + 3 == 5",
        "at_one(succ) == 2 && at_one(sqrt) == 1 && floor(3 / 2) == (floor)(1)",
        "#{twice, twice[1 -> 3], twice[1 -> 2]} == 2 && #{twice: 2, add(1): 1} == 3",
        "pick({twice} - {add(1)})(4) == 8",
        "exists f: Colour # Bool -> Bool. f(red, true) && !f(green, true)"
      })
  void evaluatesExactly(String condition) {
    assertThat(data.value(condition, "Bool")).isSameAs(Value.TRUE);
    assertThat(data.value("!(" + condition + ")", "Bool")).isSameAs(Value.FALSE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          head(tail([1])) + 1 ~ head([])
          Int2Nat(1 - 2) ~ Int2Nat(-1)
          floor(1 / 0) ~ (1 / 0)
          side(dot) * 2 ~ side(dot)
          if(partial(1) == 1, 1, 2) ~ partial(1)
          """)
  void namesTheTermThatHasNoValue(String number, String undefined) {
    assertThat(data.program.evaluator().why(data.value(number, "Int")).undefined)
        .hasToString(undefined);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          (x whr x = 1 end) whr x = 2 end ~ 'x' is bound again inside the 'whr'
          (lambda x: Pos. x)(1) whr x = 2 end ~ 'x' is bound again inside the 'whr'
          1 + x whr x = 2 end * 3 ~ not clear how much the 'whr'
          (lambda x, x: Pos. x)(1, 2) ~ 'x' is declared twice
          x whr x = 1, x = 2 end ~ 'x' is given two values
          at_one(head) ~ 'head' cannot be applied to Nat
          """)
  void refusesWhatMcrl2WouldReadOtherwise(String number, String message) {
    assertThatThrownBy(() -> data.value(number, "Int"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aProjectionThatIsNamedTwiceTakesTheFirstField() {
    Data pairs = new Data("sort Pair = struct two(v: Nat, v: Nat) | three(Nat, v: Nat, v: Nat);");
    assertThat(pairs.value("[v(two(4, 5)), v(three(6, 7, 8))]", "List(Nat)")).hasToString("[4, 7]");
    assertThatThrownBy(
            () -> new Data("sort Pair = struct two(x: Nat, y: Nat) | two(y: Nat, x: Nat);"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the constructor 'two' is declared twice");
  }

  @Test
  void deepRecursionGetsAnAnswerOrNamesItsLimit() {
    assertThat(data.value("down(90000)", "Nat")).hasToString("90000");
    assertThatThrownBy(() -> data.value("loop(0)", "Nat"))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("recursion", "'loop' does not stop");
    assertThat(data.value("down(5)", "Nat")).hasToString("5");
  }

  @Test
  void longWorkNamesItsLimit() {
    Data hurried =
        new Data(Data.DECLARATIONS, Settings.defaults().withLimit(Limit.EVALUATION_STEPS, 100));
    assertThatThrownBy(() -> hurried.value("down(1000)", "Nat"))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("evaluation-steps", "'down'");
  }
}
