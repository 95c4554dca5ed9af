package org.paritykit.bench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;

class VariantSearchTest {
  @Test
  void aFasterFlipStaysAndCutsTheLaterTrials() {
    Map<String, Integer> times = Map.of("", 20, "b", 30, "c", 5);
    List<String> trials = new ArrayList<>();

    VariantSearch<String> best =
        VariantSearch.fastest(
            (choices, limit) -> {
              String name = String.join("", new TreeSet<>(choices));
              trials.add(name + " for " + (int) limit);
              int seconds = times.getOrDefault(name, Integer.MAX_VALUE);
              return new Route(
                  name,
                  seconds < limit ? new Run(Run.Outcome.FINISHED, seconds, 1, "") : Run.TIMED_OUT);
            },
            Set.of("a"),
            List.of("a", "b", "c", "d"),
            60);

    assertThat(best.choices()).containsExactly("c");
    assertThat(trials).containsExactly("a for 60", " for 60", "b for 20", "c for 20", "cd for 5");
  }
}
