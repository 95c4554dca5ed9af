package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads data expressions, by precedence climbing. */
public final class ExprParser {
  private static final int NO_OPERATOR = -1;
  private static final int INDEX = 11;

  private final Tokens tokens;
  private final Reach reach;
  private final SortParser sorts;

  public ExprParser(Tokens tokens, Reach reach) {
    this.tokens = tokens;
    this.reach = reach;
    this.sorts = new SortParser(tokens);
  }

  /**
   * Returns how tightly an infix operator binds, or a negative number for any other token.
   *
   * <p>Indexing has a level of its own here. In mCRL2's grammar it shares that of {@code *} and the
   * prefix operators, but none of those yields a list, so no other reading has a sort.
   */
  public static int level(String operator) {
    return switch (operator) {
      case "=>" -> 0;
      case "||" -> 1;
      case "&&" -> 2;
      case "==", "!=" -> 3;
      case "<", "<=", ">=", ">", "in" -> 4;
      case "|>" -> 5;
      case "<|" -> 6;
      case "++" -> 7;
      case "+", "-" -> 8;
      case "/", "div", "mod" -> 9;
      case "*" -> 10;
      case "." -> INDEX;
      default -> NO_OPERATOR;
    };
  }

  public Expr expression() {
    int start = tokens.start();
    int outerPeak = tokens.beginWrapping();
    Expr expression = operators(0, 0);
    while (tokens.accept("whr")) {
      tokens.wrap();
      boolean isUnit = isUnit(expression, start);
      expression = where(start, expression);
      if (level(tokens.token()) != NO_OPERATOR || tokens.at("(") || tokens.at("[")) {
        if (!isUnit) {
          throw tokens.error(
              "it is not clear how much the 'whr' before this operator covers",
              "Put brackets around the expression with its 'whr ... end'.");
        }
        expression = operations(start, applications(start, expression), 0);
      }
    }
    tokens.endWrapping(outerPeak);
    return expression;
  }

  /**
   * Returns whether an expression that was read from an offset has no operator outside brackets.
   */
  private static boolean isUnit(Expr expression, int start) {
    boolean isOpen =
        expression instanceof Expr.Operation operation
            ? level(operation.symbol()) != NO_OPERATOR || operation.symbol().length() == 1
            : expression instanceof Expr.Binding binding
                && binding.kind() != Expr.BindingKind.COMPREHENSION;
    return !isOpen || expression.span().start() > start;
  }

  /** Reads an expression that has no infix operator outside brackets. */
  public Expr unit() {
    return operators(INDEX + 1, INDEX);
  }

  /** Reads {@code (a, b)} if a bracket follows. */
  public List<Expr> argumentsIfAny() {
    int opened = tokens.start();
    if (!tokens.accept("(")) {
      return List.of();
    }
    List<Expr> arguments = expressions();
    tokens.close(")", opened);
    return arguments;
  }

  private List<Expr> expressions() {
    List<Expr> expressions = new ArrayList<>();
    do {
      expressions.add(expression());
    } while (tokens.accept(","));
    return expressions;
  }

  private Expr where(int start, Expr body) {
    List<String> names = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    tokens.enter();
    do {
      names.add(tokens.name("a name"));
      tokens.expect("=");
      values.add(expression());
    } while (tokens.accept(","));
    tokens.leave();
    tokens.expect("end");
    return new Expr.Where(tokens.spanFrom(start), body, names, values);
  }

  /** Reads operators from a level on; a binder at the start is in an operand of the other. */
  private Expr operators(int loosest, int operandLevel) {
    int start = tokens.start();
    tokens.enter();
    int outerPeak = tokens.beginWrapping();
    Expr all = operations(start, unit(operandLevel), loosest);
    tokens.endWrapping(outerPeak);
    tokens.leave();
    return all;
  }

  private Expr operations(int start, Expr first, int loosest) {
    Expr left = first;
    while (level(tokens.token()) >= loosest) {
      tokens.wrap();
      left = operation(start, left);
    }
    return left;
  }

  private Expr operation(int start, Expr left) {
    String operator = tokens.next();
    int level = level(operator);
    List<Expr> operands = new ArrayList<>();
    operands.add(left);
    if (operator.equals("&&") || operator.equals("||")) {
      do {
        operands.add(operators(level + 1, level));
      } while (tokens.accept(operator));
    } else {
      int rightLevel = operator.equals("=>") || operator.equals("|>") ? level : level + 1;
      operands.add(operators(rightLevel, rightLevel));
    }
    return new Expr.Operation(tokens.spanFrom(start), operator, operands);
  }

