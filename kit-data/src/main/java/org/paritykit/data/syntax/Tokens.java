package org.paritykit.data.syntax;

import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** The tokens of a text, one at a time, and the depth of the tree that is being built from them. */
public final class Tokens {
  /** What the current token is. */
  public enum Kind {
    NAME,
    NUMBER,
    SYMBOL,
    QUOTED,
    END
  }

  private static final String[] PAIRS = {
    "&&", "||", "=>", "==", "!=", "<=", ">=", "|>", "<|", "++", "->", "<>"
  };

  private final WholeText source;
  private final String text;
  private final Settings settings;
  private final int nestingLimit;
  private final boolean isLabel;
  private Kind kind = Kind.END;
  private String token = "";
  private int start;

  /** Where the part of the text ends that is being read. */
  private int limit;

  private int previousEnd;
  private int count;
  private int depth;
  private int peak;
  private int reserved;

  public Tokens(WholeText source, Settings settings) {
    this(source, settings, false, 0);
  }

  /** Starts at an offset. */
  public Tokens(WholeText source, Settings settings, int offset) {
    this(source, settings, false, offset);
  }

  /** In a label, a name may start with {@code @}, as those do that mCRL2 makes up. */
  public Tokens(WholeText source, Settings settings, boolean isLabel) {
    this(source, settings, isLabel, 0);
  }

  private Tokens(WholeText source, Settings settings, boolean isLabel, int offset) {
    this.isLabel = isLabel;
    this.source = source;
    this.text = source.string();
    this.settings = settings;
    this.nestingLimit = settings.limit(Limit.NESTING);
    scanWithin(offset, text.length());
  }

  /** Reads a part of the text, which ends with a token, as if nothing came after it. */
  public void scanWithin(int from, int to) {
    limit = to;
    scanFrom(from);
  }

  /** Returns a bound on how deep the parse of a text recurses. */
  public static int mostLevels(WholeText source, Settings settings) {
    return Math.min(source.string().length(), settings.limit(Limit.NESTING));
  }

  public Kind kind() {
    return kind;
  }

  public String token() {
    return token;
  }

  public int start() {
    return start;
  }

  public boolean at(String expected) {
    return token.equals(expected);
  }

  /** Returns the current token and moves on. */
  public String next() {
    String current = token;
    scanFrom(start + token.length());
    return current;
  }

  public boolean accept(String expected) {
    boolean found = at(expected);
    if (found) {
      next();
    }
    return found;
  }

  public void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'", "");
    }
  }

  /** Expects the bracket that closes the one at an offset. */
  public void close(String bracket, int opened) {
    if (!accept(bracket)) {
      Location opening = source.locate(opened);
      String place = "line " + opening.line() + ", column " + opening.column();
      throw unexpected("'" + bracket + "'", "The bracket at " + place + " is still open.");
    }
  }

  public String name(String what) {
    if (kind != Kind.NAME) {
      throw unexpected(what, "");
    }
    return next();
  }

  /** Returns the token after the current one. */
  public String peek() {
    int mark = mark();
    next();
    String following = token;
    scanFrom(mark);
    return following;
  }

  /** Returns a place to come back to with {@link #scanFrom} after looking ahead. */
  public int mark() {
    return previousEnd;
  }

  /** Returns the level of the tree that is being read. */
  public int depth() {
    return depth;
  }

  /** Goes back to an offset and its depth, out of whatever was being read when an error came. */
  public void restartAt(int offset, int depthThere) {
    depth = depthThere;
    // The error may have left the peak too low.
    reserve(mostLevels(source, settings));
    scanFrom(offset);
  }

  boolean isFirstOnLine() {
    for (int at = previousEnd; at < start; at++) {
      if (text.charAt(at) == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Returns the span from an offset to the end of the last token taken. */
  public Span spanFrom(int offset) {
    return new Span(source, offset, previousEnd);
  }

  public InputException unexpected(String expected, String advice) {
    if (at("\"") || at("'")) {
      return error("this quote is not closed", "End it with " + token + " on the same line.");
    }
    return source.unexpected(start, expected, advice);
  }

  public InputException error(String message, String advice) {
    return source.error(start, message, advice);
  }

  /** Goes one level down the tree. */
  public void enter() {
    reach(++depth);
  }

  public void leave() {
    depth--;
  }

  /** Starts an operand that operators after it may {@link #wrap}; pass the result to the end. */
  public int beginWrapping() {
    int outerPeak = peak;
    peak = depth;
    return outerPeak;
  }

  /** Puts all that was read since {@link #beginWrapping} one level deeper. */
  public void wrap() {
    reach(peak + 1);
  }

  public void endWrapping(int outerPeak) {
    peak = Math.max(peak, outerPeak);
  }

  /** Notes that a leaf needs so many levels of stack for itself. */
  public void reserve(int levels) {
    reserved = Math.max(reserved, levels);
  }

  /** Returns the levels of stack that a walk over the tree needs. */
  public int levels() {
    return peak + reserved;
  }

  private void reach(int level) {
    peak = Math.max(peak, level);
    if (level > nestingLimit) {
      throw new Span(source, start, start)
          .pastLimit(Limit.NESTING, settings, "brackets and operators are nested too deeply");
    }
  }

  public void scanFrom(int offset) {
    if ((++count & 0x3fff) == 0) {
      settings.checkpoint("reading", offset, text.length());
    }
    previousEnd = offset;
    start = skipBlanksAndComments(offset);
    int end = scanToken();
    if (end - start > 2 && end - start > settings.limit(Limit.LABEL_LENGTH)) {
      throw new Span(source, start, end)
          .pastLimit(Limit.LABEL_LENGTH, settings, "this word or label is too long");
    }
    token = text.substring(start, end);
  }

  private int skipBlanksAndComments(int offset) {
    int at = offset;
    while (at < limit) {
      char c = text.charAt(at);
      if (c == '%' || (c == '/' && text.startsWith("//", at))) {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (c == ' ' || c == '\n' || c == '\t' || c == '\f') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** Sets the kind of the token at {@code start} and returns its end. */
  private int scanToken() {
    if (start >= limit) {
      kind = Kind.END;
      return start;
    }
    char first = text.charAt(start);
    int end = start + 1;
    boolean isMadeUp =
        isLabel && first == '@' && end < text.length() && Identifiers.isStart(text.charAt(end));
    if (Identifiers.isStart(first) || isMadeUp) {
      kind = Kind.NAME;
      while (end < text.length() && Identifiers.isPart(text.charAt(end))) {
        end++;
      }
    } else if (Identifiers.isDigit(first)) {
      kind = Kind.NUMBER;
      while (end < text.length() && Identifiers.isDigit(text.charAt(end))) {
        end++;
      }
    } else if (first == '"' || first == '\'') {
      end = afterQuote(first);
      kind = end == start + 1 ? Kind.SYMBOL : Kind.QUOTED;
    } else {
      kind = Kind.SYMBOL;
      end += atPair() ? 1 : 0;
    }
    return end;
  }

  private boolean atPair() {
    for (String pair : PAIRS) {
      if (text.startsWith(pair, start)) {
        return true;
      }
    }
    return false;
  }

  /** A quote that is not closed is a symbol, which no parser expects. */
  private int afterQuote(char quote) {
    for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == quote) {
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    return start + 1;
  }
}
