package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.usage.Syntax;

/** {@code paritykit lint}. */
final class LintCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "lint",
        "FILE...",
        1,
        Syntax.ANY,
        List.of(
            "List the errors and warnings of specifications, formulas and systems.",
            "Nothing is explored, and a sound file prints nothing. A formula is checked against the model before it, or else the first one."
                + " A folder stands for the formulas in it, and a project of mCRL2's IDE for its specification and properties."),
        Options.after(
            List.of(
                FormulaArgument.INLINE,
                FormulaArgument.LTL,
                FormulaArgument.CTL,
                CheckInputs.SPECIFICATION,
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                Options.STRICT)),
        List.of("lint examples/queue.mcrl2 examples/in-order.mcf --strict"));
  }

  @Override
  public void run(Call call) {
    List<Subject> subjects = new ArrayList<>();
    for (String name : call.arguments.operands()) {
      subjects.add(Subject.file(name));
    }
    Linting linting = new Linting(call);
    // Telling what a file holds may wait for a pipe, so it too is done against the clock.
    Optional<List<Task>> tasks = call.batch.share("paritykit", subjects, linting::tasks);
    if (tasks.isPresent()) {
      call.batch.run(tasks.get());
    }
  }
}
