package org.paritykit.bench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;

class SwitchSearchTest {
  private static final double COMPILE_SECONDS = 10;

  private final List<String> trials = new ArrayList<>();

  @Test
  void aShortJobIsNeverCompiled() {
    Route best = fastest(Map.of("a b", 5, "b", 7, "a", 3), 900);

    assertThat(best.name()).isEqualTo("a");
    assertThat(trials).containsExactly("a b for 20", "b for 5", "a for 5");
  }

  @Test
  void aLongJobIsInterpretedNoLongerThanTheCompiledOneTook() {
    Route best = fastest(Map.of("-rjittyc a b", 40, "a b", 30, "b", 25), 900);

    assertThat(best.name()).isEqualTo("b");
    assertThat(trials)
        .containsExactly("a b for 20", "-rjittyc a b for 900", "a b for 40", "b for 30", " for 25");
  }

  @Test
  void noTrialOutlastsTheBestRoute() {
    assertThat(fastest(Map.of("a b", 9), 8).run().finished()).isFalse();
    assertThat(trials).containsExactly("a b for 8", "b for 8", "a for 8");
  }

  private Route fastest(Map<String, Integer> times, double limit) {
    return SwitchSearch.fastest(
        (switches, left) -> {
          String name = String.join(" ", switches);
          trials.add(name + " for " + (int) left);
          int seconds = times.getOrDefault(name, Integer.MAX_VALUE);
          Run.Outcome outcome = seconds < left ? Run.Outcome.FINISHED : Run.Outcome.TIMED_OUT;
          return new Route(name, new Run(outcome, seconds, 1, ""));
        },
        List.of("a", "b"),
        COMPILE_SECONDS,
        limit);
  }
}
