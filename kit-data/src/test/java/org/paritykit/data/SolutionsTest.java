package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.data.compile.Compiler;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

class SolutionsTest {
  private final Data data = new Data();
  private final List<String> found = new ArrayList<>();

  private Value search(String declared, String guard) {
    List<Variable> variables = data.variables(declared);
    Term condition = data.term(guard, "Bool", variables);
    return data.run(
        () -> {
          found.clear();
          Compiler compiler = data.program.compiler();
          Solutions solutions = compiler.solutions(variables, List.of(condition));
          data.program.link();
          return solutions.search(
              new Value[compiler.frameSize()],
              data.program.evaluator(),
              (frame, evaluator) ->
                  found.add(
                      String.join(
                          "/",
                          variables.stream()
                              .map(v -> frame[compiler.slotOf(v)].toString())
                              .toList())));
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          n: Nat ~ n < 3 ~ 0;1;2
          p: Pos ~ !(p > 2) ~ 1;2
          i: Int ~ -2 < i && i <= 1 / 2 ~ -1;0
          i: Int ~ i > 2147483646 && i < 2147483649 ~ 2147483647;2147483648
          n: Nat ~ n in [4, -9, 4, 2] ~ 2;4
          n: Nat ~ n in {4, 9} + {k: Nat | k < 1} ~ 0;4;9
          n: Nat ~ small(n) && n != 1 ~ 0;2
          n: Nat ~ n == 5 || 2 * n + 1 == 7 ~ 3;5
          x: Real ~ x == 1 / 3 ~ 1 / 3
          n, m: Nat ~ m == n + 10 && n < 2 ~ 0/10;1/11
          n, m: Nat ~ n + m < 2 ~ 0/0;0/1;1/0
          c: Colour, b: Bool ~ b && c > red ~ green/true;blue/true
          l: List(Bool) ~ #l < 2 ~ [];[false];[true]
          s: Shape ~ !is_dot(s) && colour(s) == red && s < box(2, red) ~ box(1, red)
          s: FSet(Bool) ~ true in s ~ {true};{false, true}
          """)
  void visitsEachSolutionOnce(String variables, String guard, String expected) {
    assertThat(search(variables, guard)).isSameAs(Value.FALSE);
    assertThat(found).containsExactlyInAnyOrder(expected.split(";", -1));
  }

  @Test
  void listsALongRange() {
    assertThat(search("n: Nat", "n < 10000 && even(n)")).isSameAs(Value.FALSE);
    assertThat(Set.copyOf(found)).hasSize(5_000).hasSameSizeAs(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          n: Nat ~ n > 3
          n: Real ~ 0 < n && n < 1
          b: Bool, n: Int ~ b && n < 3
          """)
  void namesTheVariableThatHasNoBound(String variables, String guard) {
    assertThat(((Unknown) search(variables, guard)).undecided.name).isEqualTo("n");
  }
}
