package org.paritykit.bes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;

class DepthFirstSearchTest {
  /** A lowered limit keeps the sets out, and breadth-first search from getting far. */
  private static final Settings TIGHT = Settings.defaults().withLimit(Limit.NODES, 300_000);

  private static final Settings DEEP = TIGHT.withSearch(Search.DEPTH_FIRST);

  /** Returns a system in which each of six counters may go up to a bound, with one more operand. */
  private static ParameterisedSystem counters(int bound, String operand, String equations) {
    String steps =
        IntStream.range(0, 6)
            .mapToObj(
                index -> {
                  String name = "abcdef".substring(index, index + 1);
                  String call = "X(a, b, c, d, e, f)".replace(name, name + " + 1");
                  return " && (val(%s < %d) => %s)".formatted(name, bound, call);
                })
            .collect(joining());
    return ParameterisedSystem.parse(
        "pbes nu X(a, b, c, d, e, f: Nat) = (%s)%s; %s init X(0, 0, 0, 0, 0, 0);"
            .formatted(operand, steps, equations));
  }

  private static Decision proved(ParameterisedSystem system, Settings settings) {
    Decision decision = system.solve(Solvers.auto(), settings);
    assertThat(Verifier.verify(decision.solution()).isValid()).isTrue();
    assertThat(Systems.solve(decision.evidence().system()).value()).isEqualTo(decision.value());
    return decision;
  }

  @Test
  void agreesWithExpandingEveryInstanceByHand() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
      RandomParameterisedSystem random = new RandomParameterisedSystem(seed);
      ParameterisedSystem system = ParameterisedSystem.parse(random.text);
      assertThat(proved(system, DEEP).value())
          .as(random.text)
          .isEqualTo(random.values.get(system.initial()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DEPTH_FIRST"})
  void findsADeepConstantOrCycleAlikeOnAnyNumberOfThreads(Search search) {
    for (ParameterisedSystem system :
        new ParameterisedSystem[] {
          counters(20, "val(a + b + c + d + e + f < 120)", ""),
          counters(100, "val(c == 90 && a < 3) => Y(0)", "mu Y(n: Nat) = Y((n + 1) mod 40);")
        }) {
      Decision one = proved(system, TIGHT.withSearch(search).withThreads(1));
      Decision many = proved(system, TIGHT.withSearch(search).withThreads(4));
      assertThat(one.value()).isFalse();
      assertThat(many.instanceCount()).isEqualTo(one.instanceCount());
      assertThat(many.valuation().values()).isEqualTo(one.valuation().values());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DEPTH_FIRST"})
  void aSystemThatHoldsIsWorkedOutInFull(Search search) {
    Decision decision = proved(counters(5, "val(a + b < 11)", ""), TIGHT.withSearch(search));
    assertThat(decision.value()).isTrue();
    assertThat(decision.instanceCount()).isEqualTo(6 * 6 * 6 * 6 * 6 * 6);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DEPTH_FIRST"})
  void aConditionWithoutATruthMattersOnlyIfTheValueDependsOnIt(Search search) {
    String doubt = "val(a == 3 && b + c + d + e + f == 15) => val([true] . a)";
    Settings settings = TIGHT.withSearch(search);
    assertThatThrownBy(() -> counters(3, doubt, "").solve(Solvers.auto(), settings))
        .isInstanceOf(InputException.class);
    ParameterisedSystem beside = counters(3, "(" + doubt + ") || Y", "nu Y = Y;");
    assertThat(beside.solve(Solvers.auto(), settings).value()).isTrue();
  }
}