  private Expr unit(int operandLevel) {
    int start = tokens.start();
    return switch (tokens.token()) {
      case "forall" -> binding(Expr.BindingKind.FORALL, operandLevel);
      case "exists" -> binding(Expr.BindingKind.EXISTS, operandLevel);
      case "lambda" -> binding(Expr.BindingKind.LAMBDA, operandLevel);
      case "!", "-", "#" -> {
        String operator = tokens.next();
        Expr operand = operators(INDEX, INDEX);
        yield new Expr.Operation(tokens.spanFrom(start), operator, List.of(operand));
      }
      default -> applications(start, primary(start));
    };
  }

  private Expr binding(Expr.BindingKind kind, int operandLevel) {
    int start = tokens.start();
    tokens.next();
    List<Declared> variables = sorts.variables();
    tokens.expect(".");
    int level = reach.bodyLevel(operandLevel);
    Expr body = operators(level, level);
    reach.note(tokens.spanFrom(start), operandLevel, level(tokens.token()) != NO_OPERATOR);
    return new Expr.Binding(tokens.spanFrom(start), kind, variables, body);
  }

  private Expr applications(int start, Expr primary) {
    Expr applied = primary;
    while (tokens.at("(") || tokens.at("[")) {
      tokens.wrap();
      int opened = tokens.start();
      if (tokens.accept("[")) {
        Expr argument = expression();
        tokens.expect("->");
        List<Expr> operands = List.of(applied, argument, expression());
        tokens.close("]", opened);
        applied = new Expr.Operation(tokens.spanFrom(start), Expr.Operation.UPDATE, operands);
      } else {
        List<Expr> arguments = argumentsIfAny();
        applied = InternalNames.application(tokens.spanFrom(start), applied, arguments);
      }
    }
    return applied;
  }

  private Expr primary(int start) {
    if (tokens.accept("(")) {
      Expr inner = expression();
      tokens.close(")", start);
      return inner;
    }
    if (tokens.accept("[")) {
      List<Expr> elements = tokens.at("]") ? List.of() : expressions();
      tokens.close("]", start);
      return new Expr.Operation(tokens.spanFrom(start), Expr.Operation.LIST, elements);
    }
    if (tokens.accept("{")) {
      return atComprehension() ? comprehension(start) : enumeration(start);
    }
    if (tokens.kind() == Tokens.Kind.NUMBER) {
      if (tokens.token().length() > 1 && tokens.token().charAt(0) == '0') {
        throw tokens.error("a number cannot start with 0", "Leave the leading zeros out.");
      }
      String digits = tokens.next();
      return new Expr.Numeral(tokens.spanFrom(start), digits);
    }
    String name = tokens.name("a data expression");
    return new Expr.Name(tokens.spanFrom(start), name);
  }

  /** Tells {@code x: Sort | ...} from the bag {@code x: count} by the bar after the sort. */
  private boolean atComprehension() {
    int mark = tokens.mark();
    tokens.next();
    boolean hasColon = tokens.accept(":");
    while (hasColon && (tokens.kind() == Tokens.Kind.NAME || isSortSymbol(tokens.token()))) {
      tokens.next();
    }
    boolean hasBar = hasColon && tokens.at("|");
    tokens.scanFrom(mark);
    return hasBar;
  }

  private static boolean isSortSymbol(String token) {
    return token.equals("(") || token.equals(")") || token.equals("#") || token.equals("->");
  }

  private Expr comprehension(int start) {
    List<Declared> variable = List.of(sorts.variable());
    tokens.expect("|");
    Expr body = expression();
    tokens.close("}", start);
    return new Expr.Binding(tokens.spanFrom(start), Expr.BindingKind.COMPREHENSION, variable, body);
  }

  private Expr enumeration(int start) {
    List<Expr> operands = new ArrayList<>();
    boolean isBag = tokens.accept(":");
    if (!isBag && !tokens.at("}")) {
      do {
        operands.add(expression());
        isBag |= operands.size() == 1 && tokens.at(":");
        if (isBag) {
          tokens.expect(":");
          operands.add(expression());
        }
      } while (tokens.accept(","));
    }
    tokens.close("}", start);
    String symbol = isBag ? Expr.Operation.BAG : Expr.Operation.SET;
    return new Expr.Operation(tokens.spanFrom(start), symbol, operands);
  }
}
