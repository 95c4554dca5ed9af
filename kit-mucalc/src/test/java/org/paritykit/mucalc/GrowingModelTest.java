package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.formula.Checks.checker;
import static org.paritykit.mucalc.formula.Checks.depthFirst;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/**
 * A quantifier treats all values that no label has shown as one, until a later label shows one of
 * them. So a check on the fly must agree with the same check on the finished state space.
 */
class GrowingModelTest {
  private static final int SEEDS = 150;

  @Test
  void verdictsOnTheFlyAreThoseOfTheWholeStateSpace() {
    int compared = 0;
    int decidedEarly = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String text = specification(random);
      ProcessSpecification specification = ProcessSpecification.parse(text);
      Lts whole = Lts.explore(specification.stateGraph());
      ModelChecker declared = checker().withSpecification(Specification.parse(text));
      StateGraph shared = specification.stateGraph();
      for (int round = 0; round < 3; round++) {
        Formula formula = Formula.parse(formula(random, 5, List.of(), List.of()));
        boolean expected;
        try {
          expected = declared.check(whole, formula).holds();
        } catch (InputException undecidable) {
          continue;
        }
        for (StateGraph graph : List.of(specification.stateGraph(), shared)) {
          CheckResult result = checker().withVerification().check(graph, formula);
          assertThat(result.holds())
              .as("seed %s: %s on %s", seed, formula, text)
              .isEqualTo(expected);
          assertThat(result.explanationText()).doesNotContainPattern("state \\d");
          assertThat(declared.check(result.evidence().model(), formula).holds())
              .as("the evidence of seed %s: %s", seed, formula)
              .isEqualTo(expected);
          decidedEarly += graph.isComplete() ? 0 : 1;
        }
        CheckResult deep = depthFirst().check(specification.stateGraph(), formula);
        assertThat(List.of(deep.holds(), declared.check(deep.evidence().model(), formula).holds()))
            .as("depth first, seed %s: %s on %s", seed, formula, text)
            .containsOnly(expected);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(2 * SEEDS);
    assertThat(decidedEarly).isBetween(SEEDS, 2 * compared - SEEDS);
  }

  /** A counter whose labels show new values ever further from the start. */
  private static String specification(Random random) {
    int size = 4 + random.nextInt(30);
    StringJoiner summands = new StringJoiner(" + ");
    for (int count = 2 + random.nextInt(2); count > 0; count--) {
      summands.add(
          "(%s) -> %s(%s) . P((k + %s) mod %s)"
              .formatted(
                  pick(
                      random,
                      List.of("true", "true", "k mod 2 == 0", "k > 2", "k < " + (size - 1))),
                  pick(random, List.of("a", "b")),
                  pick(random, List.of("k", "k div 2", "k mod 3", "k + 2", "7")),
                  pick(random, List.of("1", "1", "2", "0")),
                  size));
    }
    return "act a, b: Nat; proc P(k: Nat) = " + summands + "; init P(0);";
  }

  private static String formula(
      Random random, int depth, List<String> data, List<String> fixpoints) {
    if (depth == 0) {
      return switch (random.nextInt(4)) {
        case 0 -> fixpoints.isEmpty() ? "false" : pick(random, fixpoints);
        case 1 ->
            "val("
                + value(random, data)
                + pick(
                    random,
                    List.of(" < 3", " == " + value(random, data), " != " + value(random, data)))
                + ")";
        case 2 -> "<" + action(random, data) + ">true";
        default -> "[" + action(random, data) + "]false";
      };
    }
    int below = depth - 1;
    return switch (data.isEmpty() ? random.nextInt(3) : random.nextInt(8)) {
      case 0, 1 ->
          "(%s n%s: Nat. %s)"
              .formatted(
                  pick(random, List.of("forall", "exists")),
                  depth,
                  formula(random, below, with(data, "n" + depth), fixpoints));
      case 2, 3, 4 ->
          (random.nextBoolean() ? "[" + path(random, data) + "]" : "<" + path(random, data) + ">")
              + formula(random, below, data, fixpoints);
      case 5 ->
          "(%s X%s. %s)"
              .formatted(
                  pick(random, List.of("mu", "nu")),
                  depth,
                  formula(random, below, data, with(fixpoints, "X" + depth)));
      default ->
          "(%s %s %s)"
              .formatted(
                  formula(random, below, data, fixpoints),
                  pick(random, List.of("&&", "||")),
                  formula(random, below, data, fixpoints));
    };
  }

  private static String path(Random random, List<String> data) {
    String action = action(random, data);
    return pick(
        random, List.of(action, "true", "true*", "true* . " + action, "(!" + action + ")*"));
  }

  private static String action(Random random, List<String> data) {
    String name = pick(random, List.of("a", "b"));
    return random.nextInt(5) == 0
        ? "(exists m: Nat. %s(m) && val(m != %s))".formatted(name, value(random, data))
        : name + "(" + value(random, data) + ")";
  }

  private static String value(Random random, List<String> data) {
    return data.isEmpty() || random.nextInt(4) == 0 ? "" + random.nextInt(12) : pick(random, data);
  }

  private static List<String> with(List<String> names, String name) {
    return Stream.concat(names.stream(), Stream.of(name)).toList();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
