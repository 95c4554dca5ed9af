package org.paritykit.mucalc;

import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.scenario.Scenario;
import org.paritykit.mucalc.scenario.StuckScenario;

/** The further checks that find where a scenario sticks. They are made once, when first needed. */
final class ScenarioChecks {
  private final CheckJob job;
  private final Decision check;
  private boolean areMade;
  private @Nullable StuckScenario stuck;

  ScenarioChecks(CheckJob job, Decision check) {
    this.job = job;
    this.check = check;
  }

  /** Returns null unless the formula is a scenario that sticks. */
  synchronized @Nullable StuckScenario stuck() {
    if (!areMade && !check.holds() && check.formula().property() == null) {
      Scenario scenario = Scenario.of(job.compiler.parsed().formula());
      if (scenario != null) {
        stuck = StuckScenario.of(scenario, check.explanation(), job::decideOther);
      }
    }
    areMade = true;
    return stuck;
  }
}
