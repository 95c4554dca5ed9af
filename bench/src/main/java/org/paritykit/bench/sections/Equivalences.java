package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.paritykit.bench.inputs.Design;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.Reduction;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.ParityKit;

/** {@code reduce} against {@code ltsconvert}, {@code compare} against {@code ltscompare}. */
final class Equivalences {
  private static final String DESIGN_RELATION = "dpbranching-bisim";

  /** For each of mCRL2's tools on a design, which may have more states than they can list. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Equivalences() {}

  static void reduce(Setup setup) {
    Report report = setup.report();
    Ratios speedUps = new Ratios("reduce, against mCRL2's ltsconvert");
    report.table(
        "Model, equivalence",
        "States left",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "Ours (MiB)",
        "mCRL2 (MiB)");
    Path output = setup.scratch().resolve("theirs.aut");
    for (Reduction reduction : setup.all(Inputs::reductions)) {
      Sample ours = ours(setup, reduction);
      List<Object> command =
          new ArrayList<>(
              List.of("ltsconvert", "-e" + reduction.equivalence(), reduction.model(), output));
      if (!reduction.hidden().isEmpty()) {
        command.add("--tau=" + reduction.hidden());
      }
      Sample theirs =
          Processes.onPath("ltsconvert").isPresent()
              ? new Sample(setup.effort().runs(), () -> setup.processes().run(command))
              : Sample.absent();
      Sample.takeInTurn(ours, theirs);
      String name = Inputs.stem(reduction.model()) + ", " + reduction.equivalence();
      Set<String> sizes = new TreeSet<>(Set.of(whole(ParityKit.number(ours.last(), "states"))));
      if (theirs.last().finished()) {
        sizes.add(whole(Conversions.states(output)));
      }
      report.row(
          name,
          setup.agreed(name, sizes),
          seconds(ours),
          seconds(theirs),
          speedUps.add(name, theirs.seconds() / ours.seconds()),
          whole(ours.peakMib()),
          whole(theirs.peakMib()));
    }
    report.mean(speedUps);
    report.headline(speedUps);
  }

  private static Sample ours(Setup setup, Reduction reduction) {
    Path output = setup.scratch().resolve("ours.aut");
    return setup.ours(
        "reduce",
        List.of(
            reduction.model(),
            output,
            "--equivalence",
            reduction.equivalence(),
            "--hide",
            reduction.hidden()));
  }

  static void scale(Setup setup) {
    setup
        .report()
        .table(
            "Model, equivalence",
            "Times the bytes",
            "Small (s)",
            "Large (s)",
            "Times the time, for ten times the bytes");
    for (String shape : List.of("ring", "a", "tau", "a + tau")) {
      for (String equivalence : List.of("bisim", "branching-bisim")) {
        Reduction few = setup.generated().reducible(shape, false, equivalence);
        Reduction many = setup.generated().reducible(shape, true, equivalence);
        Sample small = ours(setup, few);
        Sample large = ours(setup, many);
        Sample.takeInTurn(small, large);
        double bytes = (double) many.model().toFile().length() / few.model().toFile().length();
        setup
            .report()
            .row(
                (shape.equals("ring") ? "token ring" : "chain of " + shape) + ", " + equivalence,
                figure(bytes),
                seconds(small),
                seconds(large),
                figure(large.seconds() / small.seconds() * 10 / bytes));
      }
    }
  }

  static void compare(Setup setup) {
    Report report = setup.report();
    Ratios plain = new Ratios("compare, against mCRL2's mcrl22lps, lps2lts and ltscompare");
    Ratios cached = new Ratios("compare, against the same with lps2lts --cached");
    report.table(
        "Design",
        "Verdict",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "With --cached (s)",
        "That / ours");
    for (Design design : setup.all(Inputs::designs)) {
      Sample ours =
          setup.ours(
              "compare",
              List.of(
                  design.implementation(),
                  design.specification(),
                  "--equivalence",
                  DESIGN_RELATION));
      Sample.takeInTurn(ours);
      Run quick = theirs(setup, design, List.of("--cached"));
      Run usual = quick.finished() ? theirs(setup, design, List.of()) : quick;
      Set<String> verdicts = Setup.verdicts(ours);
      verdicts.add("true");
      Mcrl2.verdict(quick).ifPresent(verdicts::add);
      String name = Inputs.stem(design.implementation());
      report.row(
          name,
          setup.agreed(name, verdicts),
          seconds(ours),
          seconds(usual),
          plain.add(name, usual.seconds() / ours.seconds()),
          seconds(quick),
          cached.add(name, quick.seconds() / ours.seconds()));
    }
    report.mean(plain);
    report.mean(cached);
    report.headline(cached);
  }

  /** The default method of linearisation does not end on every design. */
  private static Run theirs(Setup setup, Design design, List<String> switches) {
    if (Processes.onPath("ltscompare").isEmpty()) {
      return Run.NOT_RUN;
    }
    Path linear = setup.scratch().resolve("design.lps");
    List<List<?>> stages = new ArrayList<>();
    List<Object> comparison = new ArrayList<>(List.of("ltscompare", "-e" + DESIGN_RELATION));
    for (Path text : List.of(design.implementation(), design.specification())) {
      Path states = setup.scratch().resolve("side-" + stages.size() + ".aut");
      List<Object> exploration = new ArrayList<>(List.of("lps2lts", linear, states));
      exploration.addAll(switches);
      stages.add(List.of("mcrl22lps", "-lregular2", text, linear));
      stages.add(exploration);
      comparison.add(states);
    }
    stages.add(comparison);
    Run all = Route.START.run();
    for (int stage = 0; stage < stages.size() && all.finished(); stage++) {
      all = all.followedBy(setup.processes().run(stages.get(stage), PATIENCE));
    }
    return all;
  }
}
