package org.paritykit.mucalc.formula;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.paritykit.data.syntax.Identifiers;
import org.paritykit.data.syntax.Span;
import org.paritykit.mucalc.parse.ParsedFormula;

/** Text put together from pieces without copying them, which knows when it needs brackets. */
final class Phrase {
  /** How tightly a phrase holds together, loosest first. */
  enum Level {
    CHOICE,
    SEQUENCE,
    REPETITION,
    BINDER,
    IMPLIES,
    OR,
    AND,
    UNIT
  }

  private final Level level;
  private final Object[] pieces;

  /** Each piece is a string or a phrase. */
  Phrase(Level level, Object... pieces) {
    this.level = level;
    this.pieces = pieces;
  }

  /** Returns this as an operand that must hold together at least as tightly as a level. */
  Phrase at(Level needed) {
    return level.compareTo(needed) >= 0 ? this : new Phrase(Level.UNIT, "(", this, ")");
  }

  /** Joins this and another by an associative operator. */
  Phrase join(Level level, String operator, Phrase other) {
    return new Phrase(level, at(level), operator, other.at(level));
  }

  Phrase not() {
    return new Phrase(Level.UNIT, "!", at(Level.UNIT));
  }

  static Phrase quantifier(String keyword, String variable, String sort, Phrase body) {
    return new Phrase(Level.BINDER, keyword + " " + name(variable) + ": " + sort + ". ", body);
  }

  /** Returns a name with its arguments, if it has any, in brackets. */
  static String applied(String name, List<?> arguments) {
    return name(name) + (arguments.isEmpty() ? "" : "(" + Joiner.on(", ").join(arguments) + ")");
  }

  static String name(String name) {
    checkArgument(Identifiers.isName(name), "'%s' is not a name", name);
    return name;
  }

  /** Returns a formula's text so that it means the same wherever it is put. */
  static Phrase of(ParsedFormula parsed) {
    checkArgument(
        parsed.declarations().isEmpty(),
        "a formula with declarations cannot be part of another; put them in a Specification");
    Span whole = parsed.formula().span();
    TreeMap<Integer, String> brackets = new TreeMap<>();
    for (Span binder : parsed.afterOperators()) {
      brackets.merge(binder.start(), "(", String::concat);
      brackets.merge(binder.end(), ")", String::concat);
    }
    StringBuilder text = new StringBuilder();
    int done = whole.start();
    for (Map.Entry<Integer, String> bracket : brackets.entrySet()) {
      text.append(whole.source().string(), done, bracket.getKey()).append(bracket.getValue());
      done = bracket.getKey();
    }
    text.append(whole.source().string(), done, whole.end());
    return new Phrase(Level.BINDER, text.toString());
  }

  String text() {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Object piece = pending.pop();
      if (piece instanceof Phrase phrase) {
        for (int index = phrase.pieces.length - 1; index >= 0; index--) {
          pending.push(phrase.pieces[index]);
        }
      } else {
        text.append(piece);
      }
    }
    return text.toString();
  }
}
