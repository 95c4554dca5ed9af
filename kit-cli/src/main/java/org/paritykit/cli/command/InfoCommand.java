package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** {@code paritykit info}. */
final class InfoCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "info",
        "FILE...",
        1,
        Syntax.ANY,
        List.of(
            "Describe specifications, models, games, equation systems and formulas.",
            "Gives sizes, labels and deadlocks, priorities, the alternation depth, or the signals and the formula of a TLSF file. The states of a specification and the instances of a system are counted exactly, however many."),
        Options.after(
            List.of(
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                Options.SEARCH,
                TlsfParameters.OPTION)),
        List.of("info examples/queue.mcrl2 examples/game.pg"));
  }

  @Override
  public void run(Call call) {
    List<Task> tasks = new ArrayList<>();
    for (String name : call.arguments.operands()) {
      Input input = call.files.input(name);
      tasks.add(
          new Task(Subject.file(name), settings -> describe(input, call.arguments, settings)));
    }
    call.batch.run(tasks);
  }

  private static Facts describe(Input input, Arguments arguments, Settings settings) {
    FileHandler handler = handlerOf(input);
    return new Facts(
        input.name(),
        handler.kind(),
        ModelArguments.appliedTo(TlsfParameters.appliedTo(handler, arguments), arguments)
            .describe(input, settings));
  }

  static FileHandler handlerOf(Input input) {
    Format format = FrontEnds.formatOf(input);
    if (format == Format.SOLUTION) {
      throw new InputException(
          Location.of(input.name()),
          "this is a solution, which means nothing without its game",
          "Try: paritykit verify GAME " + input.name());
    }
    // A formula can start with any name, so it is the one kind that content may not show.
    return FrontEnds.handlerOf(format == Format.UNKNOWN ? Format.FORMULA : format)
        .orElseThrow(
            () ->
                new InputException(
                    Location.of(input.name()),
                    "this is " + format.holds() + ", which cannot be read",
                    ""));
  }
}
