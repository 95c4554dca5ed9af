package org.paritykit.bes.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bes.Decision;
import org.paritykit.bes.ParameterisedSystem;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.turns.Effort;

/** Sets of instances against single ones, which are tested against the meaning of the systems. */
class SetsAgreeTest {
  private static final Settings SETTINGS = Settings.defaults().withThreads(1);
  private static final Settings SINGLE =
      SETTINGS.withSearch(Search.BREADTH_FIRST).withLimit(Limit.NODES, 5_000);

  private static final int ROUNDS = Integer.getInteger("rounds", 40);

  @ParameterizedTest
  @ValueSource(ints = {0, 3, VectorSystem.MANY_VALUES})
  void valuesAndCountsAreThoseOfSingleInstances(int mostValues) {
    SplittableRandom random = new SplittableRandom(mostValues);
    int compared = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = RandomDataSystem.text(random, false);
      ParameterisedSystem system = ParameterisedSystem.parse(text);
      BigInteger count = unlessRefused(() -> system.countInstances(SINGLE));
      try {
        if (count != null) {
          assertThat(setsOf(system, true, mostValues).count(Integer.MAX_VALUE, littleEffort()))
              .as(text)
              .isEqualTo(count);
          SetValue value = setsOf(system, false, mostValues).decide(littleEffort());
          assertThat(proved(value))
              .as(text)
              .isEqualTo(system.solve(Solvers.auto(), SINGLE).value());
          if (value.instancesMet().intValue() < 30) {
            value.audit(Solvers.auto(), SETTINGS);
          }
          compared++;
        }
      } catch (Effort.Spent large) {
        // A test has no time for those.
      }
    }
    assertThat(compared).isGreaterThan(ROUNDS / 2);
  }

  /** Listing a proof works its instances out one by one, so it fails if that rests on a doubt. */
  @ParameterizedTest
  @ValueSource(ints = {0, VectorSystem.MANY_VALUES})
  void noValueRestsOnDataThatHasNone(int mostValues) {
    SplittableRandom random = new SplittableRandom(mostValues + 1);
    int inDoubt = 0;
    int onlySetsInDoubt = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = RandomDataSystem.text(random, true);
      ParameterisedSystem system = ParameterisedSystem.parse(text);
      Decision single = unlessRefused(() -> system.solve(Solvers.auto(), SINGLE));
      try {
        SetValue value = setsOf(system, false, mostValues).decide(littleEffort());
        assertThat(proved(value))
            .as(text)
            .isEqualTo(single == null ? value.value() : single.value());
      } catch (InstanceSets.Doubt doubt) {
        inDoubt++;
        onlySetsInDoubt += single == null ? 0 : 1;
      } catch (Effort.Spent endless) {
        // Terms without a value can grow for ever.
      }
    }
    assertThat(inDoubt).isPositive();
    assertThat(onlySetsInDoubt).isLessThan(ROUNDS / 5);
  }

  private static Effort littleEffort() {
    return Effort.upTo(0, SETTINGS);
  }

  private static boolean proved(SetValue value) {
    value.reportTo(SETTINGS);
    value.verify();
    value.list(1 << 16, Solvers.auto(), SETTINGS);
    return value.value();
  }

  private static InstanceSets setsOf(ParameterisedSystem system, boolean counts, int mostValues) {
    SystemCode code = SystemCode.of(system.typed(), system.query(), SETTINGS);
    return InstanceSets.of(code, counts, mostValues, SETTINGS);
  }

  private static <T> @Nullable T unlessRefused(Supplier<T> job) {
    try {
      return job.get();
    } catch (InputException | LimitException refusal) {
      return null;
    }
  }
}
