package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Cells;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** A check for deadlock on generated specifications, and on the same with ten times the states. */
final class StateScaling {
  private StateScaling() {}

  static void run(Setup setup) {
    setup
        .report()
        .table(
            "Specification",
            "States",
            "Times the states",
            "Verdicts",
            "Small (s)",
            "Large (s)",
            "Times the time",
            "Small (MiB)",
            "Large (MiB)",
            "Times the memory",
            "Large (bytes a state)");
    row(
        setup,
        "many components",
        setup.generated().pipeline(false),
        setup.generated().pipeline(true));
    row(setup, "one process", setup.generated().lock(false), setup.generated().lock(true));
    Sample small = counting(setup, setup.generated().lock(false));
    Sample large = counting(setup, setup.generated().lock(true));
    Sample.takeInTurn(small, large);
    row(setup, "one process, only counted", Cells.NONE, small, large);
  }

  /** Plans runs that list every state, but build no game. */
  private static Sample counting(Setup setup, SpecificationCheck check) {
    return setup.ours("info", List.of(check.specification(), "--search", "breadth-first"));
  }

  private static void row(
      Setup setup, String name, SpecificationCheck few, SpecificationCheck many) {
    Sample small = setup.ourCheckStateByState(setup.effort().runs(), few);
    Sample large = setup.ourCheckStateByState(setup.effort().runs(), many);
    Sample.takeInTurn(small, large);
    String verdicts =
        setup.agreed(few, small, Optional.empty())
            + ", "
            + setup.agreed(many, large, Optional.empty());
    row(setup, name, verdicts, small, large);
  }

  private static void row(Setup setup, String name, String verdicts, Sample small, Sample large) {
    double states = ParityKit.number(small.last(), "states");
    double moreStates = ParityKit.number(large.last(), "states");
    setup
        .report()
        .row(
            name,
            whole(states),
            figure(moreStates / states),
            verdicts,
            seconds(small),
            seconds(large),
            figure(large.seconds() / small.seconds()),
            whole(small.peakMib()),
            whole(large.peakMib()),
            figure(large.peakMib() / small.peakMib()),
            whole(large.peakMib() * 0x1p20 / moreStates));
  }
}
