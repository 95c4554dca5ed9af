package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Chunks;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Settings;

/**
 * Reads a game in two passes, both on all threads: one counts, and one fills arrays of the exact
 * size. Faults of spelling are reported before faults of meaning, each kind in the file's order.
 */
public final class GameReader implements Chunks.Parser {
  private final Text text;
  private final Header header;
  private final Layout layout;
  private final Statements statements;
  private boolean hasHighTarget;
  private int deadEnds;

  private GameReader(Text text) {
    this.text = text;
    header = new Header(text);
    layout = Layout.of(text, header.end);
    int chunks = layout.chunks.count();
    statements = new Statements(layout.firstStatement(chunks), layout.firstEdge(chunks), chunks);
  }

  public static Game read(Input input, boolean lowestWins, Settings settings) {
    WarningLog log = new WarningLog(settings);
    try (Text text = Text.open(input, log.settings(), Format.GAME)) {
      GameReader reader = new GameReader(text);
      reader.layout.chunks.parse(reader);
      return reader.game(lowestWins, log);
    }
  }

  @Override
  public void parse(Cursor cursor, int chunk, int thread) {
    StatementChunk rows = new StatementChunk(statements, layout, chunk);
    new StatementParser(text, cursor, rows).parse();
    synchronized (this) {
      hasHighTarget |= rows.hasHighTarget;
      deadEnds += rows.deadEnds;
    }
  }

  private Game game(boolean lowestWins, WarningLog log) {
    boolean idsAreNumbers = statements.idShifts.isUnused() && !hasHighTarget;
    SortedIds numbering = idsAreNumbers ? null : new SortedIds(text, layout, statements);
    int initialNode = initialNode(numbering);
    Priorities priorities = new Priorities(statements, lowestWins, text.settings());
    Arena arena =
        new Arena(
            statements.count,
            statements.offsets,
            statements.targets,
            statements.priorities,
            statements.owners);
    int last = statements.count - 1;
    header.warnOfMissingNodes(statements.count, numbering == null ? last : numbering.ids[last]);
    warnOfDeadEnds();
    FileLabels labels = new FileLabels(statements.names, priorities, numbering, log.warnings());
    return Game.of(numbering == null ? arena : numbering.sort(arena), initialNode, labels);
  }

  private int initialNode(@Nullable SortedIds numbering) {
    if (header.start < 0) {
      int firstListed = numbering == null ? 0 : numbering.node(statements.id(0));
      if (numbering == null || firstListed == 0 || numbering.node(0) != 0) {
        return firstListed;
      }
      text.warn(
          header.end,
          "the initial node is 0, as in PGSolver, but mCRL2 would start in this one, the first listed",
          "Say which you mean, with 'start 0;' or 'start "
              + statements.id(0)
              + ";' before the nodes.");
      return 0;
    }
    long node = numbering == null ? header.start : numbering.node(header.start);
    if (node < 0 || node >= statements.count) {
      String message = "the start node " + header.start + " is not defined";
      throw text.error(header.startOffset, message, "Name a node of the game.");
    }
    return (int) node;
  }

  private void warnOfDeadEnds() {
    if (deadEnds == 0) {
      return;
    }
    int first = 0;
    while (statements.offsets[first] < statements.offsets[first + 1]) {
      first++;
    }
    String others = deadEnds == 1 ? "" : " (" + deadEnds + " nodes are like this)";
    text.warn(
        layout.offsetOfStatement(statements, first),
        "node " + statements.id(first) + " has no successors, so its owner loses it" + others,
        "Give it a successor if that is not what you mean.");
  }
}
