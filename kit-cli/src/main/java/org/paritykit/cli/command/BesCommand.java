package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.Decision;
import org.paritykit.bes.EquationFormat;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.ParameterisedSystem;
import org.paritykit.bes.SystemEvidence;
import org.paritykit.bes.Valuation;
import org.paritykit.bes.files.AnySystem;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

/** {@code paritykit bes}. */
final class BesCommand implements Command {
  private static final Option VARIABLE =
      Option.valued(
          "--variable", "NAME", "Ask for this variable, or an instance such as 'X(3, true)'.");
  private static final Option ALL =
      Option.flag("--all", "After the verdict, list the value of every variable.");
  private static final Option EVIDENCE =
      Option.valued(
          "--evidence",
          "FILE",
          "Write the equations that prove the verdict, in a format of convert.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "bes",
        "FILE...",
        1,
        Syntax.ANY,
        List.of(
            "Solve boolean equation systems, with or without parameters.",
            "A system is in the text format of mCRL2, CADP or CWI, or is a PGSolver game."),
        Solving.optionsAfter(
            VARIABLE,
            ALL,
            ModelArguments.SET,
            Options.SEARCH,
            Verdicts.EXPECT,
            Verdicts.EXPLAIN,
            EVIDENCE),
        List.of(
            "bes examples/equations.txt --all",
            "bes examples/equations.txt --variable Retrying --explain",
            "bes examples/collatz.txt --variable 'Ends(6)' --explain"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    List<Input> inputs = call.files.inputs(names);
    Plan plan = new Plan(call, names.size());
    List<Task> tasks = new ArrayList<>();
    for (int next = 0; next < names.size(); next++) {
      int index = next;
      tasks.add(
          new Task(
              Subject.file(names.get(index)),
              settings -> plan.solve(index, inputs.get(index), settings)));
    }
    call.batch.run(tasks);
    plan.solving.reports.write();
  }

  /** What is done with each system. */
  private static final class Plan {
    private final @Nullable String variable;
    private final Map<String, String> constants;
    private final boolean listsAll;
    private final @Nullable Target evidenceFile;
    private final Verdicts verdicts;
    private final Solving solving;
    private final boolean audits;

    Plan(Call call, int results) {
      variable = call.arguments.value(VARIABLE).orElse(null);
      constants = ModelArguments.constants(call.arguments);
      listsAll = call.arguments.has(ALL);
      evidenceFile =
          call.arguments.has(EVIDENCE)
              ? call.files
                  .outputs()
                  .exactly(EVIDENCE, results, "evidence", EquationFormat.formats())
              : null;
      verdicts = new Verdicts(call, results > 1);
      solving = new Solving(call, results);
      audits = call.arguments.has(Solving.AUDIT);
      if ((listsAll || solving.writesGame())
          && call.arguments.value(Options.SEARCH).orElse("").equals("symbolic")) {
        throw new UsageException(
            "--search symbolic lists no instances",
            "Leave it out, or else --all, --game and --solution.");
      }
    }

    Answer solve(int index, Input input, Settings settings) {
      Stopwatch watch = new Stopwatch();
      AnySystem system = AnySystem.read(input, constants, settings).withQuery(variable);
      long read = watch.lap();
      if (system instanceof AnySystem.WithData data) {
        return solveWithData(index, input, data.system(), read, settings);
      }
      EquationSystem<String> plain = system.instantiate(settings);
      Valuation<String> valuation = plain.solve(solving.solver, settings);
      Result result =
          new Result(
              plain.initial(), valuation.value(), plain.equationCount(), null, read, watch.lap());
      solving.verify(valuation.solution(), settings);
      return answer(index, input, result, valuation, settings);
    }

    /** All instances are worked out only for what shows them all. */
    private Answer solveWithData(
        int index, Input input, ParameterisedSystem system, long read, Settings settings) {
      Stopwatch watch = new Stopwatch();
      if (listsAll || solving.writesGame()) {
        Valuation<String> all = system.instantiate(settings).solve(solving.solver, settings);
        Result result =
            new Result(
                system.initial(),
                all.value(),
                system.equationCount(),
                new Instances(
                    BigInteger.valueOf(all.system().equationCount()), Search.BREADTH_FIRST),
                read,
                watch.lap());
        solving.verify(all.solution(), settings);
        return answer(index, input, result, all, settings);
      }
      Decision decision = system.solve(solving.solver, settings);
      Result result =
          new Result(
              system.initial(),
              decision.value(),
              system.equationCount(),
              new Instances(decision.instancesMet(), decision.search()),
              read,
              watch.lap());
      if (audits) {
        decision.audit();
      }
      if (solving.verifies) {
        decision.verify(settings);
      }
      if (!verdicts.explains && evidenceFile == null && !solving.reports.areWanted()) {
        return new Solved(this, input.name(), result, "", Map.of());
      }
      Optional<Valuation<String>> shown = decision.readableValuation();
      if (shown.isPresent()) {
        return answer(index, input, result, shown.get(), settings);
      }
      if (evidenceFile != null) {
        write(decision.evidence(), evidenceFile, settings);
      }
      if (solving.reports.areWanted()) {
        solving.reports.add(index, decision.report(input.name()));
      }
      return new Solved(this, input.name(), result, decision.explanation(), Map.of());
    }

    /** Writes the files that are asked for, and keeps what is to be printed. */
    private Answer answer(
        int index, Input input, Result result, Valuation<String> valuation, Settings settings) {
      String explanation =
          verdicts.explains || evidenceFile != null ? prove(valuation, settings) : "";
      solving.write(valuation.solution(), settings);
      if (solving.reports.areWanted()) {
        Game game = valuation.solution().game();
        solving.reports.add(
            index,
            Report.canReplay(game)
                ? valuation.report(input.name(), solving.solver.replay(game))
                : valuation.report(input.name()));
      }
      Map<String, Boolean> values = listsAll ? valuation.values() : Map.of();
      return new Solved(this, input.name(), result, explanation, values);
    }

    /** Writes the evidence and returns the explanation, as far as each is asked for. */
    private String prove(Valuation<String> valuation, Settings settings) {
      SystemEvidence<String> evidence = valuation.evidence(valuation.system().initial(), settings);
      if (evidenceFile != null) {
        write(evidence, evidenceFile, settings);
      }
      return verdicts.explains ? evidence.explanation() : "";
    }

    private static void write(SystemEvidence<String> evidence, Target file, Settings settings) {
      evidence.write(file.output(), EquationFormat.of(file.format()), settings);
    }
  }

  /** A verdict with its sizes and times. A system without parameters has no instances. */
  private record Result(
      String variable,
      boolean value,
      int equations,
      @Nullable Instances instances,
      long read,
      long solve) {}

  private record Instances(BigInteger count, Search search) {}

  private record Solved(
      Plan plan, String name, Result result, String explanation, Map<String, Boolean> values)
      implements Answer {
    @Override
    public void print(Channel out) {
      plan.verdicts.print(out, name, result.value, explanation);
      for (Map.Entry<String, Boolean> value : values.entrySet()) {
        out.line(value.getKey() + " = " + value.getValue());
      }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("variable", result.variable);
      plan.verdicts.writeFields(json, result.value, explanation);
      json.writeNumberField("equations", result.equations);
      if (result.instances != null) {
        json.writeNumberField("instances", result.instances.count);
        json.writeStringField("search", result.instances.search.toString());
      }
      plan.solving.writeFields(json, result.read, result.solve);
      if (plan.listsAll) {
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Boolean> value : values.entrySet()) {
          json.writeBooleanField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
      }
    }

    @Override
    public ExitCode exitCode() {
      return plan.verdicts.exitCode(result.value);
    }

    @Override
    public String hint() {
      return plan.verdicts.hint(result.value);
    }
  }
}
