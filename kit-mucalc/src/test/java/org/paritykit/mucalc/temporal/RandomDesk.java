package org.paritykit.mucalc.temporal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.process.ProcessSpecification;

/** A small random model with two clients, as a state space and as a specification. */
final class RandomDesk {
  static final List<String> LABELS = List.of("a(1)", "a(2)", "b(1)", "b(2)", "c");
  static final ModelChecker CHECKER = ModelChecker.using(Solvers.auto()).withVerification();
  private static final String ACTIONS = "act a, b: Pos; c;\n";

  final int stateCount;
  final List<NaiveTemporal.Step> steps;

  RandomDesk(Random random) {
    stateCount = 1 + random.nextInt(6);
    steps =
        Stream.generate(
                () ->
                    new NaiveTemporal.Step(
                        random.nextInt(stateCount),
                        LABELS.get(random.nextInt(LABELS.size())),
                        random.nextInt(stateCount)))
            .limit(stateCount + random.nextInt(3 * stateCount))
            .toList();
  }

  /** A specification of one desk and many clients, of whom it serves one at a time. */
  static ProcessSpecification withClients(int count) {
    return ProcessSpecification.parse(
        """
        map N: Pos; eqn N = %d;
        act ask, serve: Pos; idle;
        proc Desk(client: Nat) =
          idle . Desk()
          + (client > 0) -> serve(Nat2Pos(client)) . Desk(0)
          + sum next: Pos. (client == 0 && next <= N) -> ask(next) . Desk(next);
        init Desk(0);
        """
            .formatted(count));
  }

  static ModelChecker searching(ModelChecker checker, Search search) {
    return checker.withSettings(Settings.defaults().withThreads(1).withSearch(search));
  }

  Lts lts() {
    LtsBuilder builder = Lts.builder();
    IntStream.range(0, stateCount).forEach(builder::addState);
    steps.forEach(step -> builder.addTransition(step.from(), step.label(), step.to()));
    return builder.build();
  }

  private ProcessSpecification specification() {
    String summands =
        steps.stream()
            .map(step -> "(s == %d) -> %s . P(%d)".formatted(step.from(), step.label(), step.to()))
            .collect(joining(" + "));
    return ProcessSpecification.parse(ACTIONS + "proc P(s: Nat) = " + summands + "; init P(0);");
  }

  /**
   * Checks it in every way, first as a state space. Each result's evidence has the same verdict.
   */
  List<CheckResult> results(ModelChecker checker, Formula formula) {
    ModelChecker typed = checker.withSpecification(Specification.parse(ACTIONS));
    List<CheckResult> results = new ArrayList<>();
    results.add(checker.check(lts(), formula));
    results.add(searching(typed, Search.DEPTH_FIRST).check(lts(), formula));
    for (Search search : Search.values()) {
      results.add(searching(checker, search).check(specification().stateGraph(), formula));
    }
    for (CheckResult result : results) {
      assertThat(typed.check(result.evidence().model(), formula).holds())
          .as("the evidence of %s on %s", formula, steps)
          .isEqualTo(result.holds());
      assertThat(result.explanationText()).startsWith("The formula ");
    }
    return results;
  }
}
