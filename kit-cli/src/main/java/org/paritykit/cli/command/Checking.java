package org.paritykit.cli.command;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator.OfLong;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.TraceFile;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.Coverage;
import org.paritykit.mucalc.Evidence;
import org.paritykit.mucalc.Explored;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;

/** What {@code check} does with each formula. */
final class Checking {
  static final Option EVIDENCE =
      Option.valued(
          "--evidence",
          "FILE",
          "Write the part of the model that proves the verdict, as AUT, DOT or JSON, or its run as a .trace.");
  static final Option STATES =
      Option.flag("--states", "After the verdict, list every state that satisfies the formula.");
  static final Option WHOLE_GAME =
      Option.flag("--whole-game", "Build the whole game, and not only what the verdict needs.");

  final Solving solving;
  private final Verdicts verdicts;
  private final @Nullable Target evidence;
  private final boolean listsStates;
  private final boolean counts;
  private final boolean isFairInVain;
  private final ModelChecker checker;

  Checking(Call call, List<FormulaArgument> formulas, boolean named) {
    int results = formulas.size();
    isFairInVain = FairnessArguments.areInVain(call.arguments, formulas);
    evidence =
        call.arguments.has(EVIDENCE)
            ? call.files.outputs().exactly(EVIDENCE, results, "evidence", evidenceFormats())
            : null;
    solving = new Solving(call, results);
    verdicts = new Verdicts(call, named);
    listsStates = call.arguments.has(STATES);
    counts = call.arguments.has(Options.JSON);
    checker = checker(call.arguments);
  }

  private static List<Format> evidenceFormats() {
    List<Format> formats = new ArrayList<>(Evidence.formats());
    formats.add(TraceFile.FORMAT);
    return formats;
  }

  private ModelChecker checker(Arguments arguments) {
    Optional<String> hidden = arguments.value(ModelArguments.HIDDEN);
    ModelChecker plain = FairnessArguments.appliedTo(ModelChecker.using(solving.solver), arguments);
    if (hidden.isPresent()) {
      plain = plain.withHidden(hidden.get());
    }
    if (solving.verifies) {
      plain = plain.withVerification();
    }
    if (arguments.has(Solving.AUDIT)) {
      plain = plain.withAudit();
    }
    boolean whole = solving.writesGame() || arguments.has(WHOLE_GAME);
    if ((listsStates || whole) && arguments.value(Options.SEARCH).orElse("").equals("symbolic")) {
      throw new UsageException(
          "--search symbolic lists neither states nor nodes",
          "Leave it out, or else --states, --whole-game, --game and --solution.");
    }
    if (listsStates) {
      return plain.withCoverage(Coverage.ALL_STATES);
    }
    return whole ? plain.withCoverage(Coverage.WHOLE_GAME) : plain;
  }

  Verdicts verdictsOn(Input property, Settings settings) {
    return verdicts.on(WholeText.readAny(property, settings), List.of(), settings);
  }

  Answer check(CheckInputs inputs, int index, FormulaArgument argument, Settings settings) {
    Formula formula = inputs.formula(index);

    Verdicts own =
        verdicts.on(WholeText.of(formula.name(), formula.text()), inputs.formulas(), settings);
    if (isFairInVain) {
      settings.warn(FairnessArguments.playNoPart(argument));
    }
    Stopwatch watch = new Stopwatch();
    CheckResult result = inputs.check(checker.withSettings(settings), formula);
    long solve = watch.lap();
    String explanation = own.needsExplanation(result.holds()) ? result.explanationText() : "";
    OfLong states = listsStates ? result.satisfyingStates().iterator() : null;
    if (evidence != null && evidence.format() == TraceFile.FORMAT) {
      String remark =
          result.explanation() instanceof Explanation.Tree
              ? "The proof covers several runs; --explain shows them."
              : "";
      TraceFile.write(Trace.of(result.run(), settings), remark, evidence.output(), settings);
    } else if (evidence != null) {
      result.evidence().write(evidence.output());
    }
    if (solving.writesGame()) {
      solving.write(result.solution(), settings);
    }
    if (solving.reports.areWanted()) {
      solving.reports.add(
          index,
          result.report(argument.shortName() + " on " + new File(inputs.modelName).getName()));
    }
    return new Checked(
        solving,
        own,
        inputs,
        argument.name(),
        result.holds(),
        result.search(),
        counts ? result.explored() : null,
        explanation,
        states,
        solve);
  }

  /**
   * Keeps nothing of the game, since it may wait while an earlier formula is still checked.
   *
   * @param explored only for JSON, since counting sets takes time
   * @param states listed as they are printed, since a header may declare billions
   */
  private record Checked(
      Solving solving,
      Verdicts verdicts,
      CheckInputs inputs,
      String name,
      boolean holds,
      Search search,
      @Nullable Explored explored,
      String explanation,
      @Nullable OfLong states,
      long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      verdicts.print(out, name, holds, explanation);
      while (states != null && states.hasNext() && !out.isLost()) {
        out.line(inputs.describe(states.nextLong()));
      }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      verdicts.writeFields(json, holds, explanation);
      json.writeNumberField("states", requireNonNull(explored).states());
      json.writeNumberField("transitions", explored.transitions());
      json.writeNumberField("nodes", explored.nodes());
      json.writeStringField("search", search.toString());
      solving.writeFields(json, inputs.readNanos, solve);
      if (states != null) {
        json.writeArrayFieldStart("satisfyingStates");
        while (states.hasNext()) {
          json.writeNumber(states.nextLong());
        }
        json.writeEndArray();
      }
    }

    @Override
    public ExitCode exitCode() {
      return verdicts.exitCode(holds);
    }

    @Override
    public String complaint() {
      return verdicts.complaint(holds, explanation);
    }

    @Override
    public String remark() {
      return verdicts.remark(holds);
    }

    @Override
    public String hint() {
      return verdicts.hint(holds);
    }
  }
}
