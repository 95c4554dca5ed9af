package org.paritykit.temporal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;

/** The tokens of a temporal formula, in all the usual spellings. An atom is one token. */
final class TemporalLexer {
  /** Each spelling stands before those that it starts with. */
  private static final ImmutableMap<String, TemporalOperator> SYMBOLS =
      ImmutableMap.<String, TemporalOperator>builder()
          .put("<->", TemporalOperator.IFF)
          .put("<=>", TemporalOperator.IFF)
          .put("<-->", TemporalOperator.IFF)
          .put("↔", TemporalOperator.IFF)
          .put("⇔", TemporalOperator.IFF)
          .put("->", TemporalOperator.IMPLIES)
          .put("=>", TemporalOperator.IMPLIES)
          .put("-->", TemporalOperator.IMPLIES)
          .put("→", TemporalOperator.IMPLIES)
          .put("⇒", TemporalOperator.IMPLIES)
          .put("⟶", TemporalOperator.IMPLIES)
          .put("⟹", TemporalOperator.IMPLIES)
          .put("&&", TemporalOperator.AND)
          .put("&", TemporalOperator.AND)
          .put("/\\", TemporalOperator.AND)
          .put("∧", TemporalOperator.AND)
          .put("∩", TemporalOperator.AND)
          .put("||", TemporalOperator.OR)
          .put("|", TemporalOperator.OR)
          .put("\\/", TemporalOperator.OR)
          .put("∨", TemporalOperator.OR)
          .put("∪", TemporalOperator.OR)
          .put("^", TemporalOperator.XOR)
          .put("⊕", TemporalOperator.XOR)
          .put("!", TemporalOperator.NOT)
          .put("~", TemporalOperator.NOT)
          .put("¬", TemporalOperator.NOT)
          .put("[]", TemporalOperator.ALWAYS)
          .put("□", TemporalOperator.ALWAYS)
          .put("◻", TemporalOperator.ALWAYS)
          .put("⬜", TemporalOperator.ALWAYS)
          .put("<>", TemporalOperator.EVENTUALLY)
          .put("◇", TemporalOperator.EVENTUALLY)
          .put("⋄", TemporalOperator.EVENTUALLY)
          .put("♢", TemporalOperator.EVENTUALLY)
          .put("()", TemporalOperator.NEXT)
          .put("○", TemporalOperator.NEXT)
          .put("◯", TemporalOperator.NEXT)
          .put("Ⓧ", TemporalOperator.NEXT)
          .buildOrThrow();

  /** The combining overline and macron, with which Spot negates a letter. */
  private static final String BARS = "\u0305\u0304";

  final WholeText source;

  /**
   * Whether the atoms are signals. Then A and E are names, and Wring's {@code a=1 * b=0 + c=1} is
   * read, which among actions would more likely be a piece of the mu-calculus.
   */
  final boolean isOverSignals;

  private final String text;

  /** Tells whether a word such as {@code GFa} is operators and then an atom. */
  private final Predicate<String> startsWithOperator;

  /** The current token: an operator, or else null for a bracket, a stray character or the end. */
  @Nullable TemporalOperator operator;

  /** Whether the current atom is the head of a quantifier over data: {@code forall d: D.} */
  boolean isBinder;

  int start;
  int end;
  int previousEnd;

  TemporalLexer(WholeText source, boolean isOverSignals, Predicate<String> startsWithOperator) {
    this.startsWithOperator = startsWithOperator;
    this.source = source;
    this.isOverSignals = isOverSignals;
    this.text = source.string();
    next();
  }

  static String quotedIfNeeded(String atom) {
    boolean isPlain =
        !atom.isEmpty()
            && isNameStart(atom.charAt(0))
            && !Character.isUpperCase(atom.charAt(0))
            && atom.chars().allMatch(TemporalLexer::isNamePart)
            && ofWord(atom) == TemporalOperator.ATOM;
    return isPlain ? atom : Characters.inDoubleQuotes(atom);
  }

  String token() {
    return text.substring(start, end);
  }

  boolean at(char bracket) {
    return operator == null && end == start + 1 && text.charAt(start) == bracket;
  }

  boolean atEnd() {
    return start == text.length();
  }

  /** Returns the text of the current atom, without double quotes. */
  String atom() {
    return text.charAt(start) == '"'
        ? text.substring(start + 1, end - 1).replaceAll("\\\\([\"\\\\])", "$1")
        : token();
  }

  void next() {
    continueAt(end);
  }

  /** Passes the current atom with any bar over it or value after it; true if that negates it. */
  boolean passAtom() {
    if (end < text.length() && BARS.indexOf(text.charAt(end)) >= 0) {
      continueAt(end + 1);
      return true;
    }
    next();
    if (!isOverSignals || !at('=')) {
      return false;
    }
    next();
    boolean isOff = operator == TemporalOperator.FALSE;
    if (!isOff && operator != TemporalOperator.TRUE) {
      throw source.unexpected(start, "0 or 1", "Equivalence is written '<->'.");
    }
    next();
    return isOff;
  }

  /** Returns whether one of the operators comes that PSL puts after a regular expression. */
  boolean continuesSere() {
    for (String suffix : List.of("[]", "<>", "|->", "|=>", "!", "□", "◇", "↦", "⤇")) {
      if (text.startsWith(suffix, start)) {
        return true;
      }
    }
    return false;
  }

