package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Compiler;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Uninterned;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;

/** Tables of solutions and bytecode, forced from the first use on, against the interpreter. */
class ShortcutsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);
  private static final int STATES = 8;
  private static final List<String> SORTS = List.of("Row", "Nat", "FSet(Nat)", "Nat -> Cell");

  private final Data plain = Data.with("never", RandomGuards.DECLARATIONS);
  private final Data quick = Data.with("always", RandomGuards.DECLARATIONS);

  @Test
  void bytecodeGivesTheInterpretersValuesAndRefusals() {
    int definite = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      RandomGuards random = new RandomGuards(seed, false);
      int kind = seed % 5;
      String sort = kind == 4 ? "Bool" : SORTS.get(kind);
      String text =
          switch (kind) {
            case 0 -> random.row(4);
            case 1 -> random.number(4);
            case 2 -> random.set(4);
            case 3 -> random.function(3);
            default -> random.truth(4);
          };
      Evaluation expected = new Evaluation(plain, text, sort);
      Evaluation actual = new Evaluation(quick, text, sort);
      for (int round = 0; round < STATES; round++) {
        String[] state = random.state();
        String value = expected.in(state);
        assertThat(actual.in(state))
            .as("seed %s: %s in %s", seed, text, Arrays.toString(state))
            .isEqualTo(value);
        definite += value.startsWith("?") ? 0 : 1;
      }
    }
    assertThat(definite).isBetween(SEEDS * STATES, 39 * SEEDS * STATES / 10);
  }

  @Test
  void tablesGiveTheSameSolutionsInTheSameOrder() {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGuards random = new RandomGuards(seed, true);
      String guard = random.guard();
      Search expected = new Search(plain, guard);
      Search actual = new Search(quick, guard);
      for (int round = 0; round < STATES; round++) {
        String[] state = random.state();
        String solutions = expected.in(state);
        assertThat(actual.in(state))
            .as("seed %s: %s in %s", seed, guard, Arrays.toString(state))
            .isEqualTo(solutions);
        solved += solutions.contains("[[") ? 1 : 0;
      }
    }
    assertThat(solved).isGreaterThan(SEEDS * STATES / 10);
  }

  /** The first is bounded alike in all states, and the second for each {@code s}. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          legal(a) && legal(b) && valid(m) && a + b == 6 && is_stay(m) && get(row, a) == on
          within(a, s, 3) && b == a && valid(m) && is_stay(m) && a > 2 && get(row, a) == on
          """)
  void aSearchThatIsMadeOftenGetsATable(String guard) {
    String[] state = {"[on, off, off, on]", "1", "{}", "blank"};
    Data unforced = Data.with("when hot", RandomGuards.DECLARATIONS);
    Search search = new Search(unforced, guard);
    long[] steps = new long[200];
    for (int round = 0; round < steps.length; round++) {
      assertThat(search.in(state)).isEqualTo("false[[3, 3, stay]]");
      steps[round] = search.steps;
    }
    assertThat(steps[steps.length - 1]).isLessThan(steps[1] / 4);
  }

  /**
   * With {@code t} left open the first equation looks undefined, but it applies if that is true.
   */
  @Test
  void aTableKeepsWhatAnUndefinedConditionMayYetAllow() {
    String declarations =
        RandomGuards.DECLARATIONS
            + " map masked: Bool # Nat -> Bool; var t: Bool; n: Nat;"
            + " eqn half(1) == 0 || t -> masked(t, n) = true; masked(t, n + 0) = false;";
    Search search =
        new Search(
            Data.with("always", declarations),
            "a < 1 && b < 1 && m == stay && masked(row == [], a)");
    assertThat(search.in(new String[] {"[on]", "0", "{}", "blank"})).isEqualTo("false[]");
    assertThat(search.in(new String[] {"[]", "0", "{}", "blank"})).isEqualTo("false[[0, 0, stay]]");
  }

  /** The search by cases sets {@code a} to the length, and never meets the equations that clash. */
  @Test
  void aTableThatLeadsToARefusalGivesWayToTheSearchByCases() {
    String declarations =
        RandomGuards.DECLARATIONS
            + "map same: Nat # Row -> Bool; risky: Nat # Row -> Bool; var n: Nat; c: Cell; r: Row;"
            + " eqn same(n, r) = n == #r; risky(n, []) = true; risky(n, c |> r) = clash(n);";
    String guard = "within(a, 0, 6) && risky(a, row) && same(a, row) && b < 1 && m == stay";
    Search expected = new Search(Data.with("never", declarations), guard);
    Search actual = new Search(Data.with("always", declarations), guard);
    for (String row : List.of("[]", "[on, on]", "[on]", "[]")) {
      String[] state = {row, "0", "{}", "blank"};
      assertThat(actual.in(state)).isEqualTo(expected.in(state)).startsWith("false");
    }
  }

  @Test
  void hotCodeBecomesBytecodeAndColdCodeDoesNot() {
    Data unforced = Data.with("when hot", RandomGuards.DECLARATIONS);
    Evaluation evaluation = new Evaluation(unforced, "put(row, total(s) mod 4, on)", "Row");
    Value[] frame = evaluation.frame(new String[] {"[off, off, off, off]", "0", "{}", "blank"});
    Evaluator evaluator = unforced.program.evaluator();
    for (int round = 0; round < 100_000; round++) {
      frame[1] = evaluator.values.number(round % 50);
      Value row = unforced.run(() -> evaluation.code.uninterned(frame, evaluator));
      if (round == 1_000) {
        assertThat(row).isNotInstanceOf(Uninterned.class);
      }
      evaluator.fuel.note(10);
    }
    frame[0] = unforced.value("[on, on, on, off]", "Row");
    assertThat(evaluation.code.uninterned(frame, evaluator)).isInstanceOf(Uninterned.class);
  }

  @ParameterizedTest
  @CsvSource({"loop(1)", "down(200000)"})
  void bytecodeKeepsTheLimitOnRecursion(String endless) {
    assertThatThrownBy(() -> Data.with("always", Data.DECLARATIONS).value(endless, "Nat"))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("does not stop");
    assertThat(Data.with("always", Data.DECLARATIONS).value("down(90000)", "Nat"))
        .hasToString("90000");
  }

  @Test
  void bytecodeRemembersWhatWouldTakeExponentialTime() {
    String fibonacci =
        "map fib: Nat -> Nat; var n: Nat;"
            + " eqn fib(n) = if(n < 2, n, (fib(Int2Nat(n - 1)) + fib(Int2Nat(n - 2))) mod 1000);";
    assertThat(Data.with("always", fibonacci).value("fib(3000)", "Nat"))
        .hasToString(Data.with("never", fibonacci).value("fib(3000)", "Nat").toString());
  }

  @Test
  void whatIsTooLargeForOneMethodStaysWithTheInterpreter() {
    StringBuilder table = new StringBuilder("map f, g, h: Nat -> Nat; var n: Nat; eqn ");
    StringBuilder choices = new StringBuilder();
    for (int number = 0; number < 400; number++) {
      table.append("f(%s) = %s; ".formatted(number, 2 * number));
      choices.append(number < 150 ? "if(n == %s, f(n + 1), ".formatted(number) : "");
    }
    table.append("g(n) = " + choices + "0" + ")".repeat(150) + "; h(n) = g(n) + f(n);");
    assertThat(Data.with("always", table.toString()).value("h(140)", "Nat")).hasToString("562");
  }

  /** Returns a result as text, which starts with a question mark if there is no value. */
  private static String outcome(Data data, Supplier<String> work) {
    try {
      return data.run(work);
    } catch (InputException | LimitException e) {
      return "? " + e.getMessage();
    }
  }

  private static String text(Value value) {
    return value instanceof Unknown || value.isVague ? "? " + value : value.toString();
  }

  /** Code over the variables of the state, which are the first slots of its frame. */
  private abstract static class OverState {
    final Data data;
    final Compiler compiler;
    final List<Variable> scope;

    OverState(Data data) {
      this.data = data;
      this.compiler = data.program.compiler();
      this.scope = new ArrayList<>(data.variables(RandomGuards.STATE));
      compiler.bindAll(scope);
    }

    Value[] frame(String[] state) {
      Value[] frame = new Value[compiler.frameSize()];
      for (int slot = 0; slot < state.length; slot++) {
        frame[slot] = data.known(state[slot], SORTS.get(slot));
      }
      return frame;
    }
  }

  private static final class Evaluation extends OverState {
    final Code code;

    Evaluation(Data data, String text, String sort) {
      super(data);
      Term term = data.term(text, sort, scope);
      code = data.linked(() -> compiler.compile(term, data.sort(sort)));
    }

    String in(String[] state) {
      Value[] frame = frame(state);
      return outcome(data, () -> text(code.value(frame, data.program.evaluator())));
    }
  }

  private static final class Search extends OverState {
    private final List<Variable> variables;
    private final Solutions solutions;
    long steps;

    Search(Data data, String guard) {
      super(data);
      variables = data.variables("a, b: Nat, m: Move");
      scope.addAll(variables);
      Term term = data.term(guard, "Bool", scope);
      solutions = data.linked(() -> compiler.solutions(variables, List.of(term)));
    }

    String in(String[] state) {
      Value[] frame = frame(state);
      Evaluator evaluator = data.program.evaluator();
      long start = evaluator.fuel.stepsTaken();
      String outcome =
          outcome(
              data,
              () -> {
                List<List<Value>> found = new ArrayList<>();
                Solutions.Visitor visitor =
                    (solved, by) ->
                        found.add(variables.stream().map(v -> solved[compiler.slotOf(v)]).toList());
                Value end = solutions.search(frame, evaluator, visitor);
                return end.isDecided() ? end + found.toString() : "?";
              });
      steps = evaluator.fuel.stepsTaken() - start;
      return outcome;
    }
  }
}
