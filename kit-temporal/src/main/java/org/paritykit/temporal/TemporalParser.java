package org.paritykit.temporal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Reads a temporal formula, with the precedence that Spot gives its operators. */
final class TemporalParser {
  private static final String QUANTIFIERS = "[XFG]*[AE][XFGAE]*";

  private final TemporalLexer tokens;
  private final Settings settings;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final boolean hasData;
  private int depth;

  private TemporalParser(TemporalLexer tokens, boolean hasData, Settings settings) {
    this.tokens = tokens;
    this.hasData = hasData;
    this.settings = settings;
  }

  static TemporalFormula<String> parse(WholeText text, boolean isOverSignals, Settings settings) {
    return parse(new TemporalLexer(text, isOverSignals, word -> false), false, settings);
  }

  static TemporalFormula<String> parse(TemporalLexer tokens, boolean hasData, Settings settings) {
    WholeText text = tokens.source;
    int levels = Math.min(text.string().length(), settings.limit(Limit.NESTING));
    TemporalParser parser = new TemporalParser(tokens, hasData, settings);
    TemporalFormula<String> formula = DeepTask.run(levels, text.name(), parser::whole);
    for (Diagnostic warning : parser.warnings) {
      settings.warn(warning);
    }
    return formula;
  }

  private TemporalFormula<String> whole() {
    if (tokens.atEnd()) {
      throw tokens.source.error(
          tokens.start, "the formula is empty", "Write one, such as G (request -> F grant).");
    }
    TemporalFormula<String> formula = chain().grouped();
    if (!tokens.atEnd()) {
      throw unexpected("an operator or the end of the formula");
    }
    return formula;
  }

  private boolean atBinaryOperator() {
    return tokens.operator != null
        && OperatorChain.level(tokens.operator) != OperatorChain.NOT_BINARY;
  }

  private OperatorChain chain() {
    OperatorChain chain = new OperatorChain(tokens.source, settings);
    while (true) {
      int start = tokens.start;
      chain.operands.add(new OperatorChain.Operand(unit(false), start, tokens.previousEnd));
      if (!atBinaryOperator()) {
        return chain;
      }
      chain.operators.add(requireNonNull(tokens.operator));
      tokens.next();
    }
  }

  private TemporalFormula<String> unit(boolean followsQuantifier) {
    requireNesting(++depth);
    TemporalFormula<String> unit;
    if (tokens.at('(') || tokens.at('[')) {
      boolean isSquare = tokens.at('[');
      OperatorChain inner = bracketed(isSquare ? ']' : ')');
      unit =
          followsQuantifier
              ? new CtlUntil(tokens.source, warnings).read(inner, isSquare)
              : inner.grouped();
    } else if (tokens.isBinder) {
      unit = overData();
    } else {
      unit = tokens.operator == TemporalOperator.ATOM ? atom() : prefixed();
    }
    depth--;
    return unit;
  }

  /** Reads a quantifier over data, whose body reaches as far as it can. */
  private TemporalFormula<String> overData() {
    int start = tokens.start;
    String head = tokens.token();
    if (!hasData) {
      throw tokens.source.error(
          start,
          "a quantifier over data needs a model",
          "Only check and Formula.ltl or Formula.ctl read one.");
    }
    TemporalFormula<String> binder =
        new TemporalFormula<>(TemporalOperator.ATOM, List.of(), head, start, tokens.end);
    tokens.next();
    TemporalOperator operator =
        head.startsWith("forall") ? TemporalOperator.IMPLIES : TemporalOperator.AND;
    return made(operator, List.of(binder, chain().grouped()), start);
  }

  private TemporalFormula<String> atom() {
    int start = tokens.start;
    String name = tokens.atom();
    String written = tokens.token();
    TemporalFormula<String> atom =
        new TemporalFormula<>(TemporalOperator.ATOM, List.of(), name, start, tokens.end);
    boolean isNegated = tokens.passAtom();
    boolean looksLikeOperator =
        (tokens.operator != null && !atBinaryOperator()) || tokens.at('[') || tokens.at('(');
    if (looksLikeOperator && tokens.isOverSignals && written.matches(QUANTIFIERS)) {
      throw tokens.source.error(start, "synthesis is for LTL, which has no A or E", "");
    }
    if (looksLikeOperator && written.matches("[XFG]*[YZOH][XFGYZOH]*")) {
      throw tokens.source.error(start, "operators about the past are not supported", "");
    }
    if (written.startsWith("{") && tokens.continuesSere()) {
      throw tokens.source.error(
          start, "regular expressions of PSL are not supported", "Say it with X, U and G.");
    }
    return isNegated ? made(TemporalOperator.NOT, List.of(atom), start) : atom;
  }

