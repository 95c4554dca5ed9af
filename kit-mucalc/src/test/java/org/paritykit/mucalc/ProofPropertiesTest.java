package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.Proofs.CHECKER;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.lts.SuccessorFunction;

class ProofPropertiesTest {
  private static final int CASES = Integer.getInteger("paritykit.cases", 600);
  private static final List<String> LABELS = List.of("a", "b", "c");

  @Test
  void randomVerdictsAreProvedAndDoNotDependOnHowTheGameIsBuilt() {
    List<String> solvers = List.of("auto", "fixpoint", "zielonka", "promotion", "tangle");
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      Lts model = model(random, 1 + random.nextInt(random.nextBoolean() ? 6 : 150));
      Formula formula = Formula.parse(formula(random, 5, 0));
      ModelChecker checker = ModelChecker.using(Solvers.named(solvers.get(seed % solvers.size())));
      try {
        CheckResult result = checker.withVerification().check(model, formula);
        Proofs.assertProved(checker, model, result);
        CheckResult whole = checker.withCoverage(Coverage.ALL_STATES).check(model, formula);
        Proofs.assertProved(checker, model, whole);
        assertThat(whole.satisfyingStates().anyMatch(state -> state == 0))
            .isEqualTo(whole.holds())
            .isEqualTo(result.holds());
        ModelChecker deep =
            checker
                .withVerification()
                .withSettings(Settings.defaults().withSearch(Search.DEPTH_FIRST));
        Proofs.assertProved(checker, model, deep.check(model, formula));
        for (ModelChecker either : List.of(checker, deep)) {
          CheckResult generated = either.check(0, successors(model), formula);
          assertThat(generated.holds()).isEqualTo(result.holds());
          assertThat(checker.check(generated.evidence().model(), formula).holds())
              .isEqualTo(result.holds());
          assertThat(generated.explanationText()).startsWith("The formula ");
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + formula.text(), e);
      }
    }
  }

  @Test
  void tracesAreAsShortAsABreadthFirstSearchFinds() {
    int traces = 0;
    int longer = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      Lts model = model(random, 1 + random.nextInt(400));
      // Stars and choices put many turns between two transitions, and the game counts turns.
      String[] path = new String[2 + random.nextInt(4)];
      for (int part = 0; part < path.length; part++) {
        path[part] = LABELS.get(random.nextInt(3)) + (random.nextInt(3) == 0 ? "*" : "");
      }
      String padding = "(a* . b*)* . c* . (a + b + c)* . ";
      String regular = padding + String.join(" . ", path);
      int shortest = shortest(model, path);
      for (String formula : List.of("[" + regular + "]false", "<" + regular + ">true")) {
        CheckResult result = Proofs.check(model, formula);
        assertThat(result.holds() == formula.startsWith("<")).isEqualTo(shortest >= 0);
        if (shortest >= 0) {
          traces++;
          assertThat(((Explanation.Trace) result.explanation()).steps())
              .as("seed %s: %s", seed, formula)
              .hasSize(shortest);
          // So low a limit leaves little room to look for a shorter trace.
          Settings tight = Settings.defaults().withLimit(Limit.NODES, 6 * model.stateCount() + 60);
          Explanation.Trace deep =
              (Explanation.Trace)
                  CHECKER
                      .withSettings(tight.withSearch(Search.DEPTH_FIRST))
                      .check(0, successors(model), Formula.parse(formula))
                      .explanation();
          assertThat(deep.steps().size() == shortest || !deep.isShortest()).as(formula).isTrue();
          longer += deep.steps().size() > shortest ? 1 : 0;
        }
      }
    }
    assertThat(traces).isGreaterThan(CASES / 2);
    assertThat(longer).isBetween(1, traces / 4);
  }

  @TestFactory
  Stream<DynamicTest> corpusVerdictsAreProved() {
    return Corpus.rows("models/expected.tsv").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("formula"), () -> assertProved(row)));
  }

  private static void assertProved(Map<String, String> row) {
    Path folder = Corpus.path("models");
    ModelChecker checker =
        row.get("tier").equals("plain")
            ? CHECKER
            : CHECKER.withSpecification(Specification.read(folder.resolve(row.get("spec"))));
    Lts model = Lts.read(folder.resolve(row.get("model")));
    CheckResult result = checker.check(model, Formula.read(folder.resolve(row.get("formula"))));
    Proofs.assertProved(checker, model, result);
  }

  /** Returns the fewest steps of any actions and then the path's, or -1. */
  private static int shortest(Lts model, String[] path) {
    record Place(int state, int matched) {}
    Map<Place, Integer> distances = new HashMap<>(Map.of(new Place(0, -1), 0));
    Queue<Place> queue = new ArrayDeque<>(distances.keySet());
    for (Place place = queue.poll(); place != null; place = queue.poll()) {
      for (int part = place.matched(); ; part++) {
        if (part == path.length) {
          return distances.get(place);
        }
        boolean repeats = part < 0 || path[part].endsWith("*");
        for (int index = 0; index < model.transitionCount(place.state()); index++) {
          Place next = new Place(model.target(place.state(), index), repeats ? part : part + 1);
          boolean matches = part < 0 || path[part].startsWith(model.label(place.state(), index));
          if (matches && distances.putIfAbsent(next, distances.get(place) + 1) == null) {
            queue.add(next);
          }
        }
        if (!repeats) {
          break;
        }
      }
    }
    return -1;
  }

  static SuccessorFunction<Integer> successors(Lts model) {
    return (state, out) -> {
      for (int index = 0; index < model.transitionCount(state); index++) {
        out.accept(model.label(state, index), model.target(state, index));
      }
    };
  }

  static Lts model(Random random, int states) {
    LtsBuilder builder = Lts.builder().addState(states - 1);
    for (int state = 0; state < states; state++) {
      for (int left = random.nextInt(16) == 0 ? 0 : 1 + random.nextInt(3); left > 0; left--) {
        builder.addTransition(state, LABELS.get(random.nextInt(3)), random.nextInt(states));
      }
    }
    return builder.build();
  }

  static String formula(Random random, int depth, int variables) {
    if (depth == 0) {
      boolean variable = variables > 0 && random.nextInt(3) > 0;
      return variable ? "X" + random.nextInt(variables) : "" + random.nextBoolean();
    }
    int kind = random.nextInt(8);
    if (kind < 2) {
      String body = formula(random, depth - 1, variables + 1);
      return (kind == 0 ? "(mu X" : "(nu X") + variables + ". " + body + ")";
    }
    String inner = formula(random, depth - 1, kind == 7 ? 0 : variables);
    return switch (kind) {
      case 2 -> "(" + inner + " && " + formula(random, random.nextInt(depth), variables) + ")";
      case 3 -> "(" + inner + " || " + formula(random, random.nextInt(depth), variables) + ")";
      case 4 -> "<" + regular(random) + ">" + inner;
      case 7 -> "!" + inner;
      default -> "[" + regular(random) + "]" + inner;
    };
  }

  private static String regular(Random random) {
    List<String> shapes = List.of("a", "b", "!a", "true", "true*", "(!c)*.c", "a + b.c", "(a.b)+");
    return shapes.get(random.nextInt(shapes.size()));
  }
}
