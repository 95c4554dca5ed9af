package org.paritykit.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.bes.EquationFormat;
import org.paritykit.bes.EquationSystem;
import org.paritykit.model.format.GameSummary;
import org.paritykit.model.format.Graphviz;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Settings;

/** Parity games. They convert to equations too, and so belong to no one module. */
public final class GameFiles implements FileHandler {
  public static final Format PICTURE = Format.picture("game");

  @Override
  public String kind() {
    return "game";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.GAME);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    Game game = PgSolver.readGame(input, settings);
    GameSummary summary = GameSummary.of(game, settings);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("nodes", game.nodeCount());
    facts.put("edges", game.edgeCount());
    facts.put("initialNode", game.id(game.initialNode()));
    facts.put("ownedByEven", summary.ownedBy(Player.EVEN));
    facts.put("ownedByOdd", summary.ownedBy(Player.ODD));
    facts.put("priorities", summary.distinctPriorities());
    facts.put("lowestPriority", summary.lowestPriority());
    facts.put("highestPriority", summary.highestPriority());
    facts.put("mostSuccessors", summary.mostSuccessors());
    facts.put("deadEnds", summary.deadEnds());
    return facts;
  }

  @Override
  public List<Format> writes() {
    List<Format> formats = new ArrayList<>(List.of(Format.GAME, PICTURE));
    for (Format format : EquationFormat.formats()) {
      if (!format.isOfKindOf(List.of(Format.GAME, PICTURE))) {
        formats.add(format);
      }
    }
    return formats;
  }

  @Override
  public Set<Flag> flags() {
    return Set.of(Flag.MIN_PARITY, Flag.RENUMBER);
  }

  @Override
  public void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    Game game =
        flags.contains(Flag.MIN_PARITY)
            ? PgSolver.readMinParityGame(input, settings)
            : PgSolver.readGame(input, settings);
    write(flags.contains(Flag.RENUMBER) ? PgSolver.renumber(game) : game, output, format, settings);
  }

  /** Writes a game in one of {@link #writes}. */
  public static void write(Game game, Output output, Format format, Settings settings) {
    if (format == Format.GAME) {
      PgSolver.write(game, output, settings);
    } else if (format == PICTURE) {
      Graphviz.write(game, output, settings);
    } else {
      EquationSystem.of(game).write(output, EquationFormat.of(format), settings);
    }
  }
}
