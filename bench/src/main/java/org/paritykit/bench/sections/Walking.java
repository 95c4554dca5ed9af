package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.tools.ViewServer;

/** How soon the server of {@code paritykit view} answers each step of a random run. */
final class Walking {
  private static final int STEPS_A_RUN = 100;
  private static final long SEED = 1;

  private Walking() {}

  static void run(Setup setup) {
    setup
        .report()
        .table(
            "Specification",
            "Until the first state (s)",
            "Steps",
            "Most steps listed",
            "Median step (ms)",
            "Slowest step (ms)");
    for (Path specification : setup.all(Inputs::specifications)) {
      try {
        row(setup, specification);
      } catch (IOException e) {
        setup.report().fault("ParityKit did not walk " + specification + ": " + e.getMessage());
      }
    }
  }

  private static void row(Setup setup, Path specification) throws IOException {
    long start = System.nanoTime();
    try (ViewServer server = setup.kit().view(specification, setup.effort().timeout())) {
      int initial = server.open();
      List<Integer> targets = server.visit(initial);
      double opening = (System.nanoTime() - start) / 1e9;
      int mostListed = targets.size();
      Random random = new Random(SEED);
      List<Double> millis = new ArrayList<>();
      while (millis.size() < STEPS_A_RUN * setup.effort().runs()) {
        int state = targets.isEmpty() ? initial : targets.get(random.nextInt(targets.size()));
        long asked = System.nanoTime();
        targets = server.visit(state);
        millis.add((System.nanoTime() - asked) / 1e6);
        mostListed = Math.max(mostListed, targets.size());
      }
      setup
          .report()
          .row(
              Inputs.stem(specification),
              figure(opening),
              whole(millis.size()),
              whole(mostListed),
              figure(Quantiles.median().compute(millis)),
              figure(Collections.max(millis)));
    }
  }
}