  void continueAt(int offset) {
    previousEnd = offset;
    isBinder = false;
    start = afterBlanks(offset);
    end = Math.min(start + 1, text.length());
    operator = atEnd() ? null : scan(text.charAt(start));
  }

  private @Nullable TemporalOperator scan(char first) {
    if (first == '"' || first == '\'' || first == '{') {
      end = afterGroup(start);
      return TemporalOperator.ATOM;
    }
    if (isNamePart(first) || (isOverSignals && first == '.')) {
      return word();
    }
    if (isOverSignals && (first == '*' || first == '+')) {
      return first == '*' ? TemporalOperator.AND : TemporalOperator.OR;
    }
    for (Map.Entry<String, TemporalOperator> symbol : SYMBOLS.entrySet()) {
      if (text.startsWith(symbol.getKey(), start)) {
        end = start + symbol.getKey().length();
        return symbol.getValue();
      }
    }
    return null;
  }

  /** A word of operators, such as AG, is taken a letter at a time. */
  private @Nullable TemporalOperator word() {
    String prefixLetters = isOverSignals ? "XFG" : "XFGAE";
    boolean isOperators = true;
    for (end = start; end < text.length() && continuesWord(end); end++) {
      isOperators &= prefixLetters.indexOf(text.charAt(end)) >= 0;
    }
    end = isOperators || startsWithOperator.test(token()) ? start + 1 : end;
    TemporalOperator found = ofWord(token());
    found = isOverSignals && found.isQuantifier() ? TemporalOperator.ATOM : found;
    if (found == TemporalOperator.ATOM && Character.isDigit(text.charAt(start))) {
      return null;
    }
    int following = afterBlanks(end);
    if ((token().equals("forall") || token().equals("exists")) && declaresAt(following)) {
      end = afterDeclarations(following);
      isBinder = true;
      return found;
    }
    if (found == TemporalOperator.ATOM
        && (text.startsWith("(", following)
            || (text.startsWith("[", end) && !text.startsWith("[]", end)))) {
      end = afterGroup(following);
    }
    return found;
  }

  /** Only names and then a colon make a quantifier of {@code forall}, which else is an atom. */
  private boolean declaresAt(int offset) {
    int at = offset;
    while (at < text.length() && isNameStart(text.charAt(at))) {
      while (at < text.length() && (isNamePart(text.charAt(at)) || text.charAt(at) == '\'')) {
        at++;
      }
      at = afterBlanks(at);
      if (!text.startsWith(",", at)) {
        return text.startsWith(":", at);
      }
      at = afterBlanks(at + 1);
    }
    return false;
  }

  /** No sort has a dot in it, but one may have a {@code #}, which here starts no comment. */
  private int afterDeclarations(int offset) {
    int at = offset;
    while (at < text.length() && text.charAt(at) != '.') {
      at = text.charAt(at) == '%' ? afterBlanks(at) : at + 1;
    }
    if (at == text.length()) {
      throw source.error(
          start,
          "a dot must follow this quantifier's variables",
          "Write it as in: forall d: D. F send(d)");
    }
    return at + 1;
  }

  private boolean continuesWord(int offset) {
    char next = text.charAt(offset);
    return isNamePart(next) || next == '\'' || next == '.';
  }

  private static TemporalOperator ofWord(String word) {
    return switch (word) {
      case "1", "true", "True", "TRUE" -> TemporalOperator.TRUE;
      case "0", "false", "False", "FALSE" -> TemporalOperator.FALSE;
      case "xor" -> TemporalOperator.XOR;
      case "X" -> TemporalOperator.NEXT;
      case "F" -> TemporalOperator.EVENTUALLY;
      case "G" -> TemporalOperator.ALWAYS;
      case "U" -> TemporalOperator.UNTIL;
      case "W" -> TemporalOperator.WEAK_UNTIL;
      case "R", "V" -> TemporalOperator.RELEASE;
      case "M" -> TemporalOperator.STRONG_RELEASE;
      case "A" -> TemporalOperator.ALL_RUNS;
      case "E" -> TemporalOperator.SOME_RUN;
      default -> TemporalOperator.ATOM;
    };
  }

  /** Returns the offset after the quote or bracket that closes the one at an offset. */
  int afterGroup(int opening) {
    int open = 0;
    int at = opening;
    do {
      if (at == text.length()) {
        throw source.error(opening, "this bracket is not closed", "");
      }
      char next = text.charAt(at);
      boolean isQuote = next == '"' || (next == '\'' && (at == opening || !endsName(at - 1)));
      open += "({[".indexOf(next) >= 0 ? 1 : ")}]".indexOf(next) >= 0 ? -1 : 0;
      at = isQuote ? afterQuote(at) : next == '%' ? afterBlanks(at) : at + 1;
    } while (open > 0);
    return at;
  }

  private boolean endsName(int last) {
    int at = last;
    while (at > 0 && text.charAt(at) == '\'') {
      at--;
    }
    return isNamePart(text.charAt(at));
  }

  private int afterQuote(int opening) {
    char quote = text.charAt(opening);
    for (int at = opening + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == quote) {
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    throw source.error(
        opening, "this quote is not closed", "End it with " + quote + " on the same line.");
  }

  private int afterBlanks(int offset) {
    int at = offset;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == '%' || next == '#' || text.startsWith("//", at)) {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (next == ' ' || next == '\n' || next == '\t' || next == '\f') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private static boolean isNameStart(int c) {
    return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isNamePart(int c) {
    return isNameStart(c) || (c >= '0' && c <= '9');
  }
}
