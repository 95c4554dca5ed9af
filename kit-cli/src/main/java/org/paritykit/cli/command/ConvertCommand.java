package org.paritykit.cli.command;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.detect.Format;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.frontend.FileHandler.Flag;
import org.paritykit.model.io.Input;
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
            "Write a model, game or equation system in another format.",
            "The extension of OUT names the format: .aut, .fsm or .dot for a model; .pg, .txt (mCRL2),"
                + " .bes (CADP), .cwi, .dot or .json for a game or a system. A further .gz, .bz2 or"
                + " .xz compresses it."),
        Options.after(List.of(Written.FORMAT, GameReading.MIN_PARITY, RENUMBER, NamedFiles.FORCE)),
        List.of(
            "convert examples/equations.txt equations.pg.gz",
            "convert examples/protocol.aut - --to dot"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    Input input = call.files.input(names.get(0));
    call.batch.run(
        List.of(
            new Task(
                Subject.file(names.get(0)),
                settings -> convert(call, input, names.get(1), settings))));
  }

  private static Answer convert(Call call, Input input, String outputName, Settings settings) {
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
          "convert takes a model, a game or an equation system, and then the output.");
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Flag flag : Flag.values()) {
      Option option = flag == Flag.RENUMBER ? RENUMBER : GameReading.MIN_PARITY;
      if (call.arguments.has(option)) {
        if (!handler.flags().contains(flag)) {
          throw new UsageException(
              option.name() + " is not for " + format.holds(), "Leave it out.");
        }
        flags.add(flag);
      }
    }
    Written file = Written.to(outputName, call, handler);
    handler.convert(input, file.target().output(), file.target().format(), flags, settings);
    return file;
  }
}
