package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.TwoForms;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.automaton.BuchiAutomaton;

/** The automata of LTL against Spot's, and checks in LTL against the same in the mu-calculus. */
final class TemporalLogic {
  private TemporalLogic() {}

  static void run(Setup setup) {
    automata(setup);
    Report report = setup.report();
    report.table("Check", "Verdict", "LTL (s)", "Mu-calculus (s)", "LTL / mu-calculus");
    for (TwoForms check : setup.all(Inputs::twoForms)) {
      Sample linear = setup.ours("check", List.of(check.model(), "--ltl", check.ltl()));
      Sample fixpoints = setup.ours("check", List.of(check.model(), "-e", check.muCalculus()));
      Sample.takeInTurn(linear, fixpoints);
      String name = Inputs.stem(check.model()) + ", `" + check.ltl().replace("|", "\\|") + "`";
      report.row(
          name,
          setup.agreed(name, Setup.verdicts(linear, fixpoints)),
          seconds(linear),
          seconds(fixpoints),
          figure(linear.seconds() / fixpoints.seconds()));
    }
  }

  private static void automata(Setup setup) {
    Optional<Path> spot = Processes.onPath("ltl2tgba");
    List<TemporalFormula<String>> formulas =
        setup.all(Inputs::ltlFormulas).stream().map(TemporalFormula::parse).toList();
    setup.report().table("Formulas", "Our states", "ltl2tgba's states", "Ours / ltl2tgba's");
    for (boolean isNegated : List.of(false, true)) {
      double ours = 0;
      double theirs = 0;
      for (TemporalFormula<String> written : formulas) {
        TemporalFormula<String> formula = isNegated ? written.not() : written;
        ours += BuchiAutomaton.of(formula).stateCount();
        theirs +=
            spot.map(tool -> setup.processes().run(List.of(tool, "--stats=%s", "-f", formula)))
                .filter(Run::finished)
                .map(run -> Double.parseDouble(run.output().strip()))
                .orElse(Double.NaN);
      }
      setup
          .report()
          .row(
              formulas.size() + (isNegated ? ", negated as for a check" : ", as they are"),
              whole(ours),
              whole(theirs),
              figure(ours / theirs));
    }
    setup
        .report()
        .paragraph(
            spot.isPresent() ? "Each figure is a sum." : "Spot's ltl2tgba is not on the PATH.");
  }
}
