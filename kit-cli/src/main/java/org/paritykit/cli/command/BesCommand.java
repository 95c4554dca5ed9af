package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.EquationFormat;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.SystemEvidence;
import org.paritykit.bes.Valuation;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Settings;

/** {@code paritykit bes}. */
final class BesCommand implements Command {
  private static final Option VARIABLE =
      Option.valued("--variable", "NAME", "Ask for this variable and not the initial one.");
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
            "Solve boolean equation systems.",
            "A system is in the text format of mCRL2, CADP or CWI, or is a PGSolver game."),
        Solving.optionsAfter(VARIABLE, ALL, Verdicts.EXPECT, Verdicts.EXPLAIN, EVIDENCE),
        List.of(
            "bes examples/equations.txt --all",
            "bes examples/equations.txt --variable Retrying --explain"));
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
    private final Optional<String> variable;
    private final boolean listsAll;
    private final @Nullable Target evidenceFile;
    private final Verdicts verdicts;
    private final Solving solving;

    Plan(Call call, int results) {
      variable = call.arguments.value(VARIABLE);
      listsAll = call.arguments.has(ALL);
      evidenceFile =
          call.arguments.has(EVIDENCE)
              ? call.files
                  .outputs()
                  .exactly(EVIDENCE, results, "evidence", EquationFormat.formats())
              : null;
      verdicts = new Verdicts(call, results > 1);
      solving = new Solving(call, results);
    }

    Answer solve(int index, Input input, Settings settings) {
      Stopwatch watch = new Stopwatch();
      EquationSystem<String> system =
          variable.isPresent()
              ? EquationSystem.read(input, variable.get(), settings)
              : EquationSystem.read(input, settings);
      long read = watch.lap();
      Valuation<String> valuation = system.solve(solving.solver, settings);
      long solve = watch.lap();
      solving.verify(valuation.solution(), settings);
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
      return new Solved(this, input.name(), valuation, explanation, values, read, solve);
    }

    /** Writes the evidence and returns the explanation, as far as each is asked for. */
    private String prove(Valuation<String> valuation, Settings settings) {
      SystemEvidence<String> evidence = valuation.evidence(valuation.system().initial(), settings);
      if (evidenceFile != null) {
        evidence.write(evidenceFile.output(), EquationFormat.of(evidenceFile.format()), settings);
      }
      return verdicts.explains ? evidence.explanation() : "";
    }
  }

  private record Solved(
      Plan plan,
      String name,
      Valuation<String> valuation,
      String explanation,
      Map<String, Boolean> values,
      long read,
      long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      plan.verdicts.print(out, name, valuation.value(), explanation);
      for (Map.Entry<String, Boolean> value : values.entrySet()) {
        out.line(value.getKey() + " = " + value.getValue());
      }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("variable", valuation.system().initial());
      plan.verdicts.writeFields(json, valuation.value(), explanation);
      json.writeNumberField("equations", valuation.system().equationCount());
      plan.solving.writeFields(json, read, solve);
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
      return plan.verdicts.exitCode(valuation.value());
    }

    @Override
    public String hint() {
      return plan.verdicts.hint(valuation.value());
    }
  }
}
