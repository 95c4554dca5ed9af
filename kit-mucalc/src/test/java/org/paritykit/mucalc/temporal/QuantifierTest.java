package org.paritykit.mucalc.temporal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.temporal.RandomDesk.CHECKER;
import static org.paritykit.mucalc.temporal.RandomDesk.searching;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Search;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.temporal.TemporalFormula;

class QuantifierTest {
  /** A formula with data, and its text without for the values of the variables x0 and x1. */
  private record Written(String text, Function<int[], String> expanded) {
    Written in(String form) {
      return new Written(form.formatted(text), values -> form.formatted(expanded.apply(values)));
    }

    Written in(String form, Written right) {
      return new Written(
          form.formatted(text, right.text),
          values -> form.formatted(expanded.apply(values), right.expanded.apply(values)));
    }
  }

  private static Written formula(Random random, int size, int bound, boolean isLinear) {
    if (size > 0 && bound < 2 && random.nextInt(2 + 3 * bound) == 0) {
      return quantified(random, formula(random, size, bound + 1, isLinear), bound);
    }
    if (size == 0) {
      return atom(random, bound);
    }
    String runs = isLinear ? "" : random.nextBoolean() ? "A" : "E";
    String operator =
        List.of("!", "X", "F", "G", "&&", "||", "->", "<->", "xor", "U", "W", "R", "M")
            .get(random.nextInt(13));
    if ("!XFG".contains(operator)) {
      return formula(random, size - 1, bound, isLinear).in(runs + " " + operator + " (%s)");
    }
    int left = random.nextInt(size);
    return formula(random, left, bound, isLinear)
        .in(
            runs + " ((%s) " + operator + " (%s))",
            formula(random, size - 1 - left, bound, isLinear));
  }

  /** Nothing tells the numbers above 2 apart but equality, so two of them stand for all. */
  private static Written quantified(Random random, Written body, int variable) {
    boolean isUniversal = random.nextBoolean();
    int most = 1 + random.nextInt(4);
    String guard =
        most == 4 ? "" : "val(x" + variable + " <= " + most + (isUniversal ? ") -> " : ") && ");
    return new Written(
        (isUniversal ? "forall x" : "exists x")
            + variable
            + ": Pos. "
            + guard
            + "("
            + body.text
            + ")",
        values ->
            IntStream.rangeClosed(1, most == 4 ? 5 : most)
                .mapToObj(
                    value ->
                        body.expanded.apply(
                            variable == 0 ? new int[] {value, 0} : new int[] {values[0], value}))
                .distinct()
                .collect(joining(isUniversal ? ") && (" : ") || (", "(", ")")));
  }

  private static Written atom(Random random, int bound) {
    int kind = bound == 0 ? 0 : random.nextInt(8);
    int variable = random.nextInt(Math.max(1, bound));
    if (kind == 0) {
      String plain = List.of("c", "a(1)", "deadlock").get(random.nextInt(3));
      return new Written(plain, values -> plain);
    }
    if (kind == 1) {
      return bound == 2
          ? new Written("val(x0 != x1)", values -> String.valueOf(values[0] != values[1]))
          : new Written("val(x0 == 2)", values -> String.valueOf(values[0] == 2));
    }
    String form = List.of("a(%s)", "b(%s)", "enabled(a(%s))").get(kind % 3);
    return new Written(
        form.formatted("x" + variable),
        values -> values[variable] > 2 ? "false" : form.formatted(values[variable]));
  }

