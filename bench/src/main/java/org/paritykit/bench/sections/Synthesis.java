package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;

import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SynthesisTask;
import org.paritykit.bench.report.Cells;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.tools.Ltlsynt;
import org.paritykit.bench.tools.ParityKit;

/** {@code paritykit synthesize} beside Spot's {@code ltlsynt}. Each runs once on each task. */
final class Synthesis {
  private static final int EASY_SECONDS = 20;
  private static final int HARD_SECONDS = 10;
  private static final int MOST_MIB = 4096;

  private final Setup setup;
  private final Optional<Ltlsynt> spot;

  private Synthesis(Setup setup) {
    this.setup = setup;
    this.spot = Ltlsynt.onPath(setup.processes(), setup.scratch());
  }

  static void run(Setup setup) {
    Synthesis section = new Synthesis(setup);
    List<SynthesisTask> tasks = setup.all(Inputs::synthesisTasks);
    section.easy(tasks.stream().filter(SynthesisTask::isEasy).toList());
    section.hard(tasks.stream().filter(task -> !task.isEasy()).toList());
    if (section.spot.isEmpty()) {
      setup.report().paragraph("Spot's ltlsynt is not on the PATH.");
    }
  }

  private Run ours(SynthesisTask task, int seconds, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of(task.file(), "--timeout", seconds));
    task.parameters().forEach(parameter -> arguments.addAll(List.of("--parameter", parameter)));
    arguments.addAll(List.of(options));
    Run run = setup.kit().run("synthesize", arguments);
    ParityKit.field(run, "realizable")
        .ifPresent(
            verdict ->
                setup.agreed(
                    task.name(), ImmutableSet.of(verdict, String.valueOf(task.isRealizable()))));
    return run;
  }

  private static boolean isWithin(Run run, int seconds) {
    return run.finished() && run.seconds() <= seconds && !(run.peakMib() > MOST_MIB);
  }

  /** A circuit may have no gate, so the ratio is of one more than the gates. */
  private void easy(List<SynthesisTask> tasks) {
    Ratios gates = new Ratios("gates, ours against ltlsynt's");
    List<String> missed = new ArrayList<>();
    double slowest = 0;
    for (SynthesisTask task : tasks) {
      Run run =
          ours(
              task,
              EASY_SECONDS,
              "--verify",
              "--force",
              "--controller",
              setup.scratch().resolve("controller.aag"));
      if (!isWithin(run, EASY_SECONDS)) {
        missed.add(task.name());
        continue;
      }
      slowest = Math.max(slowest, run.seconds());
      if (task.isRealizable()) {
        double theirs =
            spot.map(
                    tool ->
                        Ltlsynt.gates(tool.run(task, Duration.ofSeconds(HARD_SECONDS), "--aiger")))
                .orElse(Double.NaN);
        gates.add(task.name(), (ParityKit.number(run, "gates") + 1) / (theirs + 1));
      }
    }
    setup
        .report()
        .paragraph(
            "Of "
                + tasks.size()
                + " easy tasks, "
                + (tasks.size() - missed.size())
                + " are decided and checked, the slowest in "
                + figure(slowest)
                + " s."
                + (missed.isEmpty() ? "" : " Not so: " + String.join(", ", missed) + "."));
    setup.report().mean(gates);
  }

  /** A task counts for ltlsynt if any of its ways decides it. */
  private void hard(List<SynthesisTask> tasks) {
    Report report = setup.report();
    report.table("Hard task", "Ours (s)", "Ours (MiB)", "ltlsynt (s)", "Its way");
    int[] decided = new int[2];
    for (SynthesisTask task : tasks) {
      Run run = ours(task, HARD_SECONDS);
      Run theirs = Run.NOT_RUN;
      String way = Cells.NONE;
      for (String each : spot.isPresent() ? Ltlsynt.WAYS : List.<String>of()) {
        if (!isWithin(theirs, HARD_SECONDS)) {
          theirs =
              spot.orElseThrow()
                  .run(task, Duration.ofSeconds(HARD_SECONDS), "--realizability", each);
          way = theirs.finished() ? each : way;
        }
      }
      decided[0] += isWithin(run, HARD_SECONDS) ? 1 : 0;
      decided[1] += isWithin(theirs, HARD_SECONDS) ? 1 : 0;
      report.row(
          task.name(), Cells.seconds(run), Cells.whole(run.peakMib()), Cells.seconds(theirs), way);
    }
    report.paragraph(
        "Of "
            + tasks.size()
            + " hard tasks, we decide "
            + decided[0]
            + (spot.isPresent() ? ", and ltlsynt " + decided[1] : "")
            + ".");
  }
}
