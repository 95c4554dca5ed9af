package org.paritykit.mucalc.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.position.Positions;

class DataTest {
  private static final String DECLARATIONS =
      """
      sort Colour = struct red | green | blue;
           Shape = struct dot?is_dot | box(side: Pos, colour: Colour) | ring(colour: Colour);
      map  sum_of: List(Nat) -> Nat; down, loop, partial, clash, broken: Nat -> Nat;
           small: Nat -> Bool;
      var  n: Nat; l: List(Nat);
      eqn  sum_of([]) = 0; sum_of(n |> l) = n + sum_of(l);
           down(n) = if(n == 0, 0, 1 + down(Int2Nat(n - 1))); loop(n) = loop(n + 1);
           partial(0) = 1; clash(0) = 1; clash(n) = n + n; broken(n) = red;
           n < 3 -> small(n) = true; n >= 3 -> small(n) = false;
      act  put: Nat; draw: Shape; log: List(Nat); tick;
      init put(1).delta + put(2).delta + draw(box(2, red)).delta + log([1, 2]).delta
           + put(3)|put(4).delta;
      """;
  private static final Lts MODEL =
      Checks.model(
          "0 put(1) 1",
          "0 put(2) 1",
          "0 draw(box(2, red)) 1",
          "0 log([1, 2]) 1",
          "0 put(3)|put(4) 1");
  private static final ModelChecker CHECKER =
      Checks.checker().withSpecification(Specification.parse(DECLARATIONS));

  private static boolean holds(String formula) {
    return CHECKER.check(MODEL, Formula.parse(formula)).holds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          forall n: Nat. <put(n)>true ~ false
          exists n: Nat. [put(n)]false ~ true
          forall n: Pos. val(small(n)) => <put(n)>true ~ true
          forall n: Nat. val(small(n)) => <put(n)>true ~ false
          forall n: Nat. val(n < 2) => <put(n + 1)>true ~ true
          exists n: Nat. <put(2 * n)>val(n == 1) ~ true
          exists n: Nat. val(n mod 2 == 0 && n > 1) && [put(n)]false ~ true
          forall n, m: Nat. [put(n)|put(m)]val(n < m) ~ false
          exists c: Colour. <exists p: Pos. draw(box(p, c))>val(c == red) ~ true
          forall s: Shape. <draw(s)>true => val(side(s) == 2) ~ true
          exists n: Nat, l: List(Nat). <log(n |> l)>val(sum_of(l) == 2) ~ true
          exists l: List(Nat). <log(l <| 2)>val(l == [1]) ~ true
          forall l: List(Nat). [log(l ++ [1])]false ~ true
          <forall n: Nat. !put(n)>true ~ true
          forall n, m: Nat. (<put(n)>true && <put(m)>true) => val(n == m) ~ false
          nu X(n: Nat = 0). val(n < 5) => X(n + 1) ~ true
          mu X(s: Set(Nat) = {n: Nat | n > 0}). X(s - {1}) || X(s + {1}) ~ false
          """)
  void quantifiesExactly(String formula, boolean expected) {
    assertThat(holds(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          val(rde == red) ~ 1:5: unknown name 'rde'
          forall c: Color. true ~ 1:11: unknown sort 'Color'
          <putt(1)>true ~ 1:2: unknown action 'putt'
          <put(red)>true ~ 1:2: the action 'put' takes Nat, but is given Colour
          <put>true ~ but is given no arguments
          nu X(n: Nat = 0). X(n - 1) ~ 1:21: 'n - 1' has sort Int, not Nat
          val(small(1, 2)) ~ 1:5: 'small' cannot be applied to Pos # Pos
          val(partial(1) == 1) ~ no equation gives a value to partial(1)
          val(head([1] ++ []) == head(tail([1]))) ~ no equation gives a value to head([])
          val(clash(0) == 1) ~ two equations give clash(0) different values
          val(broken(0) == 1) ~ 'red' has sort Colour, not Nat
          forall k: Nat. val(k * k != 2 * k * k + 1) ~ 1:8: cannot decide the quantifier over 'k'
          forall k: Nat. exists j: Nat. val(j > k) ~ cannot decide the quantifier
          """)
  void refusesWithThePlaceAndTheCause(String formula, String message) {
    assertThatThrownBy(() -> holds(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          nu X(b: Bool = true, n: Nat = 0). X(!b, n + 1) ~ positions ~ 'n' takes too many values
          nu X(l: List(Nat) = []). X(l <| #l) ~ positions ~ 'l' takes too many values
          val(loop(0) == 0) ~ recursion ~ 'loop' does not stop
          forall n: Nat. val(n < 9999 => n mod 7 < down(7) + n mod 2 - n mod 2) ~ values ~ 'n'
          """)
  void namesWhatGrows(String formula, String limit, String cause) {
    Settings small =
        Settings.defaults()
            .withLimit(Limit.POSITIONS, 500)
            .withLimit(Limit.VALUES, 500)
            .withLimit(Limit.RECURSION, 500);
    assertThatThrownBy(() -> CHECKER.withSettings(small).check(MODEL, Formula.parse(formula)))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll(limit, cause);
  }

  @Test
  void takesAnUndeclaredSortFromTheLabels() {
    Lts model = Checks.model("0 in(d1) 1", "0 in(d2) 1", "1 out(pair(d1, 3)) 0");
    assertThat(Checks.holds(model, "forall d: D. <in(d)>true")).isTrue();
    assertThat(Checks.holds(model, "forall d: D. [in(d)]<out(pair(d, 3))>true")).isFalse();
    assertThat(Checks.holds(model, "forall n: Nat. [in(n)]false")).isTrue();
    assertThat(Checks.warnings(model, "forall d: D. <in(d)>true")).contains("'D'", "d1, d2");
    assertThatThrownBy(() -> Checks.holds(model, "forall d: D. [in(other(d))]false"))
        .hasMessageContaining("unknown name 'other'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list([c(d)])",
        "list(c(d) |> [])",
        "list([] <| c(d))",
        "list([] ++ [c(d)])",
        "one(if(true, d, d2))",
        "one(head([d]))",
        "one(x whr x = d end)"
      })
  void findsTheValuesOfAnUndeclaredSortInsideOperations(String action) {
    Lts model = Checks.model("0 list([c(d1)]) 1", "0 one(d1) 1");
    assertThat(Checks.holds(model, "forall d: D. [" + action + "]false")).isFalse();
  }

  @Test
  void doesNotGuessTheValuesOfASortThatIsDeclaredByNameAlone() {
    Lts model = Checks.model("0 in(d1) 1");
    assertThatThrownBy(() -> Checks.holds(model, "sort D; form forall d: D. [in(d)]false;"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot decide the quantifier over 'd'");
  }

  @Test
  void looksUpAQuantifiedActionByItsLabel() {
    List<String> labels = new ArrayList<>();
    for (int label = 0; label < 2_000; label++) {
      labels.add("a(" + label + ", " + label % 7 + ")");
    }
    Positions positions = Checks.positions("forall x, y: Nat. [true*.a(x, y)]<b(y)>true", labels);
    assertThat(Checks.reachable(positions, labels.size()).size()).isLessThan(15);
  }
}
