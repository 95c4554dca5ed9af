package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.io.Input;

/** {@code paritykit check}. */
final class CheckCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "check",
        "MODEL [FORMULA_FILE...] [-e FORMULA]...",
        1,
        Syntax.ANY,
        List.of(
            "Model-check formulas in the initial state of a model.",
            "The model is an .aut or .fsm file, and formulas are in the syntax of mCRL2."),
        Solving.optionsAfter(
            FormulaArgument.INLINE,
            CheckInputs.SPECIFICATION,
            Checking.HIDDEN,
            Verdicts.EXPECT,
            Verdicts.EXPLAIN,
            Checking.EVIDENCE,
            Checking.STATES,
            Checking.WHOLE_GAME),
        List.of(
            "check examples/protocol.aut examples/no-duplicate.mcf --explain",
            "check examples/protocol.aut -e '[true*]<true>true' --expect true",
            "check examples/queue.aut examples/in-order.mcf --spec examples/queue.mcrl2"));
  }

  @Override
  public void run(Call call) {
    String modelName = call.arguments.operands().get(0);
    Input model = call.files.input(modelName);
    List<FormulaArgument> formulas = FormulaArgument.allOf(call);
    Optional<Input> specification = call.files.input(CheckInputs.SPECIFICATION);
    Checking checking = new Checking(call, formulas.size());
    List<Subject> subjects = new ArrayList<>();
    for (FormulaArgument formula : formulas) {
      subjects.add(
          new Subject(formula.name(), List.of("model", modelName, "formula", formula.name())));
    }
    Optional<CheckInputs> inputs =
        call.batch.share(
            model.name(),
            subjects,
            settings -> new CheckInputs(model, specification, formulas, settings));
    if (inputs.isPresent()) {
      List<Task> tasks = new ArrayList<>();
      for (int next = 0; next < formulas.size(); next++) {
        int index = next;
        FormulaArgument formula = formulas.get(index);
        tasks.add(
            new Task(
                subjects.get(index),
                settings -> checking.check(inputs.get(), index, formula, settings)));
      }
      call.batch.runSideBySide(tasks);
      checking.solving.reports.write();
    }
  }
}
