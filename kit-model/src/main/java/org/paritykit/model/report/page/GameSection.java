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
import org.paritykit.model.graph.GameSource;
import org.paritykit.model.replay.Replay;

/** A solved game, drawn from one node on. A subclass can show it in a front end's words. */
public class GameSection extends Section {

  private final Solution solution;
  private final Game game;
  private final GameSource source;
  private final int start;
  private final DrawnPart drawn;

  private @Nullable Replay replay;

  protected GameSection(String kind, String title, Solution solution, int start) {
    super(kind, title);
    this.solution = solution;
    this.game = solution.game();
    this.source = game.labels().source();
    this.start = start;
    this.drawn = new DrawnPart(solution, start);
  }

  /** Shows a game in its own words, with the sizes of its regions. */
  public static GameSection ofGame(String title, Solution solution) {
    Game game = solution.game();
    GameSection section = new GameSection("game", title, solution, game.initialNode());
    if (solution.hasWinner(section.start)) {
      String winner = solution.initialWinner() == Player.EVEN ? "Even" : "Odd";
      section.summary(
          (winner + " wins the game that starts in " + section.shortName(section.start) + ".")
              + (section.source.lowestWins() ? " The lowest priority wins, not the highest." : ""));
    }
    section.fact("nodes", Figures.of(game.nodeCount()));
    section.fact("edges", Figures.of(section.source.edgeCount(game.edgeCount())));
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

  /** Returns the priority that the author gave a node, which has no sign. */
  protected long priority(int node) {
    return source.priority(node, game.priority(node));
  }

  /** Tells whether the lowest of those priorities decides a loop. */
  protected boolean lowestWins() {
    return source.lowestWins();
  }

  /** Says how a play ends in a node without successors. */
  protected String deadEnd(int node) {
    return "ends in " + shortName(node) + ", whose owner cannot move";
  }

  /** Says which node's priority decides a loop. */
  protected String decider(int node) {
    return ("The " + (lowestWins() ? "lowest" : "highest") + " priority on the loop is ")
        + (Long.toUnsignedString(priority(node)) + ", in " + shortName(node) + ".");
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
    if (drawn.play != null) {
      omissions.add(
          "Too large to draw whole or to replay. These are "
              + drawn.nodes.size()
              + " of "
              + Figures.count(game.nodeCount(), "node")
              + " and "
              + drawn.edges.stream().filter(this::isInSource).count()
              + " of "
              + Figures.count(source.edgeCount(game.edgeCount()), "edge")
              + ". "
              + describe(drawn.play));
    } else if (replay != null && !ReplayJson.isWhole(replay)) {
      omissions.add("The replay shows the first steps only, and then the solution.");
    }
    return omissions;
  }

  private String describe(LongPlay play) {
    int last = play.nodes.topInt();
    int length = play.nodes.size();
    String opening =
        "The proof has a path of " + Figures.count(length, "node") + " from " + shortName(start);
    if (source.isParameter(last)) {
      return opening + ", which ends in " + shortName(last) + ", whose winner is given.";
    }
    if (play.loopStart == LongPlay.NO_LOOP) {
      return opening + ", which " + deadEnd(last) + ".";
    }
    return (opening + ", which loops back to " + shortName(play.nodes.getInt(play.loopStart)))
        + (". " + decider(play.nodes.getInt(play.deciding())));
  }

  /** A gap is no edge of the author's, nor is the self-loop that a parameter is solved with. */
  private boolean isInSource(DrawnPart.Edge edge) {
    return edge.skipped() == 0 && !source.isParameter(drawn.nodes.getInt(edge.from()));
  }

  @Override
  protected void writeContent(JsonGenerator json) throws IOException {

    json.writeNumberField("winner", winner(start));
    json.writeNumberField("start", drawn.place(start));
    json.writeBooleanField("lowestWins", lowestWins());
    writeNodes(json);
    json.writeArrayFieldStart("edges");
    for (DrawnPart.Edge edge : drawn.edges) {
      if (edge.skipped() == 0 && !isInSource(edge)) {
        continue;
      }
      json.writeStartObject();
      json.writeNumberField("from", edge.from());
      json.writeNumberField("to", edge.to());
      if (edge.skipped() > 0) {
        json.writeBooleanField("gap", true);
        json.writeStringField("label", Figures.count(edge.skipped(), "node"));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (replay != null && DrawnPart.fits(game)) {
      ReplayJson.write(replay, json);
    }
  }

  private void writeNodes(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("nodes");
    for (int node : drawn.nodes.toIntArray()) {
      json.writeStartObject();
      writeText(json, "label", name(node));
      writeText(json, "detail", detail(node));
      json.writeNumberField("owner", game.owner(node).parity());
      json.writeNumberField("rank", game.priority(node));
      // A string, since a script's numbers are not exact up to 64 bits.
      json.writeStringField("priority", Long.toUnsignedString(priority(node)));
      json.writeBooleanField("given", source.isParameter(node));
      json.writeNumberField("winner", winner(node));
      json.writeNumberField("move", drawn.place(solution.move(node).orElse(-1)));
      json.writeBooleanField("more", drawn.hidesEdgeOf(node));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  protected final String shortName(int node) {
    return abridge(name(node), 60);
  }

  private int winner(int node) {
    return solution.hasWinner(node) ? solution.winner(node).parity() : -1;
  }
}
