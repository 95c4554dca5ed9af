package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.algorithms.JustifyingSolver;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.lts.Comparer;
import org.paritykit.lts.Comparison;
import org.paritykit.lts.Relation;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.model.io.Input;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.files.EquivalenceFile;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.FormulaLanguage;
import org.paritykit.process.StateGraph;

/** What is done with two models: by {@code compare}, and by {@code check} for an equivalence. */
final class Comparing {
  private final JustifyingSolver solver;
  private final boolean verifies;
  private final Verdicts verdicts;
  private final Reports reports;

  /** Two models, and how long it took to read them. */
  record Models(Source first, Source second, long readNanos) {}

  Comparing(Call call, Verdicts verdicts, Reports reports) {
    this.solver = Solving.solver(call.arguments);
    this.verifies = call.arguments.has(Solving.VERIFY);
    this.verdicts = verdicts;
    this.reports = reports;
  }

  static List<String> namesOf(List<? extends Relation> relations) {
    List<String> names = new ArrayList<>();
    for (Relation relation : relations) {
      names.add(relation.toString());
    }
    return names;
  }

  /** A name to hide needs to occur in only one of them. One file's warnings are given once. */
  static Models read(
      Input first, ModelOptions ofFirst, Input second, ModelOptions ofSecond, Settings settings) {
    Stopwatch watch = new Stopwatch();
    Settings once = new WarningLog(settings).settings();
    Set<String> actions = new HashSet<>();
    Source one =
        ModelArguments.read(
            first, ModelArguments.beside(second, first, ofFirst, once), actions, once);
    Source other =
        ModelArguments.read(
            second, ModelArguments.beside(first, second, ofSecond, once), actions, once);
    ofFirst.warnOfUnknown(actions, first.name(), settings);
    return new Models(one, other, watch.lap());
  }

  /** Decides a property of mCRL2's IDE that is an equivalence. */
  Answer check(
      Input specification,
      ModelOptions options,
      int index,
      FormulaArgument property,
      Settings settings) {
    EquivalenceFile file = EquivalenceFile.read(property.input(), settings);
    if (!SpecificationFiles.holdsOne(specification)) {
      throw new InputException(
          Location.of(property.input().name()),
          "this property compares two processes, but the model is no specification",
          "Name the specification that defines them.");
    }
    Models models =
        read(
            specification,
            options.withInit(file.first()),
            specification,
            options.withInit(file.second()),
            settings);
    return compare(models, file.equivalence(), index, property.name(), settings);
  }

  /** Takes the place of the result among those of the call, and its name if it has one. */
  Compared compare(Models models, Relation relation, int index, String name, Settings settings) {

    Stopwatch watch = new Stopwatch();
    Comparison result =
        Comparer.using(solver)
            .withSettings(settings)
            .compare(models.first, models.second, relation, verifies);
    long solve = watch.lap();
    if (verifies && !result.holds()) {
      confirm(result.formula().orElseThrow(), models, settings);
    }
    if (reports.areWanted()) {
      reports.add(
          index,
          result.report(name.isEmpty() ? models.first.name + " and " + models.second.name : name));
    }
    String explanation = verdicts.needsExplanation(result.holds()) ? result.explanationText() : "";
    return new Compared(this, name, result, explanation, models.readNanos, solve);
  }

  /** The model checker sees the formula's text, and the models as they were given. */
  private void confirm(String text, Models models, Settings settings) {
    Formula formula =
        Formula.read(Input.ofText("<difference>", text), FormulaLanguage.MU_CALCULUS, settings);
    ModelChecker checker =
        ModelChecker.using(solver)
            .withSettings(settings.withWarnings(unmatched -> {}))
            .withVerification();
    if (!holds(formula, models.first, checker, settings)
        || holds(formula, models.second, checker, settings)) {
      throw new IllegalStateException("this formula does not tell the models apart: " + text);
    }
  }

  private static boolean holds(
      Formula formula, Source model, ModelChecker checker, Settings settings) {
    StateGraph graph = model.specification();
    return (graph != null
            ? checker.check(graph, formula)
            : checker.check(model.stateSpace(settings), formula))
        .holds();
  }

  record Compared(
      Comparing plan, String name, Comparison result, String explanation, long read, long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      plan.verdicts.print(out, name, result.holds(), explanation);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      plan.verdicts.writeFields(json, result.holds(), explanation);
      Tally explored = result.explored();
      json.writeNumberField("states", explored.states);
      json.writeNumberField("transitions", explored.transitions);
      json.writeNumberField("nodes", explored.nodes);
      json.writeStringField("algorithm", plan.solver.name());
      if (plan.verifies) {
        json.writeBooleanField("verified", true);
      }
      Stopwatch.writeSeconds(json, read, solve);
    }

    @Override
    public ExitCode exitCode() {
      return plan.verdicts.exitCode(result.holds());
    }

    @Override
    public String hint() {
      return plan.verdicts.hint(result.holds());
    }

    @Override
    public String remark() {
      return plan.verdicts.remark(result.holds());
    }

    @Override
    public String complaint() {
      return plan.verdicts.complaint(result.holds(), explanation);
    }
  }
}
