package org.paritykit.synthesis.tlsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Reads expressions with the precedence of TLSF, in which U, W and R bind more loosely than {@code
 * ->}.
 */
final class TlsfExprParser {
  private static final int LOGICAL_PREFIX = 8;
  private static final int SET_PREFIX = 14;
  private static final int NUMBER_PREFIX = 18;
  private static final Set<String> TO_THE_RIGHT = Set.of("U", "W", "->", "<->", "(-)", "/", "%");

  private final TlsfLexer tokens;
  private final Settings settings;
  private int depth;

  TlsfExprParser(TlsfLexer tokens, Settings settings) {
    this.tokens = tokens;
    this.settings = settings;
  }

  private int level() {
    return switch (tokens.token) {
      case ":" -> 0;
      case "~" -> 1;
      case "R" -> 2;
      case "U" -> 3;
      case "W" -> 4;
      case "->", "<->" -> 5;
      case "||" -> tokens.isBefore('[') ? -1 : 6;
      case "&&" -> tokens.isBefore('[') ? -1 : 7;
      case "<-" -> 9;
      case "==", "!=", "<", "<=", ">", ">=" -> 10;
      case "(+)" -> 11;
      case "(*)" -> 12;
      case "(-)" -> 13;
      case "+", "-" -> 15;
      case "/", "%" -> 16;
      case "*" -> 17;
      default -> -1;
    };
  }

  TlsfExpr expression() {
    return operators(0);
  }

  private TlsfExpr operators(int loosest) {
    int depthBefore = depth;
    int start = tokens.start;
    enter();
    TlsfExpr left = unit();
    for (int level = level(); level >= loosest; level = level()) {
      String operator = tokens.token;
      List<TlsfExpr> operands = new ArrayList<>(List.of(left));
      do {
        tokens.next();
        operands.add(operators(TO_THE_RIGHT.contains(operator) ? level : level + 1));
      } while (level() == level && (operator.equals("&&") || operator.equals("||")));
      left = new TlsfExpr(TlsfExpr.Form.OPERATOR, operator, operands, start);
      enter();
    }
    depth = depthBefore;
    return left;
  }

  private void enter() {
    if (++depth > settings.limit(Limit.NESTING)) {
      throw new LimitException(
          Limit.NESTING,
          settings.limit(Limit.NESTING),
          tokens.source.locate(tokens.start) + ": brackets and operators are nested too deeply");
    }
  }

  private TlsfExpr unit() {
    int start = tokens.start;
    return switch (tokens.token) {
      case "!" -> prefix(LOGICAL_PREFIX);
      case "X", "F", "G" -> tokens.isBefore('[') ? indexed(LOGICAL_PREFIX) : prefix(LOGICAL_PREFIX);
      case "&&", "||" -> indexed(LOGICAL_PREFIX);
      case "(+)", "(*)" -> indexed(SET_PREFIX);
      case "+", "*" -> indexed(NUMBER_PREFIX);
      case "SIZE", "SIZEOF", "MIN", "MAX" -> prefix(NUMBER_PREFIX);
      case "true", "false", "otherwise", "_" ->
          new TlsfExpr(TlsfExpr.Form.OPERATOR, tokens.next(), List.of(), start);
      case "(" -> enclosed(")");
      case "|" -> new TlsfExpr(TlsfExpr.Form.OPERATOR, "SIZE", List.of(enclosed("|")), start);
      case "{" -> set();
      default ->
          tokens.atNumber()
              ? new TlsfExpr(TlsfExpr.Form.NUMBER, tokens.next(), List.of(), start)
              : named();
    };
  }

  private TlsfExpr prefix(int level) {
    int start = tokens.start;
    return new TlsfExpr(TlsfExpr.Form.OPERATOR, tokens.next(), List.of(operators(level)), start);
  }

  private TlsfExpr indexed(int level) {
    int start = tokens.start;
    if (!tokens.isBefore('[')) {
      throw tokens.unexpected("an expression");
    }
    String operator = tokens.next();
    tokens.next();
    if (tokens.at("!") && Character.isLetter(operator.charAt(0))) {
      throw tokens.source.error(
          start, "this operator belongs to TLSF on finite traces, which is not supported", "");
    }
    List<TlsfExpr> operands = expressions();
    tokens.expect("]");
    operands.add(operators(level));
    return new TlsfExpr(TlsfExpr.Form.INDEXED, operator, operands, start);
  }

  TlsfExpr enclosed(String closing) {
    tokens.next();
    TlsfExpr inner = expression();
    tokens.expect(closing);
    return inner;
  }

  private List<TlsfExpr> expressions() {
    List<TlsfExpr> all = new ArrayList<>();
    do {
      all.add(expression());
    } while (tokens.accept(","));
    return all;
  }

  private TlsfExpr set() {
    int start = tokens.start;
    tokens.next();
    List<TlsfExpr> elements = tokens.at("}") ? List.of() : expressions();
    boolean isRange = elements.size() == 2 && tokens.accept("..");
    if (isRange) {
      elements.add(expression());
    }
    tokens.expect("}");
    return new TlsfExpr(isRange ? TlsfExpr.Form.RANGE : TlsfExpr.Form.SET, "", elements, start);
  }

  private TlsfExpr named() {
    int start = tokens.start;
    if (!tokens.atName()) {
      throw tokens.unexpected("an expression");
    }
    String name = tokens.next();
    if (Set.of("Y", "H", "O").contains(name) && (tokens.atName() || tokens.at("!"))) {
      throw tokens.source.error(
          start, "operators about the past, such as '" + name + "', are not supported", "");
    }
    if (tokens.at("[")) {
      return new TlsfExpr(TlsfExpr.Form.INDEX, name, List.of(enclosed("]")), start);
    }
    if (!tokens.accept("(")) {
      return new TlsfExpr(TlsfExpr.Form.NAME, name, List.of(), start);
    }
    List<TlsfExpr> arguments = tokens.at(")") ? List.of() : expressions();
    tokens.expect(")");
    return new TlsfExpr(TlsfExpr.Form.CALL, name, arguments, start);
  }
}
