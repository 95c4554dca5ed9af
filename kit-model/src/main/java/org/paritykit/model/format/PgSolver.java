package org.paritykit.model.format;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import org.paritykit.model.format.pgsolver.GameReader;
import org.paritykit.model.format.pgsolver.SolutionReader;
import org.paritykit.model.format.pgsolver.StatementWriter;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.GameSource;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Settings;

/**
 * Games and solutions in the format of PGSolver, which Oink and mCRL2 use too.
 *
 * <p>A game that is read has its nodes numbered by rising id, and remembers the file's ids, names
 * and priorities for writing. Readers throw an {@link org.paritykit.model.run.InputException} for
 * bad input and a {@link org.paritykit.model.run.LimitException} past a limit; writers throw an
 * {@link org.paritykit.model.io.OutputException}.
 */
public final class PgSolver {
  private PgSolver() {}

  /**
   * Reads a game, from a file.
   *
   * @param path the file
   * @return the game
   */
  public static Game readGame(Path path) {
    return readGame(Input.of(path));
  }

  /**
   * Reads a game, with the default settings.
   *
   * @param input the text
   * @return the game
   */
  public static Game readGame(Input input) {
    return readGame(input, Settings.defaults());
  }

  /**
   * Reads a game. Dead ends and nodes that the header promises in vain get a warning.
   *
   * @param input the text
   * @param settings threads, limits, warnings and progress
   * @return the game
   */
  public static Game readGame(Input input, Settings settings) {
    return GameReader.read(input, false, settings);
  }

  /**
   * Reads a game in which the lowest priority wins, with the default settings.
   *
   * @param input the text
   * @return a game in which the highest wins, with the same outcome
   */
  public static Game readMinParityGame(Input input) {
    return readMinParityGame(input, Settings.defaults());
  }

  /**
   * Reads a game in which the lowest priority wins. Its priorities are mirrored, so it is solved
   * and written like any other game, and has the same solutions as the file.
   *
   * @param input the text
   * @param settings threads, limits, warnings and progress
   * @return a game in which the highest wins, with the same outcome
   */
  public static Game readMinParityGame(Input input, Settings settings) {
    return GameReader.read(input, true, settings);
  }

  /**
   * Reads a solution, from a file.
   *
   * @param path the file
   * @param game the game that the ids belong to
   * @return what the text claims
   */
  public static Solution readSolution(Path path, Game game) {
    return readSolution(Input.of(path), game);
  }

  /**
   * Reads a solution, with the default settings.
   *
   * @param input the text
   * @param game the game that the ids belong to
   * @return what the text claims
   */
  public static Solution readSolution(Input input, Game game) {
    return readSolution(input, game, Settings.defaults());
  }

  /**
   * Reads a solution. It may be wrong or incomplete: that is for the verifier to find.
   *
   * @param input the text
   * @param game the game that the ids belong to
   * @param settings threads, limits, warnings and progress
   * @return what the text claims
   */
  public static Solution readSolution(Input input, Game game, Settings settings) {
    return SolutionReader.read(input, game, false, settings);
  }

  /**
   * Reads a game's parameters, with the default settings.
   *
   * @param input the text
   * @param game the game that the ids belong to
   * @return the game with those parameters
   */
  public static ParametrizedGame readParameters(Input input, Game game) {
    return readParameters(input, game, Settings.defaults());
  }

  /**
   * Reads a game's parameters. They are written like a solution, {@code ID WINNER;}, and any moves
   * are ignored.
   *
   * @param input the text
   * @param game the game that the ids belong to
   * @param settings threads, limits, warnings and progress
   * @return the game with those parameters
   */
  public static ParametrizedGame readParameters(Input input, Game game, Settings settings) {
    Solution claim = SolutionReader.read(input, game, true, settings);
    ImmutableMap.Builder<Integer, Player> parameters = ImmutableMap.builder();
    for (int node = 0; node < game.nodeCount(); node++) {
      if (claim.hasWinner(node)) {
        parameters.put(node, claim.winner(node));
      }
    }
    return ParametrizedGame.of(game, parameters.buildOrThrow());
  }

  /**
   * Writes a game to a file.
   *
   * @param game any game
   * @param path the file
   */
  public static void write(Game game, Path path) {
    write(game, Output.to(path));
  }

  /**
   * Writes a game, with the default settings.
   *
   * @param game any game
   * @param output where to
   */
  public static void write(Game game, Output output) {
    write(game, output, Settings.defaults());
  }

  /**
   * Writes a game. A dead end becomes a self-loop that its owner loses, so the game's solutions are
   * those of the file. In names, double quotes become single and line ends become blanks.
   *
   * @param game any game
   * @param output where to
   * @param settings who hears the progress
   */
  public static void write(Game game, Output output, Settings settings) {
    NodeLabels labels = game.labels();
    TextWriter.write(output, settings, out -> new StatementWriter(out, labels).game(game));
  }

  /**
   * Writes a solution to a file.
   *
   * @param solution any solution
   * @param path the file
   */
  public static void write(Solution solution, Path path) {
    write(solution, Output.to(path));
  }

  /**
   * Writes a solution, with the default settings.
   *
   * @param solution any solution
   * @param output where to
   */
  public static void write(Solution solution, Output output) {
    write(solution, output, Settings.defaults());
  }

  /**
   * Writes a solution, by the ids of its game.
   *
   * @param solution any solution
   * @param output where to
   * @param settings who hears the progress
   */
  public static void write(Solution solution, Output output, Settings settings) {
    NodeLabels labels = solution.game().labels();
    TextWriter.write(output, settings, out -> new StatementWriter(out, labels).solution(solution));
  }

  /**
   * Closes the gaps between a game's ids, which Oink refuses. A node without a name gets its old id
   * as one.
   *
   * @param game any game
   * @return the same game, with the node numbers as ids
   */
  public static Game renumber(Game game) {
    if (game.id(game.nodeCount() - 1) == game.nodeCount() - 1) {
      return game;
    }
    NodeLabels old = game.labels();
    NodeLabels renumbered =
        new NodeLabels() {
          @Override
          public String name(int node) {
            String name = old.name(node);
            return name == null ? Long.toString(old.id(node)) : name;
          }

          @Override
          public long priority(int node, int arenaPriority) {
            return old.priority(node, arenaPriority);
          }

          @Override
          public GameSource source() {
            return old.source();
          }
        };
    return Game.of(game.arena(), game.initialNode(), renumbered);
  }
}