  @Test
  void agreesWithWritingOutEveryValue() {
    int compared = 0;
    int seeds = Integer.getInteger("seeds", 100);
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed * 7919L + 2);
      RandomDesk desk = new RandomDesk(random);
      boolean isLinear = seed % 2 == 0;
      Written written = formula(random, 1 + seed % 5, 0, isLinear || seed % 4 == 1);
      written = seed % 4 == 1 ? written.in("E (%s)") : written;
      TemporalFormula<String> plain = TemporalFormula.parse(written.expanded.apply(new int[2]));
      if (plain.parts().stream().filter(part -> part.operator().isTemporal()).distinct().count()
          > 8) {
        continue;
      }
      boolean isFair = seed % 3 == 0;
      boolean holds =
          new NaiveTemporal(desk.stateCount, desk.steps)
              .fairTo(isFair ? List.of("a(1)", "a(2)") : List.of(), List.of())
              .holds(isLinear ? plain.next().onAllRuns() : plain, 0);
      ModelChecker checker = isFair ? CHECKER.withWeakFairness(List.of("a")) : CHECKER;
      String what = "seed " + seed + ": " + written.text + " on " + desk.steps;
      try {
        assertThat(
                desk.results(
                    checker, isLinear ? Formula.ltl(written.text) : Formula.ctl(written.text)))
            .as(what)
            .allMatch(result -> result.holds() == holds);
        compared++;
      } catch (InputException refusal) {
        assertThat(refusal).as(what).hasMessageContaining("cannot decide the quantifier");
        assertThat(written.text).contains("x0 != x1");
      }
    }
    assertThat(compared).isGreaterThan(seeds * 3 / 4);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void thirtyClientsCostThirtyRules(Search search) {
    ProcessSpecification desk = RandomDesk.withClients(30);
    ModelChecker checker = searching(CHECKER, search);
    for (String text :
        List.of(
            "forall c: Pos. val(c <= N) -> G (ask(c) -> X (idle W serve(c)))",
            "G forall c: Pos. ask(c) -> X (idle W serve(c))",
            "forall c, d: Pos. val(c != d) -> G (ask(c) -> !serve(d) W serve(c))",
            "(forall c: Pos. GF enabled(serve(c)) -> GF serve(c)) -> forall c: Pos. G (ask(c) -> F serve(c))")) {
      assertThat(checker.check(desk.stateGraph(), Formula.ltl(text)).holds()).as(text).isTrue();
    }
    CheckResult result =
        checker.check(
            desk.stateGraph(),
            Formula.ltl("forall c: Pos. G (ask(c) -> val(c != 17) || F serve(c))"));
    assertThat(result.explanationText()).contains("F serve(c) fails with c = 17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          forall d: D. G (put(d) -> F get(d))                 ; F get(d) fails with d = y
          G forall d: D. enabled(get(d)) || !put(d)           ; with d = y
          forall d: D. forall b: Bool. val(b) -> G !put(d)    ; , b = true
          exists d: D. G !put(d) && GF get(d)                 ; exists d: D.
          """)
  void aCounterexampleNamesTheValues(String text, String said) {
    Lts model =
        Lts.builder()
            .addTransition(0, "put(x)", 1)
            .addTransition(1, "get(x)", 0)
            .addTransition(0, "put(y)", 2)
            .addTransition(2, "idle", 2)
            .build();
    assertThat(CHECKER.check(model, Formula.ltl(text)).explanationText()).contains("fails", said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          forall n: Nat. val(n * n mod 4 < 2)  ; 1:8  ; cannot decide the quantifier
          forall b: Bool. F b                  ; 1:19 ; a condition on data
          forall c: Pos G ask(c)               ; 1:1  ; a dot must follow
          forall c: Client. G ask(c)           ; 1:11 ; unknown sort
          (forall c: Pos. idle) && F ask(c)    ; 1:32 ; unknown name
          """)
  void refusesWithAPlace(String text, String place, String message) {
    assertThatThrownBy(
            () -> CHECKER.check(RandomDesk.withClients(2).stateGraph(), Formula.ltl(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, message);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aBoundedQuantifierNeedsNoMoreOfAnEndlessModel(Search search) {
    ProcessSpecification counter =
        ProcessSpecification.parse("act up: Nat; proc P(n: Nat) = up(n) . P(n + 1); init P(0);");
    ModelChecker checker = searching(CHECKER, search);
    Formula bounded = Formula.ltl("forall n: Nat. val(n < 50) -> F up(n)");
    assertThat(checker.check(counter.stateGraph(), bounded).holds()).isTrue();
    Formula unbounded = Formula.ltl("forall n: Nat. G (up(n) && val(n > 70) -> X up(0))");
    assertThat(checker.check(counter.stateGraph(), unbounded).explanationText()).contains("n = 71");
  }

  @Test
  void theWordsAreStillAtoms() {
    assertThat(TemporalFormula.parse("forall U exists (1)").atoms())
        .containsExactly("forall", "exists (1)");
    assertThatThrownBy(() -> TemporalFormula.parse("forall d: D. a(d)"))
        .hasMessageContaining("needs a model");
  }
}
