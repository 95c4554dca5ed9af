package org.paritykit.model.report.page;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.replay.Replay;

/** A solved game, drawn around one node. A subclass can show it in a front end's words. */
public class GameSection extends Section {

  private final Solution solution;
  private final Game game;
  private final int start;
  private final DrawnPart drawn;

  private @Nullable Replay replay;

  protected GameSection(String kind, String title, Solution solution, int start) {
    super(kind, title);
    this.solution = solution;
    this.game = solution.game();
    this.start = start;
    this.drawn = new DrawnPart(solution, start);
  }

  /** Shows a game in its own words, with the sizes of its regions. */
  public static GameSection ofGame(String title, Solution solution) {
    Game game = solution.game();
    GameSection section = new GameSection("game", title, solution, game.initialNode());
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

  /** Returns what a node is called. Only nodes that are drawn are asked about. */
  protected String name(int node) {
    return game.name(node).filter(name -> !name.isBlank()).orElse("node " + game.id(node));
  }

  /** Returns what more there is to say about a node, or the empty string. */
  protected String detail(int node) {
    return game.name(node).isPresent() ? "node " + game.id(node) : "";
  }

  /** Tells whether a game is small enough for its steps to be shown. */
  public static boolean canReplay(Game game) {
    return DrawnPart.fits(game);
  }

  /** Adds the steps that led to this section's solution, if {@link #canReplay} allows. */
  public void replay(Replay steps) {
    checkArgument(
        steps.solution().game().nodeCount() == game.nodeCount(), "the replay is of another game");
    replay = steps;
  }

  @Override
  protected InputStream script() {
    return GameSection.class.getResourceAsStream("game.js");
  }

  @Override
  protected List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (!DrawnPart.fits(game)) {
      omissions.add(
          "Too large to draw whole or to replay. These are "
              + drawn.nodes.size()
              + " of "
              + Figures.count(game.nodeCount(), "node")
              + " and "
              + drawn.edges.size()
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
  protected void writeContent(JsonGenerator json) throws IOException {

    json.writeNumberField("winner", winner(start));
    json.writeNumberField("start", drawn.place(start));
    writeNodes(json);
    json.writeArrayFieldStart("edges");
    for (DrawnPart.Edge edge : drawn.edges) {
      json.writeStartObject();
      json.writeNumberField("from", edge.from());
      json.writeNumberField("to", edge.to());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (replay != null && DrawnPart.fits(game)) {
      ReplayJson.write(replay, json);
    }
  }

  private void writeNodes(JsonGenerator json) throws IOException {
    NodeLabels labels = game.labels();
    json.writeArrayFieldStart("nodes");
    for (int node : drawn.nodes.toIntArray()) {
      json.writeStartObject();
      writeText(json, "label", name(node));
      writeText(json, "detail", detail(node));
      json.writeNumberField("owner", game.owner(node).parity());
      json.writeNumberField("rank", game.priority(node));
      // A string, since a script's numbers are not exact up to 64 bits.
      long priority = labels.priority(node, game.priority(node));
      json.writeStringField("priority", Long.toUnsignedString(priority));
      json.writeNumberField("winner", winner(node));
      json.writeNumberField("move", drawn.place(solution.move(node).orElse(-1)));
      json.writeBooleanField("more", drawn.hidesEdgeOf(node));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private String startName() {
    return abridge(name(start), 60);
  }

  private int winner(int node) {
    return solution.hasWinner(node) ? solution.winner(node).parity() : -1;
  }
}
