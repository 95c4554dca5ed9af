package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.process.testing.Specifications.assertBisimilar;
import static org.paritykit.process.testing.Specifications.explored;
import static org.paritykit.process.testing.Specifications.graph;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.process.testing.Bisimulation;

/** Each form of the language behaves as a twin that is written without it. */
class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ~  ",
      quoteCharacter = '"',
      textBlock =
          """
      a . b + c  ~  (a . b) + c
      a|b . c  ~  (a|b) . c
      a . b || c + d  ~  ((a . b) || c) + d
      false -> a + b  ~  b
      false -> a || b  ~  b . delta
      a . false -> b . d + c  ~  a . delta + c
      true -> a + b <> c  ~  a + b
      true -> false -> a <> b  ~  b
      true -> false -> a <> b <> c  ~  b
      false -> a + b <> false -> c + d <> a + b  ~  a + b
      !true -> a <> b  ~  b
      sum x: Bool. x -> a || x -> b + c  ~  (a || b) + c
      a . sum x: Bool. x -> b + c  ~  a . b + c
      tau|a|tau  ~  a
      a . (b + delta @ 0)  ~  a . b
      a || b  ~  a . b + b . a + b|a
      allow({a|b}, a || b)  ~  a|b
      allow({}, tau + a)  ~  tau
      block({get}, get(1) + a|get(2) + b)  ~  b
      hide({a}, a|b . a)  ~  b . tau
      rename({a -> b, b -> a}, a . b)  ~  b . a
      comm({get|put -> pass}, get(1)|get(1)|put(1))  ~  get(1)|pass(1)
      comm({get|put -> pass}, get(1)|put(2))  ~  get(1)|put(2)
      comm({a|a -> a}, a|a|a|a)  ~  a|a
      allow({d}, comm({a|b|c -> d}, a || b || c))  ~  d
      (a || b) . c  ~  (a . b + b . a + a|b) . c
      sum n: Nat. a  ~  a
      sum n: Nat. (n == 7) -> get(n)  ~  get(7)
      sum n: Nat. (n in [4, 9]) -> get(n)  ~  get(4) + get(9)
      sum n: Nat. (n >= 2) -> delta <> get(n)  ~  get(0) + get(1)
      sum n, m: Nat. (n + m == 1) -> get(n)|put(m)  ~  get(0)|put(1) + get(1)|put(0)
      sum i: Int. (-2 < i && i < 1) -> get(abs(i))  ~  get(0) + get(1)
      sum l: List(Bool). (#l < 2) -> get(#l)  ~  get(0) + get(1)
      hide({get}, sum n: Nat. get(n))  ~  tau
      allow({pass}, comm({get|put -> pass}, put(6) || sum n: Nat. get(2 * n)))  ~  pass(6)
      hide({get}, get(head([])) . a)  ~  tau . a
      get(if(head([]), 1, 1))  ~  get(1)
      """)
  void anExpressionBehavesAsItsTwin(String expression, String twin) {
    assertBisimilar("init " + expression + ";", "init " + twin + ";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ~  ",
      quoteCharacter = '"',
      textBlock =
          """
      init P(1, 2); proc P(x, y: Nat) = get(x) . (x < y) -> P(x = y, y = x);  ~  get(1) . get(2) . delta
      proc P(x: Nat) = sum x: Nat. (x == 5) -> a . Q(); Q(x: Nat) = get(x); init P(1);  ~  a . get(5)
      proc P = a . P(1); P(x: Nat) = b . P(true); P(x: Bool) = c; init P;  ~  a . b . c
      proc P(x: Nat) = (x < 3) -> P(x + 1) <> get(x); init P(0);  ~  get(3)
      proc P(x: Nat) = (x < 2) -> a . P(x + 1) . get(x) <> b; init P(0);  ~  a . a . b . get(1) . get(0)
      proc P(x: Nat) = (x < 1) -> (a || P(x + 1)) <> b; init P(0);  ~  a || b
      proc P(x: Nat) = a; init P(head([]));  ~  a
      glob g: Nat; init get(g);  ~  get(0)
      sort D; map one: D; act s, r, t: D; init hide({t}, allow({t}, comm({s|r -> t}, s(one) || sum x: D. r(x))));  ~  tau
      map ok: Nat -> Bool; var n: Nat; eqn ok(n) = n < 3 && n != 1; init sum n: Nat. ok(n) -> get(n);  ~  get(0) + get(2)
      """)
  void aSpecificationBehavesAsItsTwin(String specification, String twin) {
    assertBisimilar(specification, "init " + twin + ";");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bool", "Nat"})
  void aSumTakesATermWithoutAValueFromItsPartner(String sort) {
    assertBisimilar(
        """
        sort D = %s;
        act send, take, sent: D;
        proc Relay = sum x: D. take(x) . send(x);
        init hide({sent}, allow({sent, a}, comm({send|take -> sent},
          send(head([])) || Relay || a . sum x: D. take(x))));
        """
            .formatted(sort),
        "init tau . a . tau + a . (tau . tau + tau . delta);");
  }

  @Test
  void whatFollowsAProcessThatNeverEndsIsLeftOut() {
    assertBisimilar(
        "proc P = a . (Q + b) . c . P; Q = d . P . a; init P;",
        "proc P = a . (d . P + b . c . P); init P;");
  }

  @Test
  void equationsMayTakeApartHowAFunctionWasMade() {
    assertBisimilar(
        """
        sort Row = Bool -> Nat;
        map blank: Row; mark: Bool # Row -> Row; marks: Row -> Nat;
        var p, q: Bool; r: Row;
        eqn blank(p) = 0; mark(p, r)(q) = if(p == q, 1, r(q));
            marks(blank) = 0; marks(mark(p, r)) = 1 + marks(r);
        init get(marks(mark(true, mark(true, blank)))) . get(mark(true, blank)(true));
        """,
        "init get(2) . get(1);");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pick(c, x, y) = if(c, x, y);", "pick(true, x, y) = x; pick(false, x, y) = y;"})
  void aRecursiveCallIsNotMadeForAFunctionThatDoesNotNeedIt(String equations) {
    assertBisimilar(
        """
        map pick: Bool # Nat # Nat -> Nat; steps: Nat -> Nat;
        var c: Bool; x, y: Nat;
        eqn steps(x) = pick(x > 3, 0, 1 + steps(x + 1)); %s
        init get(steps(0));
        """
            .formatted(equations),
        "init get(4);");
  }

  @Test
  void aSumIsBoundedThroughAVariableThatAnEquationGives() {
    assertBisimilar(
        """
        sort Order = struct move(List(Bool)) | rest;
        map isValid: Order -> Bool;
        var l: List(Bool);
        eqn isValid(move(l)) = #l < 3; isValid(rest) = true;
        init sum o: Order, l: List(Bool). (l != [] && rhead(l) && o == move(l) && isValid(o)) -> get(#l);
        """,
        "init get(1) + get(2);");
  }

  @Test
  void aProcessThatCallsItselfBeneathOperatorsStaysFinite() {
    assertBisimilar(
        "proc P = hide({a}, allow({a, b}, a . b . P)); init P;", "proc P = tau . b . P; init P;");
  }

  @Test
  void theLastStepHasAFreeName() {
    assertThat(Bisimulation.edgesOf(explored("act Terminate; init allow({a}, a);")))
        .extracting(Bisimulation.Edge::label)
        .containsExactly("a", "Terminate1");
  }

  @Test
  void labelsReadAsInMcrl2() {
    StateGraph graph =
        explored(
            "act v: Real # List(Int) # Set(Nat) # Bag(Nat); init v(2 / 4, [1, -2], !{1}, {1: 3})|b|a . delta;");
    assertThat(Bisimulation.edgesOf(graph))
        .extracting(Bisimulation.Edge::label)
        .containsExactly("a|b|v(1 / 2, [1, -2], !{1}, {1: 3})");
  }
}
