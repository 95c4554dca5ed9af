package org.paritykit.lts.transitions;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Settings;

class LtsRowsBuilderTest {
  @ParameterizedTest
  @ValueSource(ints = {2, Integer.MAX_VALUE})
  void anInterruptStopsSorting(int declaredStates) {
    LtsRowsBuilder rows = new LtsRowsBuilder();
    for (int transition = 0; transition < 100_000; transition++) {
      rows.add(transition % 2, "a", 0);
    }
    Bounds bounds = new Bounds("the model", Settings.defaults());
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> rows.buildWithin(declaredStates, 0, bounds))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
