package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;

import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SynthesisTask;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.tools.Ltlsynt;
import org.paritykit.bench.tools.ParityKit;

/** The checked circuits of {@code paritykit synthesize} on easy tasks, beside those of ltlsynt. */
final class Synthesis {
  private static final int OUR_SECONDS = 20;
  private static final Duration THEIR_LIMIT = Duration.ofSeconds(10);

  private Synthesis() {}

  /** A circuit may have no gate, so the ratio is of one more than the gates. */
  static void run(Setup setup) {
    Optional<Ltlsynt> spot = Ltlsynt.onPath(setup.processes(), setup.scratch());
    List<SynthesisTask> tasks =
        setup.all(Inputs::synthesisTasks).stream().filter(SynthesisTask::isEasy).toList();
    Ratios gates = new Ratios("gates, ours against ltlsynt's");
    List<String> missed = new ArrayList<>();
    double slowest = 0;
    for (SynthesisTask task : tasks) {
      Run run = ours(setup, task);
      if (!run.finished()) {
        missed.add(task.name());
        continue;
      }
      slowest = Math.max(slowest, run.seconds());
      if (task.isRealizable().orElse(false)) {
        double theirs =
            spot.flatMap(tool -> tool.handOver(task).map(given -> tool.gates(given, THEIR_LIMIT)))
                .orElse(Double.NaN);
        gates.add(task.name(), (ParityKit.number(run, "gates") + 1) / (theirs + 1));
      }
    }
    setup
        .report()
        .paragraph(
            "Of %s easy tasks, %s are decided and checked, the slowest in %s s.%s"
                .formatted(
                    tasks.size(),
                    tasks.size() - missed.size(),
                    figure(slowest),
                    missed.isEmpty() ? "" : " Not so: " + String.join(", ", missed) + "."));
    setup.report().mean(gates);
    if (spot.isEmpty()) {
      setup.report().paragraph("Spot's ltlsynt is not on the PATH.");
    }
  }

  /** Returns what states a task to {@code synthesize}. */
  static List<Object> arguments(SynthesisTask task) {
    List<Object> arguments = new ArrayList<>(List.of(task.file()));
    task.parameters().forEach(parameter -> arguments.addAll(List.of("--parameter", parameter)));
    return arguments;
  }

  private static Run ours(Setup setup, SynthesisTask task) {
    List<Object> arguments = arguments(task);
    arguments.addAll(List.of("--timeout", OUR_SECONDS, "--verify", "--force", "--controller"));
    arguments.add(setup.scratch().resolve("controller.aag"));
    Run run = setup.kit().run("synthesize", arguments);
    ParityKit.field(run, "realizable")
        .ifPresent(
            verdict ->
                setup.agreed(
                    task.name(),
                    ImmutableSet.of(
                        verdict, task.isRealizable().map(String::valueOf).orElse(verdict))));
    return run;
  }
}