  /** Reads a constant, or a prefix operator with its operand. */
  private TemporalFormula<String> prefixed() {
    int start = tokens.start;
    TemporalOperator operator = tokens.operator;
    if (operator == null || atBinaryOperator()) {
      throw unexpected("a formula");
    }
    tokens.next();
    if (operator == TemporalOperator.TRUE || operator == TemporalOperator.FALSE) {
      return made(operator, List.of(), start);
    }
    if (operator.isTemporal() && tokens.at('[')) {
      TemporalFormula<String> bounded = bounded(operator, start);
      if (bounded != null) {
        return bounded;
      }
    }
    return made(operator, List.of(unit(operator.isQuantifier())), start);
  }

  private OperatorChain bracketed(char closing) {
    int opening = tokens.start;
    tokens.next();
    OperatorChain inner = chain();
    if (!tokens.at(closing)) {
      Location opened = tokens.source.locate(opening);
      throw tokens.atEnd()
          ? tokens.source.unexpected(
              tokens.start,
              "'" + closing + "'",
              "The bracket at line "
                  + opened.line()
                  + ", column "
                  + opened.column()
                  + " is still open.")
          : unexpected("an operator or '" + closing + "'");
    }
    tokens.next();
    return inner;
  }

  /**
   * Reads the rest of {@code X[3] a}, {@code F[1..3] a} or {@code G[2..] a}, if it is one. A {@code
   * !} in the brackets asks that the steps exist, which on an infinite run they do.
   */
  private @Nullable TemporalFormula<String> bounded(TemporalOperator operator, int start) {
    int opening = tokens.start;
    Matcher bounds =
        Pattern.compile(
                "\\[ *(?:!|(\\d{1,9})(?: *(\\.\\.|:|,|to) *(?:(\\d{1,9})|\\$|inf)?)? *!?) *]")
            .matcher(tokens.source.string())
            .region(opening, tokens.afterGroup(opening));
    if (!bounds.matches()) {
      return null;
    }
    int first = bounds.group(1) == null ? 1 : Integer.parseInt(bounds.group(1));
    int last = bounds.group(3) == null ? first : Integer.parseInt(bounds.group(3));
    boolean isOpen = bounds.group(2) != null && bounds.group(3) == null;
    if (last < first
        || (operator == TemporalOperator.NEXT ? isOpen || last > first : bounds.group(1) == null)) {
      throw tokens.source.error(
          opening, "these bounds make no sense here", "Write X[3], F[1..3] or G[2..].");
    }
    tokens.continueAt(bounds.end());
    TemporalFormula<String> operand = unit(false);
    TemporalFormula<String> rest = isOpen ? made(operator, List.of(operand), start) : operand;
    for (int step = last; step > 0; step--) {
      rest = made(TemporalOperator.NEXT, List.of(rest), start);
      if (step > first) {
        rest =
            made(
                operator == TemporalOperator.ALWAYS ? TemporalOperator.AND : TemporalOperator.OR,
                List.of(operand, rest),
                start);
      }
    }
    return rest;
  }

  private TemporalFormula<String> made(
      TemporalOperator operator, List<TemporalFormula<String>> operands, int start) {
    TemporalFormula<String> formula =
        new TemporalFormula<>(operator, operands, null, start, tokens.previousEnd);
    requireNesting(formula.depth());
    return formula;
  }

  private void requireNesting(int levels) {
    OperatorChain.requireNesting(levels, tokens.source, tokens.start, settings);
  }

  private InputException unexpected(String expected) {
    String text = tokens.source.string();
    boolean followsCapital =
        tokens.previousEnd > 0 && Character.isUpperCase(text.charAt(tokens.previousEnd - 1));
    String advice =
        switch (tokens.token()) {
          case "and" -> "Conjunction is written '&&'.";
          case "or" -> "Disjunction is written '||'.";
          case "implies" -> "Implication is written '->'.";
          case "until", "u" -> "Until is written 'U'.";
          case "S", "T" -> "Operators about the past are not supported.";
          case "<", ">", "*", "." ->
              "Modalities and fixpoints belong to the mu-calculus, which is a language of its own.";
          case "U", "W", "R", "V", "M" ->
              "This operator needs a formula on each side. An atom of that name goes in quotes.";
          default -> {
            if (tokens.operator != null
                && text.substring(tokens.previousEnd, tokens.start).contains("\n")) {
              yield "A file holds one formula. Join several with '&&'.";
            }
            yield followsCapital && tokens.operator == null
                ? "X, F, G, A and E are operators. An atom of such a name goes in quotes."
                : "";
          }
        };
    return tokens.source.unexpected(tokens.start, expected, advice);
  }
}
