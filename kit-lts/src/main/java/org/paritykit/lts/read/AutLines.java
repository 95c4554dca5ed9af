package org.paritykit.lts.read;

import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;

/**
 * Parses one chunk of lines {@code (FROM, LABEL, TO)} into a batch. {@link #anyLine} defines the
 * format; {@link #usualLine} is a short cut for lines as mCRL2 and CADP write them.
 */
final class AutLines {
  private static final String FORM = "A transition is one line: (FROM, \"LABEL\", TO)";
  static final long NONE = Long.MAX_VALUE;
  private static final int UNUSUAL = -1;
  private static final int SAFE_DIGITS = 9;

  private final Text text;
  private final Cursor cursor;
  private final AutBatch batch;
  private final int states;
  private final int maxLabel;

  /** The offset of the first label that has several words but no quotes. */
  long firstSpacedLabel = NONE;

  AutLines(Text text, Cursor cursor, int states, AutBatch batch) {
    this.text = text;
    this.cursor = cursor;
    this.batch = batch;
    this.states = states;
    this.maxLabel = text.settings().limit(Limit.LABEL_LENGTH);
  }

  void parse() {
    cursor.loadAll();
    byte[] bytes = cursor.bytes;
    int limit = cursor.limit;
    for (int position = cursor.position; position < limit; ) {
      int next = usualLine(bytes, position);
      position = next != UNUSUAL ? next : anyLine(position);
    }
  }

  /** Returns where the next line starts, or {@link #UNUSUAL} having done nothing. */
  private int usualLine(byte[] bytes, int start) {
    if (bytes[start] != '(') {
      return UNUSUAL;
    }
    int at = start + 1;
    int source = 0;
    int next;
    while ((char) ((next = bytes[at]) - '0') <= 9) {
      source = 10 * source + next - '0';
      at++;
    }
    if (next != ',' || !isState(source, at - start - 1)) {
      return UNUSUAL;
    }
    at += bytes[at + 1] == ' ' ? 2 : 1;
    if (bytes[at] != '"') {
      return UNUSUAL;
    }
    int labelStart = ++at;
    int hash = 0;
    while ((next = bytes[at]) > '"' || (next != '"' && !Cursor.isLineEnd(next))) {
      hash = LabelCache.hash(hash, next);
      at++;
    }
    int labelEnd = at;
    if (next != '"' || bytes[at + 1] != ',' || labelEnd - labelStart > maxLabel) {
      return UNUSUAL;
    }
    at += bytes[at + 2] == ' ' ? 3 : 2;
    int targetStart = at;
    int target = 0;
    while ((char) ((next = bytes[at]) - '0') <= 9) {
      target = 10 * target + next - '0';
      at++;
    }
    if (next != ')' || !isState(target, at - targetStart) || !Cursor.isLineEnd(bytes[at + 1])) {
      return UNUSUAL;
    }
    batch.add(source, batch.labels.entry(bytes, labelStart, labelEnd, hash), target);
    return at + (bytes[at + 1] == '\r' && bytes[at + 2] == '\n' ? 3 : 2);
  }

  private boolean isState(int number, int digits) {
    return digits > 0 && digits <= SAFE_DIGITS && number < states;
  }

  /** Parses the next line that is not blank, if any, and returns where the one after starts. */
  private int anyLine(int start) {
    cursor.position = start;
    if (cursor.skipWhitespace() != Cursor.END) {
      pass('(');
      int source = state("the state that the transition leaves");
      pass(',');
      int label = label();
      pass(',');
      int target = state("the state that the transition enters");
      pass(')');
      Lines.requireEnd(cursor, FORM);
      cursor.skipLine();
      batch.add(source, label, target);
    }
    return cursor.position;
  }

  private void pass(char expected) {
    if (!cursor.accept(expected)) {
      throw cursor.unexpected("'" + expected + "'", FORM);
    }
    cursor.skipBlanks();
  }

  private int state(String what) {
    long offset = cursor.offset();
    long state = cursor.number(what);
    if (Cursor.isDigit(cursor.skipBlanks()) && Lines.hasFraction(cursor)) {
      throw Lines.probabilistic(text, offset);
    }
    if (state >= states) {
      throw Lines.undeclaredState(text, offset, state, states);
    }
    return (int) state;
  }

  /** Takes what stands before the last comma of the line, and returns its entry. */
  private int label() {
    byte[] bytes = cursor.bytes;
    int from = cursor.position;
    int lineEnd = from;
    while (!Cursor.isLineEnd(bytes[lineEnd])) {
      lineEnd++;
    }
    int comma = Lines.lastIndexOf(',', bytes, from, lineEnd);
    if (comma < from) {
      throw text.unexpected(cursor.offsetOf(lineEnd), "',' and a state after the label", FORM);
    }
    int to = Lines.trimEnd(bytes, from, comma);
    int quotes = to - from >= 2 && bytes[from] == '"' && bytes[to - 1] == '"' ? 1 : 0;
    if (to - from - 2 * quotes > maxLabel) {
      throw Lines.longLabel(text, cursor.offset());
    }
    if (quotes == 0) {
      checkUnquoted(bytes, from, to);
    }
    boolean mayHoldAnEnd =
        Lines.lastIndexOf(quotes == 0 ? ',' : '"', bytes, from + 1, to - 1) > from;
    if (mayHoldAnEnd
        && JoinedLines.inAut(Characters.decode(bytes, from + quotes, to - quotes), quotes == 1)) {
      throw Lines.joined(text, cursor.offset());
    }
    if (quotes == 0 && firstSpacedLabel == NONE && hasWords(bytes, from, to)) {
      firstSpacedLabel = cursor.offset();
    }
    cursor.position = comma;
    return batch.labels.entry(bytes, from + quotes, to - quotes);
  }

  /** Refuses what was meant as another label: taken as it stands, it would match no formula. */
  private void checkUnquoted(byte[] bytes, int from, int to) {
    if (from == to) {
      throw cursor.unexpected("a label", FORM);
    }
    if (bytes[from] == '"') {
      throw text.error(cursor.offset(), "this label does not end with a quote", FORM);
    }
    if (bytes[from] < 0 || bytes[to - 1] < 0) {
      String label = Characters.decode(bytes, from, to);
      if (isStray(label.charAt(0))) {
        throw cursor.unexpected("a label", "Put the label between plain quotes.");
      }
      if (isStray(label.charAt(label.length() - 1))) {
        throw text.error(
            cursor.offset(),
            "this label ends with a typographic quote or a special space",
            "Delete that, or put the label between plain quotes.");
      }
    }
  }

  private static boolean isStray(char c) {
    return Character.isSpaceChar(c) || c == '“' || c == '”' || c == '„';
  }

  private static boolean hasWords(byte[] bytes, int from, int to) {
    int last = from;
    for (int index = from + 1; index < to; index++) {
      if (!Lines.isBlank(bytes[index])) {
        if (last < index - 1 && isWordPart(bytes[last]) && isWordPart(bytes[index])) {
          return true;
        }
        last = index;
      }
    }
    return false;
  }

  private static boolean isWordPart(byte c) {
    return c < 0 || c == '_' || Character.isLetterOrDigit(c);
  }
}
