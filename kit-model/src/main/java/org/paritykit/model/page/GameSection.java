package org.paritykit.model.page;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.replay.Replay;

/** A solved game, or an equation system as its game, drawn around the node that was asked for. */
public final class GameSection extends Section {
  private final String kind;
  private final Solution solution;
  private final Game game;
  private final int start;
  private final Excerpt excerpt;
  private final IntFunction<String> names;
  private final IntFunction<String> details;
  private @Nullable Replay replay;

  private GameSection(
      String kind,
      String title,
      Solution solution,
      int start,
      IntFunction<String> names,
      IntFunction<String> details) {
    super(title);
    this.kind = kind;
    this.solution = solution;
    this.game = solution.game();
    this.start = start;
    this.excerpt = new Excerpt(solution, start);
    this.names = names;
    this.details = details;
  }

  /** Shows a game in its own words, with the sizes of its regions. */
  public static GameSection ofGame(String title, Solution solution) {
    Game game = solution.game();
    GameSection section =
        new GameSection(
            "game",
            title,
            solution,
            game.initialNode(),
            node -> game.name(node).filter(name -> !name.isBlank()).orElse("node " + game.id(node)),
            node -> game.name(node).isPresent() ? "node " + game.id(node) : "");
    if (solution.hasWinner(section.start)) {
      String winner = solution.initialWinner() == Player.EVEN ? "Even" : "Odd";
      section.summary(winner + " wins the game that starts in " + section.startName() + ".");
    }
    section.fact("nodes", Figures.of(game.nodeCount()));
    section.fact("edges", Figures.of(game.edgeCount()));
    section.fact("won by Even", Figures.of(solution.wonBy(Player.EVEN)));
    section.fact("won by Odd", Figures.of(solution.wonBy(Player.ODD)));
    return section;
  }

  /**
   * Shows a game in the words of an equation system: Even's nodes are disjunctions, and what Even
   * wins is true. The functions are asked only about the nodes that are drawn.
   *
   * @param start the node of the variable that was asked for
   * @param names a node's variable, or a few characters for a part of a right-hand side
   * @param details a node's equation or subexpression, or empty
   */
  public static GameSection ofEquations(
      String title,
      Solution solution,
      int start,
      IntFunction<String> names,
      IntFunction<String> details) {
    return new GameSection("equations", title, solution, start, names, details);
  }

  /** Tells whether a game is small enough for its steps to be shown. */
  public static boolean canReplay(Game game) {
    return Excerpt.fits(game);
  }

  /** Adds the steps that led to this section's solution, if {@link #canReplay} allows. */
  public void replay(Replay steps) {
    checkArgument(
        steps.solution().game().nodeCount() == game.nodeCount(), "the replay is of another game");
    replay = steps;
  }

  @Override
  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (!Excerpt.fits(game)) {
      omissions.add(
          "Too large to draw whole or to replay. These are "
              + excerpt.nodes.size()
              + " of "
              + Figures.count(game.nodeCount(), "node")
              + " and "
              + excerpt.edges.size()
              + " of "
              + Figures.count(game.edgeCount(), "edge")
              + ", around "
              + startName()
              + ".");
    } else if (replay != null && !ReplayJson.isWhole(replay)) {
      omissions.add("The replay shows the first steps only, and then the solution.");
    }
    return omissions;
  }

  @Override
  void writeContent(JsonGenerator json) throws IOException {
    json.writeStringField("kind", kind);
    json.writeNumberField("winner", winner(start));
    json.writeNumberField("start", excerpt.place(start));
    writeNodes(json);
    json.writeArrayFieldStart("edges");
    for (Excerpt.Edge edge : excerpt.edges) {
      json.writeStartObject();
      json.writeNumberField("from", edge.from());
      json.writeNumberField("to", edge.to());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (replay != null && Excerpt.fits(game)) {
      ReplayJson.write(replay, json);
    }
  }

  private void writeNodes(JsonGenerator json) throws IOException {
    NodeLabels labels = game.labels();
    json.writeArrayFieldStart("nodes");
    for (int node : excerpt.nodes.toIntArray()) {
      json.writeStartObject();
      writeText(json, "label", names.apply(node));
      writeText(json, "detail", details.apply(node));
      json.writeNumberField("owner", game.owner(node).parity());
      json.writeNumberField("rank", game.priority(node));
      // A string, since a script's numbers are not exact up to 64 bits.
      long priority = labels.priority(node, game.priority(node));
      json.writeStringField("priority", Long.toUnsignedString(priority));
      json.writeNumberField("winner", winner(node));
      json.writeNumberField("move", excerpt.place(solution.move(node).orElse(-1)));
      json.writeBooleanField("more", excerpt.hidesEdgeOf(node));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private String startName() {
    return abridge(names.apply(start), 60);
  }

  private int winner(int node) {
    return solution.hasWinner(node) ? solution.winner(node).parity() : -1;
  }
}
