package org.paritykit.synthesis.tlsf;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;

/** The tokens of a TLSF file. An operator that has several spellings comes in one of them. */
final class TlsfLexer {
  private static final List<String> SYMBOLS =
      List.of(
          "<->", "(+)", "(*)", "(-)", "(\\)", "&&", "||", "->", "<-", "==", "!=", "/=", "<=", ">=",
          "..");

  private static final Map<String, String> SPELLINGS =
      Splitter.on(' ')
          .withKeyValueSeparator(':')
          .split(
              "NOT:! AND:&& FORALL:&& OR:|| EXISTS:|| IMPLIES:-> EQUIV:<-> EQ:== NEQ:!= /=:!= LE:< GE:> LEQ:<= GEQ:>= IN:<- ELEM:<- PLUS:+ SUM:+ MINUS:- MUL:* PROD:* DIV:/ MOD:% CUP:(+) CAP:(*) SETMINUS:(-) (\\):(-)");

  private static final Set<String> KEYWORDS =
      Set.of(
          "X",
          "F",
          "G",
          "U",
          "W",
          "R",
          "true",
          "false",
          "otherwise",
          "SIZE",
          "SIZEOF",
          "MIN",
          "MAX",
          "_");

  final WholeText source;
  private final String text;

  /** Empty at the end. */
  String token = "";

  int start;
  int previousEnd;
  private int end;

  TlsfLexer(WholeText source) {
    this.source = source;
    this.text = source.string();
    next();
  }

  boolean at(String expected) {
    return token.equals(expected);
  }

  boolean atName() {
    return !token.isEmpty()
        && isNamePart(token.charAt(0))
        && !atNumber()
        && !KEYWORDS.contains(token);
  }

  boolean atNumber() {
    return !token.isEmpty() && token.charAt(0) >= '0' && token.charAt(0) <= '9';
  }

  /** Returns whether a character comes after the current token. */
  boolean isBefore(char following) {
    return text.startsWith(String.valueOf(following), afterBlanks(end));
  }

  boolean accept(String expected) {
    boolean found = at(expected);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  String name(String what) {
    if (!atName()) {
      boolean isWord = start < text.length() && Character.isLetter(text.charAt(start));
      throw isWord
          ? source.error(
              start,
              "'" + text.substring(start, end) + "' is a word of TLSF, and cannot be " + what,
              "Give it another name.")
          : unexpected(what);
    }
    return next();
  }

  /** Reads the bits of a value of an enumeration. */
  String bits() {
    end = start;
    while (end < text.length() && "01*".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    if (end == start) {
      throw unexpected("bits, such as 01*");
    }
    token = text.substring(start, end);
    return next();
  }

  InputException unexpected(String expected) {
    String advice =
        switch (token) {
          case "&" -> "Conjunction is written '&&'.";
          case "=" -> "Equality is written '==', and implication '->'.";
          case "S", "T" -> "Operators about the past are not supported.";
          default -> "";
        };
    return source.unexpected(start, expected, advice);
  }

  /** Returns the current token and moves on. */
  String next() {
    String current = token;
    previousEnd = end;
    start = afterBlanks(end);
    end = start == text.length() ? start : afterToken();
    String written = text.substring(start, end);
    token = SPELLINGS.getOrDefault(written, written);
    return current;
  }

  private int afterToken() {
    char first = text.charAt(start);
    int at = start + 1;
    if (first == '"') {
      for (; at < text.length() && text.charAt(at) != '"'; at++) {
        at += text.charAt(at) == '\\' ? 1 : 0;
      }
      if (at >= text.length()) {
        throw source.error(start, "this quote is not closed", "");
      }
      return at + 1;
    }
    if (isNamePart(first)) {
      boolean isNumber = Character.isDigit(first);
      while (at < text.length()
          && (isNumber
              ? Character.isDigit(text.charAt(at))
              : isNamePart(text.charAt(at)) || text.charAt(at) == '\'')) {
        at++;
      }
      return at;
    }
    for (String symbol : SYMBOLS) {
      if (symbol.charAt(0) == first && text.startsWith(symbol, start)) {
        return start + symbol.length();
      }
    }
    return at;
  }

  private static boolean isNamePart(char c) {
    return c == '_' || c == '@' || (c < 128 && Character.isLetterOrDigit(c));
  }

  private int afterBlanks(int offset) {
    int at = offset;
    while (at < text.length()) {
      if (" \t\n\f".indexOf(text.charAt(at)) >= 0) {
        at++;
      } else if (text.startsWith("//", at)) {
        at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      } else if (text.startsWith("/*", at)) {
        at = afterComment(at);
      } else {
        break;
      }
    }
    return at;
  }

  /** Comments nest. */
  private int afterComment(int opening) {
    int open = 1;
    for (int at = opening + 2; at < text.length(); at++) {
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      open += change;
      at += Math.abs(change);
      if (open == 0) {
        return at + 1;
      }
    }
    throw source.error(
        opening, "this comment is never closed", "Comments nest, so each '/*' needs its own '*/'.");
  }
}
