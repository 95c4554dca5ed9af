package org.paritykit.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Head;
import org.paritykit.process.Project;

/** {@code paritykit check}. */
final class CheckCommand implements Command {
  static final String PROJECT = "mcrl2proj";
  private static final String NAME_A_FORMULA =
      "Name a formula's file, or give one as in: -e '[true*]<true>true'";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "check",
        "MODEL [FORMULA_FILE...] [-e FORMULA]... [--ltl FORMULA]... [--ctl FORMULA]...",
        1,
        Syntax.ANY,
        List.of(
            "Model-check formulas in the initial state of a model.",
            "The model is an mCRL2 specification, or a state space in an .aut or .fsm file. Formulas"
                + " are in the syntax of mCRL2, or in LTL or CTL* (.ltl, .ctl). A folder stands for the formulas in it, and a project of mCRL2's IDE (.mcrl2proj) brings its own."),
        Solving.optionsAfter(
            FormulaArgument.INLINE,
            FormulaArgument.LTL,
            FormulaArgument.CTL,
            FairnessArguments.WEAK,
            FairnessArguments.STRONG,
            CheckInputs.SPECIFICATION,
            ModelArguments.INIT,
            ModelArguments.SET,
            ModelArguments.HIDE,
            ModelArguments.KEEP,
            ModelArguments.HIDDEN,
            Verdicts.EXPECT,
            Options.STRICT,
            JUnitFile.OPTION,
            Verdicts.EXPLAIN,
            Checking.EVIDENCE,
            Options.SEARCH,
            Checking.STATES,
            Checking.WHOLE_GAME),
        List.of(
            "check examples/bank.mcrl2 examples/no-deadlock.mcf --explain",
            "check examples/queue.mcrl2 examples/in-order.mcf",
            "check examples/protocol.aut --ltl 'G !deadlock' --ctl 'AG EF deliver'",
            "check examples/protocol.aut -e '[true*]<true>true' --expect true"));
  }

  @Override
  public void run(Call call) {
    String modelName = call.arguments.operands().get(0);
    Input model = call.files.input(modelName);
    List<FormulaArgument> formulas = FormulaArgument.allOf(call);
    JUnitFile junit = new JUnitFile(call, "check");
    if (Head.extensionOf(modelName).equals(PROJECT)) {
      checkProject(call, modelName, formulas);
    } else if (formulas.isEmpty()) {
      throw new UsageException("check needs a model and then a formula", NAME_A_FORMULA);
    } else {
      check(call, modelName, model, formulas, formulas.size() > 1);
    }
    junit.write();
  }

  /** Checks the project's properties, unless the call names formulas of its own. */
  private static void checkProject(Call call, String name, List<FormulaArgument> given) {
    Path file = NamedFiles.path(name);
    Optional<Project> project =
        call.batch.share(
            name,
            List.of(new Subject(name, List.of("model", name))),
            settings ->
                Project.read(
                    file, given.isEmpty() ? settings : settings.withWarnings(unlisted -> {})));
    if (project.isPresent()) {
      List<FormulaArgument> formulas =
          given.isEmpty() ? FormulaArgument.allOf(project.get(), call) : given;
      if (formulas.isEmpty()) {
        throw new UsageException("the project " + name + " lists no property", NAME_A_FORMULA);
      }
      check(
          call, name, call.files.input(project.get().specification()), formulas, given.size() != 1);
    }
  }

  private static void check(
      Call call, String modelName, Input model, List<FormulaArgument> formulas, boolean named) {
    Optional<Input> specification = call.files.input(CheckInputs.SPECIFICATION);
    ModelOptions options = ModelArguments.of(call.arguments);
    Checking checking = new Checking(call, formulas, named);
    List<Subject> subjects = new ArrayList<>();
    for (FormulaArgument formula : formulas) {
      if (formula.isEquivalence()
          && (checking.solving.writesGame() || call.arguments.has(Checking.EVIDENCE))) {
        throw new UsageException(
            formula.name()
                + " is an equivalence, which has neither a game nor a part of the model as its proof",
            "Use --explain, or 'paritykit compare' with --evidence FILE.mcf.");
      }
      subjects.add(
          new Subject(formula.name(), List.of("model", modelName, "formula", formula.name())));
    }
    Optional<CheckInputs> inputs =
        call.batch.share(
            model.name(),
            subjects,
            settings -> new CheckInputs(model, options, specification, formulas, settings));
    if (inputs.isPresent()) {
      List<Task> tasks = new ArrayList<>();
      for (int next = 0; next < formulas.size(); next++) {
        int index = next;
        FormulaArgument formula = formulas.get(index);
        tasks.add(
            new Task(
                subjects.get(index),
                settings ->
                    formula.isEquivalence()
                        ? new Comparing(
                                call,
                                checking.verdictsOn(formula.input(), settings),
                                checking.solving.reports)
                            .check(model, options, index, formula, settings)
                        : checking.check(inputs.get(), index, formula, settings)));
      }
      int done = 0;
      for (; done < tasks.size() && inputs.get().isGrowing(); done++) {
        call.batch.run(tasks.subList(done, done + 1));
      }
      call.batch.runSideBySide(tasks.subList(done, tasks.size()));
      checking.solving.reports.write();
    }
  }
}
