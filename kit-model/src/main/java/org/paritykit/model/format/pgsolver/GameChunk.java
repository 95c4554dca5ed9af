package org.paritykit.model.format.pgsolver;

import org.paritykit.model.run.Limit;
import org.paritykit.model.text.Cursor;
import org.paritykit.model.text.Text;

/**
 * The second pass over one chunk of a game: parses its statements into their places. The layout's
 * counts are right only if the chunk is well formed, so nothing is stored beyond them.
 */
final class GameChunk {
  static final String SHAPE = "A node is written: ID PRIORITY OWNER SUCCESSOR,SUCCESSOR \"name\";";

  private final Text text;
  private final Tokens tokens;
  private final Statements statements;
  private final int chunk;
  private final int endStatement;
  private final int endEdge;
  private final byte[] namePool;
  private int statement;
  private int edge;
  private int nameEnd;
  private boolean overflowed;

  /** All successors' ids are at most this. */
  long highestTarget;

  int deadEnds;

  GameChunk(Text text, Cursor cursor, Layout layout, int chunk, Statements statements) {
    this.text = text;
    this.tokens = new Tokens(text, cursor);
    this.statements = statements;
    this.chunk = chunk;
    statement = layout.firstStatement(chunk);
    edge = layout.firstEdge(chunk);
    endStatement = layout.firstStatement(chunk + 1);
    endEdge = layout.firstEdge(chunk + 1);
    namePool = statements.names.newPool(chunk, layout.nameBytes(chunk));
  }

  void parse() {
    while (tokens.next() != Cursor.END) {
      statement();
    }
    if (overflowed || statement != endStatement || edge != endEdge) {
      String advice = "Wait until it is written.";
      throw text.error(tokens.cursor.offset(), "the file changed while it was read", advice);
    }
  }

  private void statement() {
    long id = tokens.number("a node's id");
    long priority = tokens.priority();
    int owner = tokens.player("an owner (0 or 1)");
    successors();
    int nameStart = tokens.next() == '"' ? name() : -1;
    tokens.endStatement(nameStart < 0 ? "',' or ';'" : "';'", SHAPE);
    if (statement == endStatement) {
      overflowed = true;
    } else {
      store(id, priority, owner, nameStart);
    }
  }

  private void successors() {
    Cursor cursor = tokens.cursor;
    if (cursor.bytes[cursor.position] == ' ') {
      cursor.skip();
    }
    int first = tokens.next();
    if (first == ';' || first == '"') {
      deadEnds++;
      return;
    }
    addEdge(tokens.number("a successor"));
    while (tokens.next() == ',') {
      cursor.skip();
      addEdge(tokens.number("a successor"));
    }
  }

  private void addEdge(long target) {
    if (edge == endEdge) {
      overflowed = true;
      return;
    }
    highestTarget = Math.max(highestTarget, target);
    if (target > Integer.MAX_VALUE) {
      statements.wideTargets.set(edge, target);
      statements.targets[edge++] = Statements.WIDE;
    } else {
      statements.targets[edge++] = (int) target;
    }
  }

  private void store(long id, long priority, int owner, int nameStart) {
    if (id != statement) {
      statements.idShifts.set(statement, id - statement);
    }
    if (priority >= 0 && priority <= Integer.MAX_VALUE) {
      statements.priorities[statement] = (int) priority;
    } else {
      statements.priorities[statement] = Statements.WIDE;
      statements.widePriorities.set(statement, priority);
    }
    if (nameStart >= 0) {
      statements.names.set(statement, chunk, nameStart);
    }
    statements.owners[statement] = (byte) owner;
    statements.offsets[++statement] = edge;
  }

  /** Copies a name and its closing quote to the pool, and returns where it starts there. */
  private int name() {
    Cursor cursor = tokens.cursor;
    long opening = cursor.offset();
    long longest = text.settings().limit(Limit.LABEL_LENGTH);
    int start = nameEnd;
    cursor.skip();
    for (int next = 0; next != '"'; cursor.skip()) {
      next = cursor.peek();
      if (next == Cursor.END || Cursor.isLineEnd(next)) {
        throw text.error(opening, "this name is not closed", "End it with '\"' on the same line.");
      }
      if (nameEnd - start > longest) {
        throw text.pastLimit(opening, Limit.LABEL_LENGTH, "this name is too long");
      }
      if (nameEnd == namePool.length) {
        overflowed = true;
      } else {
        namePool[nameEnd++] = (byte) next;
      }
    }
    return start;
  }
}
