package org.paritykit.temporal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Reads a temporal formula, with the precedence that Spot gives its operators. */
final class TemporalParser {
  private static final int NO_OPERATOR = -1;
  private static final int PREFIX = 5;

  private final TemporalLexer tokens;
  private final Settings settings;
  private int depth;

  private TemporalParser(WholeText text, Settings settings) {
    this.tokens = new TemporalLexer(text);
    this.settings = settings;
  }

  static TemporalFormula<String> parse(WholeText text, Settings settings) {
    int levels = Math.min(text.string().length(), settings.limit(Limit.NESTING));
    return DeepTask.run(levels, text.name(), () -> new TemporalParser(text, settings).whole());
  }

  private TemporalFormula<String> whole() {
    if (tokens.atEnd()) {
      throw tokens.source.error(
          tokens.start, "the formula is empty", "Write one, such as G (request -> F grant).");
    }
    TemporalFormula<String> formula = operators(0);
    if (!tokens.atEnd()) {
      throw unexpected("an operator or the end of the formula");
    }
    return formula;
  }

  private int level() {
    return switch (tokens.operator == null ? TemporalOperator.ATOM : tokens.operator) {
      case IMPLIES, IFF -> 0;
      case XOR -> 1;
      case OR -> 2;
      case AND -> 3;
      case UNTIL, WEAK_UNTIL, RELEASE, STRONG_RELEASE -> 4;
      default -> NO_OPERATOR;
    };
  }

  private TemporalFormula<String> operators(int loosest) {
    int start = tokens.start;
    requireNesting(++depth);
    TemporalFormula<String> left = unit();
    for (int level = level(); level >= loosest; level = level()) {
      TemporalOperator operator = requireNonNull(tokens.operator);
      boolean isChain = operator == TemporalOperator.AND || operator == TemporalOperator.OR;
      List<TemporalFormula<String>> operands = new ArrayList<>(List.of(left));
      do {
        tokens.next();
        operands.add(operators(isChain || operator == TemporalOperator.XOR ? level + 1 : level));
      } while (isChain && tokens.operator == operator);
      left = made(operator, operands, start);
    }
    depth--;
    return left;
  }

  private TemporalFormula<String> unit() {
    int start = tokens.start;
    TemporalOperator operator = tokens.operator;
    if (tokens.at('(') || tokens.at('[')) {
      return bracketed(tokens.at('(') ? ')' : ']');
    }
    if (operator == null || level() != NO_OPERATOR) {
      throw unexpected("a formula");
    }
    String atom = operator == TemporalOperator.ATOM ? tokens.atom() : null;
    tokens.next();
    if (atom != null || operator == TemporalOperator.TRUE || operator == TemporalOperator.FALSE) {
      return new TemporalFormula<>(operator, List.of(), atom, start, tokens.previousEnd);
    }
    if (operator.isTemporal() && tokens.at('[')) {
      TemporalFormula<String> bounded = bounded(operator, start);
      if (bounded != null) {
        return bounded;
      }
    }
    return made(operator, List.of(operators(PREFIX)), start);
  }

  private TemporalFormula<String> bracketed(char closing) {
    int opening = tokens.start;
    tokens.next();
    TemporalFormula<String> inner = operators(0);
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

  /** Reads the rest of {@code X[3] a}, {@code F[1..3] a} or {@code G[1:3] a}, if it is one. */
  private @Nullable TemporalFormula<String> bounded(TemporalOperator operator, int start) {
    int opening = tokens.start;
    Matcher bounds =
        Pattern.compile("\\[ *(\\d{1,9})(?: *(?:\\.\\.|:) *(\\d{1,9}))? *]")
            .matcher(tokens.source.string())
            .region(opening, tokens.afterGroup(opening));
    if (!bounds.matches()) {
      return null;
    }
    int first = Integer.parseInt(bounds.group(1));
    int last = bounds.group(2) == null ? first : Integer.parseInt(bounds.group(2));
    if (last < first || (operator == TemporalOperator.NEXT && last > first)) {
      throw tokens.source.error(
          opening, "these bounds make no sense here", "Write X[3], F[1..3] or G[1..3].");
    }
    tokens.continueAt(bounds.end());
    TemporalFormula<String> operand = operators(PREFIX);
    TemporalFormula<String> rest = operand;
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
    if (levels > settings.limit(Limit.NESTING)) {
      throw new LimitException(
          Limit.NESTING,
          settings.limit(Limit.NESTING),
          tokens.source.locate(tokens.start) + ": brackets and operators are nested too deeply");
    }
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
