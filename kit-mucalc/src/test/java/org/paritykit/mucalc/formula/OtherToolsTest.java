package org.paritykit.mucalc.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.lts.Lts;

/** A file means here what it means in the tool that it was written for, or we say so. */
class OtherToolsTest {
  private static final String DECLARATIONS =
      """
      sort Suit = struct hearts | spades;
      map  toll: Nat -> Nat; wide: Int -> Bool; wide: Nat -> Bool; odd: Nat -> Bool;
           nobody: Suit -> Bool; square: Nat -> Nat;
      var  n: Nat; i: Int; s, t: Suit;
      eqn  toll(0) = 0; toll(n) = n + 5; wide(i) = true; wide(n) = false; odd(n) = n mod 2 == 1;
           s < t = s == spades && t == hearts; nobody(s) = false; square(n) = n * n;
      act  go, stop; count: Nat; say: Bool; pack: List(Nat); pack: List(Suit);
           scale: Nat -> Nat; allow_only: Set(Nat); deal: Suit # Pos;
      """;

  private static boolean holds(String label, String formula) {
    return Checks.checker()
        .withSpecification(Specification.parse(DECLARATIONS))
        .check(Checks.model("0 " + label + " 0"), Formula.parse(formula))
        .holds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          go @ 3 ~ <go>true ~ true
          count(2) @ 1 / 2 ~ exists k: Nat. <count(k)>val(k == 2) ~ true
          go|stop @ 7 ~ <stop|go>true && [go]false ~ true
          tau @ 2 ~ <tau>true ~ true
          count(5) ~ <count(toll(0))>true ~ true
          say(true) ~ <say(spades < hearts)>true ~ true
          say(true) ~ <say(wide(1))>true && [say(wide(0))]false ~ true
          go ~ exists stop: Bool. <stop>true ~ true
          go ~ forall go: Bool. <go>true ~ false
          count(7) ~ <exists k: Nat. count(k) && odd(k)>true ~ true
          count(8) ~ <exists k: Nat. count(k) && odd(k)>true ~ false
          pack([1]) ~ exists l: List(Suit). <pack(l)>true ~ false
          scale(lambda x: Nat. x * x) ~ <scale(lambda y: Nat. square(y))>true ~ true
          scale(lambda x: Nat. x * x) ~ <scale(lambda y: Nat. y + y)>true ~ false
          scale(sqrt[4 -> 0]) ~ exists f: Nat -> Nat. <scale(f)>val(f(9) + f(4) == 3) ~ true
          """)
  void givesMcrl2sVerdict(String label, String formula, boolean expected) {
    assertThat(holds(label, formula)).isEqualTo(expected);
  }

  @Test
  void readsTheNamesThatMcrl2MakesUpInALabel() {
    String label =
        "allow_only({ x: Nat | @and_(lambda n: Nat. n mod 2 == 1, lambda n: Nat. n mod 3 == 0)(x) })";
    assertThat(holds(label, "<allow_only({k: Nat | k mod 3 == 0} * {k: Nat | odd(k)})>true"))
        .isTrue();
    assertThat(holds(label, "exists a: Set(Nat). <allow_only(a)>val(9 in a && !(6 in a))"))
        .isTrue();
  }

  @Test
  void refusesALabelThatFitsTwoActions() {
    assertThatThrownBy(() -> holds("pack([])", "exists l: List(Nat). <pack(l)>true"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("pack([])", "fits two declarations");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deal(hearts, 0)",
        "deal(hearts, 01)",
        "deal(1, 1)",
        "deal(hearts)",
        "deal(hearts, 1, 1)"
      })
  void refusesALabelThatDoesNotFitItsActionAlsoAfterOneThatDoes(String label) {
    Lts model = Checks.model("0 deal(hearts, 1) 0", "0 " + label + " 0");
    ModelChecker checker = Checks.checker().withSpecification(Specification.parse(DECLARATIONS));
    assertThatThrownBy(() -> checker.check(model, Formula.parse("<deal(spades, 1)>true")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(label);
  }

  @Test
  void warnsOfAPatternThatCadpReadsOtherwise() {
    Lts model = Checks.model("0 GET !CELL (2) 1", "1 GET !CELL 3 0");
    assertThat(Checks.warnings(model, "['GET !CELL (2)']false")).contains("CADP", "GET !CELL (2)");
    assertThat(Checks.warnings(model, "['GET .*']false")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nu X(a: Set(Suit) = {hearts}). val(a != {}) && [go]X({u: Suit | !(u in a)})",
        "nu X(a: Set(Nat) = {1}). val(!(2 in a)) && [go]X(a + {k: Nat | odd(k)})",
        "nu X(a: Set(Nat) = {k: Nat | odd(k)}). val(1 in a) && [go]X({k: Nat | k > 7 => k in a})",
        "nu X(a: Set(Int) = {k: Int | k > 3}). val(!(0 in a)) && [go]X({k: Int | -k in a})",
        "nu X(b: Bag(Nat) = {k: Nat | k}). val(2 in b) && [go]X(b * {k: Nat | k + 1} - {1: 1})",
        "nu X(b: Bag(Suit) = {:}). val(count(hearts, b) < 3) && X({u: Suit | (count(u, b) + 1) mod 3})",
        "nu X(f: Nat -> Nat = square). val(f(3) == 9) && [go]X(lambda k: Nat. f(k))",
        "nu X(f: Nat -> Nat = square). val(f(3) == 9) && X(f[1 -> 0]) && X(f[2 -> f(1)])",
        "nu X(f: Int -> Bool = lambda k: Int. k > 5). val(f(1) != f(7)) && X(lambda k: Int. !f(k))",
        "nu X(a: FSet(Suit -> Bool) = {}). val(#a < 3) && X(a + {nobody, nobody[hearts -> true]})",
        "exists f: Suit # Suit -> Suit. val(f(hearts, spades) != f(spades, hearts))",
        "!(forall f: Suit # Suit -> Bool. val(f(hearts, hearts) == f(spades, spades)))"
      })
  void takesEqualSetsBagsAndFunctionsForOneValue(String formula) {
    assertThat(holds("go", formula)).isTrue();
  }
}
