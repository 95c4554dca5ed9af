package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Lps2lts;
import org.paritykit.bench.tools.ParityKit;

/** The first states of specifications in which evaluating data is the work, on one thread. */
public final class HeavyData {
  /**
   * What to measure.
   *
   * @param named a part of the names of the specifications to take
   * @param states how many states to find
   * @param baseline another build to compare with
   * @param compiles whether mCRL2's compiling rewriter is timed too
   */
  public record Choice(Pattern named, int states, Optional<ParityKit> baseline, boolean compiles) {}

  private HeavyData() {}

  static void run(Setup setup) {
    Optional<Lps2lts> mcrl2 = Lps2lts.onPath(setup.processes(), setup.scratch());
    if (mcrl2.isEmpty()) {
      setup.report().paragraph("mCRL2's tools are not on the PATH.");
    }
    setup
        .report()
        .table(
            "Specification",
            "States",
            "Ours (s)",
            "Ours (MiB)",
            "Baseline (s)",
            "Speed-up",
            "lps2lts (s)",
            "Speed-up",
            "With -rjittyc (s)",
            "Speed-up");
    for (Path specification : setup.all(Inputs::specifications)) {
      if (setup.heavy().named().matcher(Inputs.stem(specification)).find()) {
        row(setup, specification, mcrl2.filter(any -> setup.effort().slowRuns() > 0));
      }
    }
  }

  private static void row(Setup setup, Path specification, Optional<Lps2lts> mcrl2) {
    Choice choice = setup.heavy();
    int states = choice.states();
    int slowRuns = setup.effort().slowRuns();
    Optional<Path> linear = mcrl2.flatMap(tool -> tool.linearise(specification, states));
    Sample ours =
        new Sample(setup.effort().runs(), () -> setup.kit().explore(specification, states));
    Sample baseline =
        choice
            .baseline()
            .map(kit -> new Sample(setup.effort().runs(), () -> kit.explore(specification, states)))
            .orElseGet(Sample::absent);
    Sample interpreted =
        new Sample(
            linear.isPresent() ? slowRuns : 0,
            () -> mcrl2.orElseThrow().explore(linear.orElseThrow(), states, false));
    Sample compiled =
        new Sample(
            linear.isPresent() && choice.compiles() ? slowRuns : 0,
            () -> mcrl2.orElseThrow().explore(linear.orElseThrow(), states, true));
    Sample.takeInTurn(ours, baseline, interpreted, compiled);
    Run last = ours.last();
    if (!last.finished()) {
      setup.report().fault("ParityKit did not explore " + specification + ": " + last.output());
    }
    setup
        .report()
        .row(
            Inputs.stem(specification),
            whole(
                last.output().contains(ParityKit.PAST_STATES)
                    ? states
                    : ParityKit.number(last, "states")),
            seconds(ours),
            whole(ours.peakMib()),
            seconds(baseline),
            figure(baseline.seconds() / ours.seconds()),
            seconds(interpreted),
            figure(interpreted.seconds() / ours.seconds()),
            seconds(compiled),
            figure(compiled.seconds() / ours.seconds()));
  }
}
