package org.paritykit.mucalc.lts;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class LtsTest {
  @Test
  void aBuiltSystemDoesNotChangeWhenItsBuilderGoesOn() {
    LtsBuilder builder = Lts.builder().addTransition(0, "a", 2);
    Lts first = builder.build();
    Lts second = builder.addTransition(1, "b", 0).addTransition(0, "c", 3).build();
    assertThat(Models.content(first)).isEqualTo("3 from 0[0 -a-> 2]");
    assertThat(first.labels()).containsExactly("a");
    assertThat(Models.content(second)).isEqualTo("4 from 0[0 -a-> 2, 0 -c-> 3, 1 -b-> 0]");
  }

  @Test
  void statesCanBeTheCallersObjects() {
    StateSpace<String> door =
        StateSpace.builder("shut")
            .addTransition("ajar", "push", "shut")
            .addTransition("shut", "pull", "ajar")
            .build();
    assertThat(door.states()).containsExactly("shut", "ajar");
    assertThat(door.lts().name(1)).contains("ajar");
    assertThat(Models.transitions(door.lts())).containsExactly("0 -pull-> 1", "1 -push-> 0");
  }

  @Test
  void exploresWhatCanBeReached() {
    StateSpace<Integer> space = Lts.explore(1, (n, next) -> next.accept("double", 2 * n % 7));
    assertThat(space.states()).containsExactly(1, 2, 4);
    assertThat(space.lts().target(2, 0)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"NODES", "EDGES"})
  void anEndlessSpaceMeetsALimit(Limit limit) {
    Settings settings = Settings.defaults().withLimit(limit, 100);
    assertThatThrownBy(() -> Lts.explore(0, (n, next) -> next.accept("up", n + 1), settings))
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
  }

  @Test
  void theSummaryCountsOnlyDeadlocksThatCanBeReached() {
    LtsSummary summary = Models.read("des (0,3,5)\n(0,a,1)\n(0,b,0)\n(2,b,3)").summary();
    assertThat(summary.reachableStateCount()).isEqualTo(2);
    assertThat(summary.deadlockCount()).isEqualTo(1);
    assertThat(summary.labelCounts()).containsExactly(entry("b", 2), entry("a", 1));
  }

  /** The philosophers' 392 states are those of mCRL2's own five philosophers. */
  @ParameterizedTest
  @CsvSource({
    "PHILOSOPHERS, 5, 392, 1",
    "ORDERED_PHILOSOPHERS, 2, 11, 0",
    "BUFFERS, 5, 243, 0",
    "TOKEN_RING, 5, 240, 0"
  })
  void familiesHaveTheirSizesAndDeadlocks(ModelFamily family, int size, int states, int deadlocks) {
    Lts lts = family.generate(size);
    assertThat(lts.stateCount()).isEqualTo(states);
    assertThat(lts.summary().deadlockCount()).isEqualTo(deadlocks);
    assertThat(lts.labels())
        .filteredOn(label -> !label.equals("tau"))
        .allMatch(label -> family.specification().contains(label.replaceAll("\\(.*", "")));
  }

  @ParameterizedTest
  @EnumSource
  void aSizeThatCannotFitIsRefusedAtOnce(ModelFamily family) {
    assertThatThrownBy(() -> family.generate(30)).isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> family.generate(Integer.MAX_VALUE)).isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> family.generate(1)).isInstanceOf(IllegalArgumentException.class);
  }
}
