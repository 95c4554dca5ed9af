package org.paritykit.lts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Acyclic;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.ModelSteps;
import org.paritykit.lts.refine.Levels;
import org.paritykit.lts.refine.Observer;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;

/** Reductions and comparisons of random models, against the definitions and the verifier. */
class RandomRelationsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final Settings SETTINGS = Settings.defaults();
  private static final Comparer COMPARER = Comparer.using(Solvers.auto());

  static Stream<Relation> relations() {
    return Stream.concat(Stream.of(Equivalence.values()), Stream.of(Preorder.values()));
  }

  private static Source source(Lts model) {
    return new Source(model, "model");
  }

  @ParameterizedTest
  @MethodSource("relations")
  void aComparisonAgreesWithTheDefinition(Relation relation) {
    int related = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      List<Lts> pair = RandomModels.pair(seed);
      Comparison result =
          COMPARER.compare(source(pair.get(0)), source(pair.get(1)), relation, true);
      assertThat(result.holds())
          .as("seed %d", seed)
          .isEqualTo(new Definitions(pair.get(0), pair.get(1)).relates(relation));
      if (!result.holds()) {
        assertThat(result.explanationText())
            .as("seed %d", seed)
            .contains(" cannot")
            .containsPattern("gets there|starts in");
      }
      related += result.holds() ? 1 : 0;
    }
    assertThat(related).isBetween(SEEDS / 10, SEEDS - SEEDS / 50);
  }

  @ParameterizedTest
  @EnumSource(
      value = Equivalence.class,
      names = ".*(BISIM|TRACE)",
      mode = EnumSource.Mode.MATCH_ALL)
  void aReductionIsEquivalentAndAsSmallAsCanBe(Equivalence equivalence) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Lts model = RandomModels.pair(seed).get(0);
      Lts least = equivalence.reduce(source(model), true, SETTINGS);
      assertThat(new Definitions(model, least).relates(equivalence)).as("seed %d", seed).isTrue();
      int classes =
          equivalence.name().endsWith("TRACE")
              ? new Definitions(least, least).classCount(Equivalence.BISIM)
              : new Definitions(model, model).classCount(equivalence);
      assertThat(least.stateCount()).as("seed %d", seed).isEqualTo(classes);
    }
  }

  /** The verifier shows that no two classes are mixed; the slow refinement, that none is split. */
  @ParameterizedTest
  @EnumSource(
      value = Equivalence.class,
      names = {"BISIM", "BRANCHING_BISIM"})
  void longChainsAreReducedAsByLevels(Equivalence equivalence) {
    for (long seed = 0; seed < SEEDS / 6; seed++) {
      Lts least = equivalence.reduce(source(RandomModels.chain(seed)), true, SETTINGS);
      Budget budget = new Budget("testing", SETTINGS);
      Graph graph =
          new ModelSteps(new StoredModel(least.rows()), null, new Actions()).graphOf(least.rows());
      Levels levels =
          equivalence == Equivalence.BISIM
              ? new Levels(graph, Observer.STRONG, budget)
              : new Levels(Acyclic.of(graph, 1, false, budget).graph(), Observer.BRANCHING, budget);
      levels.refineFully();
      assertThat(Arrays.stream(levels.blocks()).distinct().count())
          .as("seed %d", seed)
          .isEqualTo(least.stateCount());
    }
  }
}
