package org.paritykit.cli.command;

import java.util.Optional;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;

/** The options that say how a game's file is meant. */
final class GameReading {
  static final Option MIN_PARITY =
      Option.flag("--min-parity", "In the game, the lowest priority wins and not the highest.");
  static final Option PARAMETERS =
      Option.valued("--parameters", "FILE", "Nodes whose winner is given, as 'ID WINNER;' lines.");

  private final boolean minParity;
  private final Optional<Input> parameters;

  GameReading(Call call) {
    minParity = call.arguments.has(MIN_PARITY);
    parameters = call.files.input(PARAMETERS);
  }

  Game read(Input input, Settings settings) {
    return minParity
        ? PgSolver.readMinParityGame(input, settings)
        : PgSolver.readGame(input, settings);
  }

  /** Returns a game with the parameters that the call gives, if it gives any. */
  Optional<ParametrizedGame> parametrize(Game game, Settings settings) {
    return parameters.isEmpty()
        ? Optional.empty()
        : Optional.of(PgSolver.readParameters(parameters.get(), game, settings));
  }
}
