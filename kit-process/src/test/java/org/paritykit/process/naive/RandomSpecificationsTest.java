package org.paritykit.process.naive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.ProcessState;
import org.paritykit.process.ProcessStep;
import org.paritykit.process.testing.Bisimulation;
import org.paritykit.process.testing.Unfolded;

/** Set the properties {@code firstSeed} and {@code seeds} for a longer run. */
class RandomSpecificationsTest {
  private static final long FIRST_SEED = Long.getLong("firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 600);
  private static final int WORK = 30_000;
  private static final int MOST_STATES = 150;
  private static final int MOST_STEPS = 8;

  private enum Comparison {
    WHOLE,
    FIRST_STEPS,
    REFUSED,
    /** Refused, though no step needs a sum without bound: {@code n mod 3 == 5} never holds. */
    UNDECIDED,
    TOO_LARGE
  }

  @Test
  void behaveAsTheRulesSay() {
    Multiset<Comparison> made = EnumMultiset.create(Comparison.class);
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      RandomSpecification random = new RandomSpecification(seed);
      try {
        made.add(compare(random));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ":\n" + random, e);
      }
    }
    assertThat(made.count(Comparison.WHOLE)).as("%s", made).isGreaterThan(SEEDS / 3);
    assertThat(made.count(Comparison.FIRST_STEPS)).as("%s", made).isGreaterThan(SEEDS / 20);
    assertThat(made.count(Comparison.REFUSED)).as("%s", made).isPositive();
    assertThat(made.count(Comparison.UNDECIDED)).as("%s", made).isLessThan(SEEDS / 100);
  }

  private static Comparison compare(RandomSpecification random) {
    NaiveInterpreter naive = new NaiveInterpreter(random.bodies, WORK);
    Unfolded<Proc> expected = new Unfolded<>(random.initial, naive::transitions);
    int depth = 0;
    try {
      while (!expected.isComplete()
          && expected.stateCount() < MOST_STATES
          && depth < 4 * MOST_STEPS) {
        expected.deepen();
        depth++;
      }
    } catch (NaiveInterpreter.TooMuchWork e) {
      if (depth == 0) {
        return Comparison.TOO_LARGE;
      }
    }
    ProcessSpecification specification = ProcessSpecification.parse(random.toString());
    try {
      Unfolded<ProcessState> stepped = Unfolded.of(specification);
      if (!expected.isComplete()) {
        depth = Math.min(depth, MOST_STEPS);
        for (int step = 0; step < depth; step++) {
          stepped.deepen();
        }
        assertThat(Bisimulation.holdsFor(depth, expected.edges(), stepped.edges())).isTrue();
        return Comparison.FIRST_STEPS;
      }
      Settings small = Settings.defaults().withThreads(1).withLimit(Limit.NODES, 100 * MOST_STATES);
      List<Bisimulation.Edge> explored =
          Bisimulation.edgesOf(specification.stateGraph(small).exploreAll());
      assertThat(Bisimulation.holds(expected.edges(), explored)).as("explored").isTrue();
      while (!stepped.isComplete()) {
        stepped.deepen();
      }
      assertThat(Bisimulation.holds(expected.edges(), stepped.edges())).as("stepped").isTrue();
      assertThat(stepped.edges()).hasSameSizeAs(explored);
      for (ProcessStep step : specification.initialState().steps()) {
        assertThat(!step.moves().isEmpty() || step.target().equals(specification.initialState()))
            .isTrue();
      }
      return Comparison.WHOLE;
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("nothing bounds");
      return naive.hasUnboundedSum ? Comparison.REFUSED : Comparison.UNDECIDED;
    }
  }
}
