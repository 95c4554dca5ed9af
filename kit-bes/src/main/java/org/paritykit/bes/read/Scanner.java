package org.paritykit.bes.read;

import org.paritykit.bes.rows.Identifier;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;

/** Finds the words of all three formats, and passes the comments of all: none can be mistaken. */
final class Scanner {
  final Text text;
  final Cursor cursor;
  private final int maxWordLength;

  /** The word that was last looked for. Its bytes are valid until the cursor moves. */
  final Word word = new Word();

  /** The offset of the last word, or of what stood where one was looked for. */
  long start;

  Scanner(Text text) {
    this.text = text;
    cursor = text.cursor(0);
    maxWordLength = text.settings().limit(Limit.LABEL_LENGTH);
  }

  /** Passes white space and comments, and returns the next byte or {@link Cursor#END}. */
  int next() {
    byte[] bytes = cursor.bytes;
    int index = cursor.position;
    int next = bytes[index];
    while (next == ' ' || (next == '\n' && index < cursor.limit)) {
      next = bytes[++index];
    }
    cursor.position = index;
    return next > '/' || next == '&' ? next : nextAfterComments();
  }

  private int nextAfterComments() {
    while (true) {
      int next = cursor.skipWhitespace();
      if (next == '%' || (next == '/' && cursor.peek(1) == '/')) {
        cursor.skipLine();
      } else if (next == '(' && cursor.peek(1) == '*') {
        skipBracketedComment();
      } else {
        return next;
      }
    }
  }

  private void skipBracketedComment() {
    long opening = cursor.offset();
    cursor.position += 2;
    while (!cursor.accept("*)")) {
      if (cursor.peek() == Cursor.END) {
        throw text.error(opening, "this comment is never closed", "End it with '*)'.");
      }
      cursor.skip();
    }
  }

  /** Passes a word if one comes next. */
  boolean acceptWord() {
    int first = next();
    start = cursor.offset();
    if (!Identifier.isStart(first)) {
      word.clear();
      return false;
    }
    word.scan(cursor.bytes, cursor.position);
    if (word.from + word.length == cursor.limit) {
      scanPastWindow();
    }
    checkLength();
    cursor.position += word.length;
    return true;
  }

  /** The window's end may have cut the word. Refilling moves it even if nothing is left. */
  private void scanPastWindow() {
    for (boolean more = true; more && word.from + word.length == cursor.limit; ) {
      checkLength();
      more = cursor.ensure(2 * word.length);
      word.scan(cursor.bytes, cursor.position);
    }
  }

  private void checkLength() {
    if (word.length > maxWordLength) {
      throw text.pastLimit(start, Limit.LABEL_LENGTH, "this name is too long");
    }
  }

  /** Passes a word if one comes next, and returns its key; anything else equals no keyword. */
  long keyword() {
    return acceptWord() ? word.key : Word.NO_KEY;
  }

  /** Passes the character that must come next. */
  void expect(char wanted, String expected, String advice) {
    if (next() != wanted) {
      throw cursor.unexpected(expected, advice);
    }
    cursor.skip();
  }

  /** Returns the error for what stands where a word was last looked for. */
  InputException unexpectedToken(String expected, String advice) {
    return text.unexpected(start, expected, advice);
  }
}
