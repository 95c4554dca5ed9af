package org.paritykit.cli.command;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.frontend.FileHandler.Flag;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** {@code paritykit convert}. */
final class ConvertCommand implements Command {
  private static final Option RENUMBER =
      Option.flag(
          "--renumber",
          "Close the gaps between a game's ids, for Oink; start a model in state 0, for CADP.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "convert",
        "IN OUT",
        2,
        2,
        List.of(
            "Write a model, game or equation system in another format, or a specification's state space.",
            "The extension of OUT names the format: .aut, .fsm or .dot for a model; .pg, .txt (mCRL2),"
                + " .bes (CADP), .cwi, .dot or .json for a game or a system; .ltl for a TLSF file. A further .gz, .bz2 or"
                + " .xz compresses it."),
        Options.after(
            List.of(
                Written.FORMAT,
                GameReading.MIN_PARITY,
                RENUMBER,
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                TlsfParameters.OPTION,
                NamedFiles.FORCE)),
        List.of(
            "convert examples/queue.mcrl2 queue.fsm",
            "convert examples/equations.txt equations.pg.gz",
            "convert examples/protocol.aut - --to dot"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    Input input = call.files.input(names.get(0));
    Subject subject = Subject.file(names.get(0));
    Optional<FileHandler> found =
        call.batch.share(subject.name(), List.of(subject), settings -> handlerOf(input));
    if (found.isEmpty()) {
      return;
    }
    FileHandler handler =
        ModelArguments.appliedTo(
            TlsfParameters.appliedTo(found.get(), call.arguments), call.arguments);
    Set<Flag> flags = flags(call.arguments, handler);
    Written file = Written.to(names.get(1), call, handler);
    Function<Settings, Answer> work =
        settings -> {
          handler.convert(input, file.target().output(), file.target().format(), flags, settings);
          return file;
        };
    call.batch.run(List.of(new Task(subject, work)));
  }

  private static FileHandler handlerOf(Input input) {
    Format format = FrontEnds.formatOf(input);
    if (format == Format.UNKNOWN) {
      throw new InputException(
          Location.of(input.name()),
          "neither its first lines nor its extension tell what this holds",
          "It may be empty. With .aut, .fsm, .pg or .bes as its extension, the error says more.");
    }
    FileHandler handler = FrontEnds.handlerOf(format).orElse(null);
    if (handler == null || handler.writes().isEmpty()) {
      throw new InputException(
          Location.of(input.name()),
          "this is " + format.holds() + ", which cannot be converted",
          "convert takes a specification, a model, a game or an equation system, and then the output.");
    }
    return handler;
  }

  private static Set<Flag> flags(Arguments arguments, FileHandler handler) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Flag flag : Flag.values()) {
      Option option =
          switch (flag) {
            case MIN_PARITY -> GameReading.MIN_PARITY;
            case RENUMBER -> RENUMBER;
          };
      if (arguments.has(option)) {
        if (!handler.flags().contains(flag)) {
          throw new UsageException(
              option.name() + " is not for " + handler.reads().get(0).holds(), "Leave it out.");
        }
        flags.add(flag);
      }
    }
    return flags;
  }
}
