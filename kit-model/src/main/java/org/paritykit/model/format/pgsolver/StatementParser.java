package org.paritykit.model.format.pgsolver;

import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;

/**
 * The second pass over one chunk of a game. A statement that is spelt as tools spell it goes
 * through small loops, which the JIT compiles within milliseconds; any other goes through the
 * grammar.
 */
final class StatementParser {
  static final String SHAPE = "A node is written: ID PRIORITY OWNER SUCCESSOR,SUCCESSOR \"name\";";

  /** Nearly every chunk fits, so that no statement straddles the end of the window. */
  private static final int READ_AHEAD = 1 << 20;

  /** No number of this many digits overflows an {@code int}. */
  private static final int SAFE_DIGITS = 9;

  private static final int ID = 0;
  private static final int PRIORITY = 1;
  private static final int OWNER = 2;

  private final Text text;
  private final Cursor cursor;
  private final NumberScanner tokens;
  private final StatementChunk rows;
  private final int longestName;
  private final int[] head = new int[OWNER + 1];

  StatementParser(Text text, Cursor cursor, StatementChunk rows) {
    this.text = text;
    this.cursor = cursor;
    this.tokens = new NumberScanner(text, cursor);
    this.rows = rows;
    longestName = text.settings().limit(Limit.LABEL_LENGTH);
  }

  void parse() {
    cursor.ensure(Math.min(READ_AHEAD, 4 * text.chunkSize()));
    while (tokens.next() != Cursor.END) {
      if (!Cursor.isDigit(cursor.peek()) || !usualStatements()) {
        anyStatement();
      }
    }
    if (!rows.isExactlyFull()) {
      String advice = "Wait until it is written.";
      throw text.error(cursor.offset(), "the file changed while it was read", advice);
    }
  }

  private void anyStatement() {
    long id = tokens.number("a node's id");
    long priority = tokens.priority();
    int owner = tokens.player("an owner (0 or 1)");
    if (tokens.next() == ';' || tokens.next() == '"') {
      rows.deadEnds++;
    } else {
      do {
        rows.addSuccessor(tokens.number("a successor"));
      } while (tokens.accept(','));
    }
    boolean named = tokens.next() == '"';
    if (named) {
      name();
    }
    tokens.endStatement(named ? "';'" : "',' or ';'", SHAPE);
    rows.endStatement(id, priority, owner);
  }

  /**
   * Parses until a blank, a comment or the window's end, or returns false at an unusual statement.
   */
  private boolean usualStatements() {
    while (Cursor.isDigit(cursor.bytes[cursor.position])) {
      if (!usualStatement()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Parses a statement whose numbers are short, are parted by single blanks and commas, and lie in
   * the window. Else it returns false, with the cursor and the rows' counts as they were.
   */
  private boolean usualStatement() {
    byte[] bytes = cursor.bytes;
    int index = cursor.position;
    for (int field = ID; field <= OWNER; field++) {
      int start = index;
      int value = 0;
      for (int digit; (digit = (char) (bytes[index] - '0')) <= 9; index++) {
        value = value * 10 + digit;
      }
      if (index == start || index - start > SAFE_DIGITS || bytes[index++] != ' ') {
        return false;
      }
      head[field] = value;
    }
    return usualSuccessors(bytes, index);
  }

  /** The digits' loop is repeated because a call for each number would cost as much as it does. */
  private boolean usualSuccessors(byte[] bytes, int from) {
    int[] targets = rows.targets;
    int index = from;
    int negativeIfHigh = 0;
    for (int edge = rows.edge, endEdge = rows.endEdge; edge < endEdge; ) {
      int start = index;
      int value = 0;
      for (int digit; (digit = (char) (bytes[index] - '0')) <= 9; index++) {
        value = value * 10 + digit;
      }
      if (index == start || index - start > SAFE_DIGITS) {
        return false;
      }
      targets[edge++] = value;
      negativeIfHigh |= rows.lastNumber - value;
      if (bytes[index] != ',') {
        return endUsualStatement(index, edge, negativeIfHigh < 0);
      }
      index += bytes[index + 1] == ' ' ? 2 : 1;
    }
    return false;
  }

  private boolean endUsualStatement(int index, int edge, boolean hasHighTarget) {
    byte[] bytes = cursor.bytes;
    int semicolon = bytes[index] == ';' ? index : afterUsualName(index);
    if (head[OWNER] > 1 || bytes[semicolon] != ';') {
      return false;
    }
    if (semicolon != index) {
      rows.setName(bytes, index + 2, semicolon - index - 2);
    }
    rows.edge = edge;
    rows.hasHighTarget |= hasHighTarget;
    rows.endStatement(head[ID], head[PRIORITY], head[OWNER]);
    int next = semicolon + (bytes[semicolon + 1] == '\r' ? 2 : 1);
    // Math.min is no branch. One first taken at a chunk's end would discard the compiled loop.
    cursor.position = Math.min(next + (bytes[next] == '\n' ? 1 : 0), cursor.limit);
    return true;
  }

  /** Returns the index after a blank and a name in the window, or else the index itself. */
  private int afterUsualName(int index) {
    byte[] bytes = cursor.bytes;
    if (bytes[index] != ' ' || bytes[index + 1] != '"') {
      return index;
    }
    int end = index + 2;
    while (bytes[end] != '"' && !Cursor.isLineEnd(bytes[end])) {
      end++;
    }
    return bytes[end] == '"' && end - index - 2 <= longestName ? end + 1 : index;
  }

  private void name() {
    long opening = cursor.offset();
    cursor.skip();
    int length = 0;
    for (int next; (next = cursor.peek(length)) != '"'; length++) {
      if (next == Cursor.END || Cursor.isLineEnd(next)) {
        throw text.error(opening, "this name is not closed", "End it with '\"' on the same line.");
      }
      if (length == longestName) {
        throw text.pastLimit(opening, Limit.LABEL_LENGTH, "this name is too long");
      }
    }
    rows.setName(cursor.bytes, cursor.position, length + 1);
    cursor.position += length + 1;
  }
}
