package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.NONE;
import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.base.Ascii;
import com.google.common.base.Stopwatch;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.Syntcomp;
import org.paritykit.bench.inputs.SynthesisTask;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.tools.Ltlsynt;
import org.paritykit.bench.tools.ParityKit;

/** Which tasks {@code paritykit synthesize} and {@code ltlsynt} decide in time. */
public final class Realizability {
  /**
   * What to draw from those folders that are checkouts of SYNTCOMP's benchmarks.
   *
   * @param longest after which no further task starts
   */
  public record Draw(List<Path> folders, int size, long seed, Duration longest) {}

  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final int MOST_MIB = 4096;

  /** What the JVM takes beside its heap. */
  private static final int JVM_MIB = 512;

  private final Setup setup;
  private final Report report;
  private final Optional<Ltlsynt> spot;

  /** The seconds on the tasks that both decide. */
  private final List<Double> ourTimes = new ArrayList<>();

  private final List<Double> theirTimes = new ArrayList<>();
  private final List<String> oursAlone = new ArrayList<>();
  private final List<String> theirsAlone = new ArrayList<>();
  private final List<String> neither = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private Realizability(Setup setup) {
    this.setup = setup;
    this.report = setup.report();
    this.spot = Ltlsynt.onPath(setup.processes(), setup.scratch());
  }

  static void run(Setup setup) {
    Draw draw = setup.draw();
    for (Path folder : draw.folders()) {
      List<SynthesisTask> all = Syntcomp.shuffled(folder, draw.seed());
      if (!all.isEmpty()) {
        setup
            .report()
            .paragraph(
                "A sample of SYNTCOMP's %s tasks, with seed %s."
                    .formatted(whole(all.size()), draw.seed()));
        new Realizability(setup).table(all.subList(0, Math.min(draw.size(), all.size())));
      }
    }
    List<SynthesisTask> hard =
        setup.all(Inputs::synthesisTasks).stream().filter(task -> !task.isEasy()).toList();
    if (!hard.isEmpty()) {
      setup.report().paragraph("The tasks that are listed as hard.");
      new Realizability(setup).table(hard);
    }
  }

  private void table(List<SynthesisTask> tasks) {
    report.table(
        "Task", "Known", "Realizable", "Ours (s)", "Ours (MiB)", "ltlsynt (s)", "Its algorithm");
    Stopwatch clock = Stopwatch.createStarted();
    int done = 0;
    while (done < tasks.size() && clock.elapsed().compareTo(setup.draw().longest()) < 0) {
      row(tasks.get(done++));
    }
    if (done < tasks.size()) {
      report.paragraph("The time was up after " + done + " of " + tasks.size() + " tasks.");
    }
    conclude(done);
  }

  private void row(SynthesisTask task) {
    Run ours =
        setup.kit().runWithin(LIMIT, MOST_MIB - JVM_MIB, "synthesize", Synthesis.arguments(task));
    Optional<List<String>> given = spot.flatMap(tool -> tool.handOver(task));
    Route theirs = given.map(each -> spot.orElseThrow().decide(each, LIMIT)).orElse(Route.NONE);
    Optional<Boolean> ourVerdict = ParityKit.field(ours, "realizable").map(Boolean::valueOf);
    Optional<Boolean> theirVerdict = Ltlsynt.verdict(theirs.run());
    boolean weDecide = ourVerdict.isPresent() && fits(ours);
    boolean theyDecide = theirVerdict.isPresent() && fits(theirs.run());
    if (spot.isPresent() && given.isEmpty()) {
      unread.add(task.name());
    } else if (weDecide && theyDecide) {
      ourTimes.add(ours.seconds());
      theirTimes.add(theirs.seconds());
    } else {
      (weDecide ? oursAlone : theyDecide ? theirsAlone : neither).add(task.name());
    }
    remarkOnFailure("ParityKit", task, ours);
    remarkOnFailure("ltlsynt " + theirs.name(), task, theirs.run());
    report.row(
        task.name(),
        task.isRealizable().map(String::valueOf).orElse(NONE),
        agreed(task, ourVerdict, theirVerdict),
        seconds(ours),
        whole(ours.peakMib()),
        seconds(theirs.run()),
        theyDecide ? theirs.name() : NONE);
  }

  private static boolean fits(Run run) {
    return !(run.peakMib() > MOST_MIB);
  }

  private void remarkOnFailure(String tool, SynthesisTask task, Run run) {
    if (run.outcome() == Run.Outcome.FAILED) {
      String cause = run.output().strip().lines().findFirst().orElse("");
      remarks.add(tool + " failed on " + task.name() + ": " + Ascii.truncate(cause, 200, "..."));
    }
  }

  /** A published status can be wrong, so it yields where both tools contradict it. */
  private String agreed(SynthesisTask task, Optional<Boolean> ours, Optional<Boolean> theirs) {
    Optional<Boolean> found = ours.or(() -> theirs);
    boolean contradicts =
        found.isPresent() && task.isRealizable().isPresent() && !found.equals(task.isRealizable());
    if (ours.isPresent() && (theirs.isPresent() ? !ours.equals(theirs) : contradicts)) {
      report.fault("The verdicts on " + task.name() + " differ.");
      return "DIFFER";
    }
    if (contradicts) {
      String who = ours.isPresent() ? "Both tools contradict" : "ltlsynt contradicts";
      remarks.add(who + " the known status of " + task.name() + ".");
    }
    return found.map(String::valueOf).orElse(NONE);
  }

  private void conclude(int tasks) {
    int both = ourTimes.size();
    report.paragraph(
        "Of %s tasks, in %s s and %s MiB, we decide %s%s."
            .formatted(
                tasks,
                LIMIT.toSeconds(),
                MOST_MIB,
                both + oursAlone.size(),
                spot.isPresent()
                    ? ", and ltlsynt " + (both + theirsAlone.size() + unread.size())
                    : ". Spot's ltlsynt is not on the PATH"));
    if (spot.isPresent()) {
      list("Only we decide", oursAlone);
      list("Only ltlsynt decides", theirsAlone);
      list("Counted for ltlsynt and against us, since we could not make their formula:", unread);
    }
    list("Undecided are", neither);
    if (both > 0) {
      report.table("On the " + both + " that both decide", "Median (s)", "Geometric mean (s)");
      times("ParityKit", ourTimes);
      times("ltlsynt", theirTimes);
    }
    remarks.forEach(report::paragraph);
  }

  private void list(String start, List<String> names) {
    if (!names.isEmpty()) {
      report.paragraph(start + " " + names.size() + " (" + String.join(", ", names) + ").");
    }
  }

  private void times(String tool, List<Double> seconds) {
    report.row(
        tool,
        figure(Quantiles.median().compute(seconds)),
        figure(Math.exp(Stats.meanOf(seconds.stream().map(Math::log).toList()))));
  }
}
