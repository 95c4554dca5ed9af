package org.paritykit.cli.command;

import java.util.List;
import org.paritykit.bes.EquationSystem;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.InputKind;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;

/** {@code paritykit convert}. */
final class ConvertCommand implements Command {
  private static final Option RENUMBER =
      Option.flag("--renumber", "Close the gaps between a game's ids, which Oink refuses.");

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
        Options.after(List.of(Target.FORMAT, GameReading.MIN_PARITY, RENUMBER)),
        List.of(
            "convert examples/equations.txt equations.pg.gz",
            "convert examples/protocol.aut - --to dot"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    Input input = call.files.input(names.get(0));
    GameReading games = new GameReading(call);
    Target target = new Target(call, names.get(1));
    call.batch.run(
        List.of(
            new Task(
                Subject.file(names.get(0)),
                settings -> convert(call.arguments, input, games, target, settings))));
  }

  private static Answer convert(
      Arguments arguments, Input input, GameReading games, Target target, Settings settings) {
    InputKind kind = InputKind.of(input);
    if (kind != InputKind.GAME
        && (arguments.has(GameReading.MIN_PARITY) || arguments.has(RENUMBER))) {
      throw new UsageException(
          "--min-parity and --renumber are for games, but this is " + kind.description(),
          "Leave them out.");
    }
    return switch (kind) {
      case MODEL -> target.write(Lts.read(input, settings), settings);
      case GAME -> {
        Game game = games.read(input, settings);
        yield target.write(arguments.has(RENUMBER) ? PgSolver.renumber(game) : game, settings);
      }
      case EQUATIONS -> target.write(EquationSystem.read(input, settings), settings);
      case UNKNOWN ->
          throw new InputException(
              Location.of(input.name()),
              "neither its first lines nor its extension tell what this holds",
              "It may be empty. With .aut, .fsm, .pg or .bes as its extension, the error says more.");
      case SOLUTION, FORMULA, SPECIFICATION ->
          throw new InputException(
              Location.of(input.name()),
              "this is " + kind.description() + ", which has no other format",
              "convert takes a model, a game or an equation system, and then the output.");
    };
  }
}
