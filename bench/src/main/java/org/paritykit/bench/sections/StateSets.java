package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Cells;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Routes;
import org.paritykit.bench.tools.ParityKit;
import org.paritykit.bench.tools.SymbolicRoutes;

/**
 * {@code check} and {@code bes} against {@code pbessolvesymbolic}, and {@code info} against {@code
 * lpsreach}, on inputs with too many states to list. Here it is no fault to give no answer.
 */
final class StateSets {
  private static final int MOST_SECONDS = 60;
  private static final int MOST_GIB = 8;

  /** What the JVM takes beside its heap. */
  private static final int JVM_MIB = 512;

  private final Setup setup;
  private final Optional<SymbolicRoutes> mcrl2;
  private final int limit;

  private StateSets(Setup setup) {
    this.setup = setup;
    this.mcrl2 = setup.mcrl2Routes().map(routes -> routes.symbolic(MOST_GIB));
    this.limit = (int) Math.min(MOST_SECONDS, setup.effort().timeout().toSeconds());
  }

  static void run(Setup setup) {
    StateSets section = new StateSets(setup);
    section.checks();
    section.counts();
    section.systems();
    setup
        .report()
        .paragraph(setup.mcrl2Routes().map(Mcrl2Routes::remark).orElse(Mcrl2Routes.ABSENT));
  }

  private void checks() {
    Table table = new Table("check, against pbessolvesymbolic", "Check", "Verdict");
    for (SpecificationCheck check : setup.all(Inputs::specificationChecks)) {
      Sample ours = ours("check", check.specification(), check.formula());
      Route theirs =
          mcrl2
              .map(routes -> routes.check(check.specification(), check.formula(), limit))
              .orElse(Route.NONE);
      table.row(ours, theirs, check.name(), setup.agreed(check, ours, Mcrl2.verdict(theirs.run())));
    }
    table.conclude();
  }

  /** The counts are not compared, since each tool merges some equivalent states. */
  private void counts() {
    Table table =
        new Table("info, against lpsreach", "Specification", "Our states", "mCRL2's states");
    for (Path specification : setup.all(Inputs::specifications)) {
      Sample ours = ours("info", specification);
      Route theirs = mcrl2.map(routes -> routes.count(specification, limit)).orElse(Route.NONE);
      table.row(
          ours,
          theirs,
          Inputs.stem(specification),
          count(ParityKit.number(ours.last(), "states")),
          count(SymbolicRoutes.states(theirs.run())));
    }
    table.conclude();
  }

  private void systems() {
    Table table = new Table("bes, against pbessolvesymbolic", "System", "Instances", "Verdict");
    for (Path system : setup.all(Inputs::systems)) {
      Sample ours = ours("bes", system);
      Route theirs = mcrl2.map(routes -> routes.solveText(system, limit)).orElse(Route.NONE);
      Set<String> verdicts = Setup.verdicts(ours);
      Mcrl2.verdict(theirs.run()).ifPresent(verdicts::add);
      table.row(
          ours,
          theirs,
          Inputs.stem(system),
          count(ParityKit.number(ours.last(), "instances")),
          setup.agreed(Inputs.stem(system), verdicts));
    }
    table.conclude();
  }

  /** Above a million, {@code lpsreach} prints only the first digits. */
  private static String count(double states) {
    return states >= 1e6 ? String.format(Locale.ROOT, "%.2e", states) : whole(states);
  }

  private Sample ours(String command, Path... files) {
    Sample sample =
        new Sample(
            setup.effort().runs(),
            () ->
                setup
                    .kit()
                    .runWithin(
                        Duration.ofSeconds(limit),
                        MOST_GIB * 1024 - JVM_MIB,
                        command,
                        List.of(files)));
    Sample.takeInTurn(sample);
    return sample;
  }

  /** Returns the time of an answer that came within the limits, or else NaN. */
  private double ifWithinLimits(double seconds, double peakMib) {
    return seconds > limit || peakMib > MOST_GIB * 1024 ? Double.NaN : seconds;
  }

  private final class Table {
    private final Ratios whereBothAnswer;
    private final Ratios everywhere;
    private int rows;
    private int ourAnswers;
    private int theirAnswers;

    Table(String title, String... firstHeaders) {
      whereBothAnswer = new Ratios(title + ", where both answer");
      everywhere = new Ratios(title + ", with no answer counted as " + limit + " s");
      List<String> headers = new ArrayList<>(List.of(firstHeaders));
      headers.addAll(
          List.of(
              "Ours (s)",
              "mCRL2 (s)",
              "mCRL2 / ours",
              "Ours (MiB)",
              "mCRL2 (MiB)",
              "mCRL2's route"));
      setup.report().table(headers.toArray(new String[0]));
    }

    void row(Sample ours, Route theirs, String name, String... answers) {
      Run run = theirs.run();
      double ourTime = ifWithinLimits(ours.seconds(), ours.peakMib());
      double theirTime = ifWithinLimits(run.seconds(), run.peakMib());
      rows++;
      ourAnswers += Double.isNaN(ourTime) ? 0 : 1;
      theirAnswers += Double.isNaN(theirTime) ? 0 : 1;
      if (mcrl2.isPresent()) {
        everywhere.add(name, orLimit(theirTime) / orLimit(ourTime));
      }
      List<String> cells = new ArrayList<>(List.of(name));
      cells.addAll(List.of(answers));
      cells.addAll(
          List.of(
              seconds(ours),
              seconds(run),
              whereBothAnswer.add(name, theirTime / ourTime),
              whole(ours.peakMib()),
              whole(run.peakMib()),
              run.finished() ? theirs.name() : Cells.NONE));
      setup.report().row(cells.toArray(new String[0]));
    }

    private double orLimit(double seconds) {
      return Double.isNaN(seconds) ? limit : seconds;
    }

    void conclude() {
      setup
          .report()
          .paragraph(
              "Within %s s and %s GiB we answer %s of %s%s."
                  .formatted(
                      limit,
                      MOST_GIB,
                      ourAnswers,
                      rows,
                      mcrl2.isPresent() ? ", and mCRL2 " + theirAnswers : ""));
      setup.report().mean(whereBothAnswer);
      setup.report().mean(everywhere);
    }
  }
}
