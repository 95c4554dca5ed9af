package org.paritykit.bench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Trials;

class StagesTest {
  @Test
  void aStageRunsOnceAndNotAtAllIfTheRouteHasNoTimeLeft(@TempDir Path scratch) throws IOException {
    Duration timeout = Duration.ofMinutes(1);
    Stages stages = new Stages(new Trials(new Processes(scratch, timeout), timeout, 1), scratch);
    Product given = Product.given(Files.writeString(scratch.resolve("given"), "first"));

    Product copy = stages.write(given, "cp", List.of(), List.of(), "txt", 60);
    Files.writeString(given.file(), "second");
    assertThat(stages.write(given, "cp", List.of(), List.of(), "txt", 60)).isEqualTo(copy);

    assertThat(stages.answer(copy, "cat", List.of(), copy.route().seconds()).run().finished())
        .isFalse();
    Route route = stages.answer(copy, "cat", List.of(), 60);
    assertThat(route.name()).isEqualTo("cp, cat");
    assertThat(route.run().output()).isEqualTo("first");
  }
}
