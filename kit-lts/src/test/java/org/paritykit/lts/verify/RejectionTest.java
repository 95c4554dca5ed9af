package org.paritykit.lts.verify;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.GraphBuilder;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.TraceModel;
import org.paritykit.model.run.Settings;

/** Each check is given relations that are wrong in each way. */
class RejectionTest {
  private static final Budget BUDGET = new Budget("testing", Settings.defaults());

  /**
   * Reads rows such as {@code a1 t0;}: each step is its action, of which t is hidden, and target.
   */
  private static Graph graph(String rows) {
    GraphBuilder builder = new GraphBuilder();
    for (String row : rows.split(";", -1)) {
      for (String step : Splitter.on(' ').omitEmptyStrings().split(row)) {
        builder.add("tabc".indexOf(step.charAt(0)), step.charAt(1) - '0');
      }
      builder.endState();
    }
    return builder.build();
  }

  private static int[] digits(String text) {
    return text.chars().map(digit -> digit - '0').toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "a1 b1;, 01, a1;, 0, false, has a step that its image lacks",
    "a1;, 01, a1 b1;, 0, false, lacks a step that its image has",
    "t1; a2;, 001, a1;, 0, false, has a step that its image lacks",
    "t1 a2; b2;, 001, a1 b1;, 1, false, lacks a step that its image has",
    "t1 a2; t0 b2;, 001, a1 b1 c1;, 1, false, lacks a step that its image has",
    "t0 t1; a2;, 001, a1;, 1, true, diverges",
    "t0 t1; a2;, 001, t0 a1;, 1, true, cannot diverge"
  })
  void aWrongQuotient(
      String model,
      String images,
      String quotient,
      int hiddenKinds,
      boolean keepsDivergence,
      String fault) {
    assertThatThrownBy(
            () ->
                BisimulationCheck.verify(
                    graph(model),
                    digits(images),
                    graph(quotient),
                    hiddenKinds,
                    keepsDivergence,
                    BUDGET))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "a1 b1;, 01, a1;, false, its image cannot match",
    "t1 a2; b2;, 001, a1 b1;, false, cannot match a step of its image",
    "t0 a1;, 01, a1;, true, its image cannot match"
  })
  void aWrongWeakQuotient(
      String model, String images, String quotient, boolean keepsDivergence, String fault) {
    assertThatThrownBy(
            () ->
                WeakBisimulationCheck.verify(
                    graph(model), digits(images), graph(quotient), keepsDivergence, BUDGET))
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "a1;, a1;, 11, false, in no pair",
    "a1;, a1;, 00, false, cannot match",
    "a1;, b1;, 00 11, false, cannot match",
    "a1;, a1 b1;, 00 11, true, other actions"
  })
  void aWrongSimulation(String first, String second, String pairs, boolean isReady, String fault) {
    LongOpenHashSet relation = new LongOpenHashSet();
    for (String pair : pairs.split(" ", -1)) {
      relation.add(Pairs.pack(digits(pair)[0], digits(pair)[1]));
    }
    assertThatThrownBy(
            () ->
                SimulationCheck.verify(
                    new Rooted(graph(first), 0),
                    new Rooted(graph(second), 0),
                    relation,
                    isReady,
                    BUDGET))
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "a1;, b1;, 00 11, TRACES, a trace that the other system lacks",
    "a1;, a1;, 00, TRACES, no pair that fits",
    "a1; b1, a1;; b2, 00 112, TRACES, no pair that fits",
    "a1;, a1 b1;, 00 11, FAILURES, refuses more",
    "a1;, t0 a1;, 00 11, WEAK_FAILURES, refuses more",
    "t0 a1;, a1;, 00 11, FAILURES_DIVERGENCES, a divergence"
  })
  void aWrongAntichain(String first, String second, String pairs, TraceModel model, String fault) {
    InclusionCheck check = new InclusionCheck(graph(first), graph(second), model, BUDGET);
    for (String pair : pairs.split(" ", -1)) {
      check.addPair(digits(pair)[0], check.addSet(digits(pair.substring(1))));
    }
    assertThatThrownBy(() -> check.verify(0, 0)).hasMessageContaining(fault);
  }
}
