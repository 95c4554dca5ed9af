package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** One run of {@code solve --verify} on the largest generated game. */
final class HugeGame {
  private HugeGame() {}

  static void run(Setup setup) {
    Path game = setup.generated().hugeGame();
    Sample ours = setup.ours(1, "solve", List.of(game, "--verify"));
    Sample.takeInTurn(ours);
    double edges = ParityKit.number(ours.last(), "edges");
    setup
        .report()
        .table("Game", "MB", "Nodes", "Edges", "Time (s)", "Memory (MiB)", "Bytes an edge");
    setup
        .report()
        .row(
            Inputs.stem(game),
            whole(game.toFile().length() / 1e6),
            whole(ParityKit.number(ours.last(), "nodes")),
            whole(edges),
            seconds(ours),
            whole(ours.peakMib()),
            figure(ours.peakMib() * (1 << 20) / edges));
  }
}
