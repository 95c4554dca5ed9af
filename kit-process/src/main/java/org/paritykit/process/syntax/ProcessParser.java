package org.paritykit.process.syntax;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Recovery;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;

/** Reads one process expression. */
final class ProcessParser {
  /**
   * The infix operators by level, loosest first. A condition's branches have the level of a dot.
   */
  private static final List<String> SYMBOLS = List.of("+", "||", ".", "|");

  private static final int CHOICE = 0;
  private static final int PARALLEL = 1;
  private static final int SEQUENCE = 2;

  static final String BRACKETS = "If this is a condition, put it in brackets: (n < 2) -> a.";

  private final Tokens tokens;
  private final Conditions conditions;
  private final ExprParser data;

  ProcessParser(Tokens tokens) {
    this.tokens = tokens;
    this.conditions = new Conditions(tokens);
    this.data = new ExprParser(tokens, new Reach(false));
  }

  ProcessExpr upToSemicolon(Recovery recovery) {
    ProcessExpr process = chain(CHOICE, CHOICE);
    if (!tokens.accept(";")) {
      recovery.lacksSemicolon(Recovery.Entry.BODY, tokens.unexpected("';'", advice()));
    }
    return process;
  }

  /** Reads a text that is one process, with or without {@code init} and a semicolon around it. */
  ProcessExpr upToEnd() {
    tokens.accept("init");
    ProcessExpr process = chain(CHOICE, CHOICE);
    tokens.accept(";");
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected("the end of the process", advice());
    }
    return process;
  }

  private String advice() {
    if (tokens.at("<>")) {
      return "This '<>' has no '->' before it.";
    }
    if (ExprParser.level(tokens.token()) >= 0 || tokens.kind() == Tokens.Kind.NUMBER) {
      return BRACKETS;
    }
    return tokens.kind() == Tokens.Kind.NAME ? "Is an operator or a ';' missing before it?" : "";
  }

  /** Reads operators from a level on; a sum at the start stands in an operand of the other. */
  private ProcessExpr chain(int level, int operandLevel) {
    if (level == SYMBOLS.size()) {
      return unit(operandLevel);
    }
    int start = tokens.start();
    String symbol = SYMBOLS.get(level);
    ProcessExpr first = chain(level + 1, operandLevel);
    if (!tokens.at(symbol)) {
      return first;
    }
    List<ProcessExpr> operands = new ArrayList<>(List.of(first));
    while (tokens.accept(symbol)) {
      operands.add(chain(level + 1, level));
    }
    return new ProcessExpr.Chain(tokens.spanFrom(start), symbol, operands);
  }

  private ProcessExpr unit(int operandLevel) {
    int start = tokens.start();
    tokens.enter();
    ProcessExpr unit = conditions.startAt(start) ? condition(start) : primary(start, operandLevel);
    tokens.leave();
    refuseUnsupported();
    return unit;
  }

  private void refuseUnsupported() {
    if (tokens.at("@")) {
      throw tokens.error(
          "time ('@') is not supported", "Leave it out, or count ticks with actions.");
    }
    if (tokens.at("||") && tokens.peek().equals("_")) {
      throw tokens.error("the left merge '||_' is not supported", "Use '||'.");
    }
    if (tokens.at("<") && tokens.peek().equals("<")) {
      throw tokens.error("the timed operator '<<' is not supported", "Leave it out.");
    }
  }

  private ProcessExpr condition(int start) {
    Expr condition = data.unit();
    boolean hasElse = conditions.hasElse(tokens.start());
    tokens.expect("->");
    ProcessExpr then = hasElse ? chain(CHOICE, CHOICE) : chain(SEQUENCE, SEQUENCE);
    ProcessExpr otherwise = null;
    if (hasElse) {
      if (!tokens.accept("<>")) {
        throw tokens.unexpected("'<>'", advice());
      }
      otherwise = chain(SEQUENCE, SEQUENCE);
    }
    return new ProcessExpr.Condition(tokens.spanFrom(start), condition, then, otherwise);
  }

  private ProcessExpr primary(int start, int operandLevel) {
    if (tokens.accept("(")) {
      ProcessExpr inner = chain(CHOICE, CHOICE);
      close(start);
      return inner;
    }
    if (tokens.at("dist")) {
      throw tokens.error(
          "the probabilistic operator 'dist' is not supported",
          "Use 'sum' if only the possible outcomes matter.");
    }
    if (tokens.kind() != Tokens.Kind.NAME) {
      throw tokens.unexpected("a process", tokens.at("!") ? BRACKETS : advice());
    }
    String name = tokens.next();
    return switch (name) {
      case "delta" -> delta(start);
      case "tau" -> new ProcessExpr.Tau(tokens.spanFrom(start));
      case "allow", "block", "hide", "rename", "comm" -> operation(start, name);
      case "sum" -> sum(start, Math.max(PARALLEL, Math.min(SEQUENCE, operandLevel)));
      default -> use(start, name);
    };
  }

  /** mCRL2's tools write {@code delta @ 0} for a plain {@code delta}, so that much time is read. */
  private ProcessExpr delta(int start) {
    if (tokens.at("@") && tokens.peek().equals("0")) {
      tokens.next();
      tokens.next();
    }
    return new ProcessExpr.Delta(tokens.spanFrom(start));
  }

  private void close(int opened) {
    if (!tokens.at(")") && advice().equals(BRACKETS)) {
      throw tokens.unexpected("')'", BRACKETS);
    }
    tokens.close(")", opened);
  }

  private ProcessExpr sum(int start, int bodyLevel) {
    List<Declared> variables = new SortParser(tokens).variables();
    tokens.expect(".");
    ProcessExpr body = chain(bodyLevel, bodyLevel);
    return new ProcessExpr.Sum(tokens.spanFrom(start), variables, body);
  }

  private ProcessExpr use(int start, String name) {
    int opened = tokens.start();
    int mark = tokens.mark();
    if (!tokens.accept("(") || !(tokens.at(")") || tokens.peek().equals("="))) {
      tokens.scanFrom(mark);
      List<Expr> arguments = data.argumentsIfAny();
      return new ProcessExpr.Use(tokens.spanFrom(start), name, arguments);
    }
    List<Span> parameters = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    while (parameters.isEmpty() ? !tokens.at(")") : tokens.accept(",")) {
      parameters.add(name("the name of a parameter"));
      if (!tokens.accept("=")) {
        throw tokens.unexpected("'='", "Name every argument of this call, or none.");
      }
      values.add(data.expression());
    }
    tokens.close(")", opened);
    return new ProcessExpr.Assignment(tokens.spanFrom(start), name, parameters, values);
  }

  private ProcessExpr operation(int start, String keyword) {
    int opened = tokens.start();
    tokens.expect("(");
    int braced = tokens.start();
    tokens.expect("{");
    List<ProcessExpr.Entry> entries = new ArrayList<>();
    while (entries.isEmpty() ? !tokens.at("}") : tokens.accept(",")) {
      entries.add(entry(keyword));
    }
    if (tokens.at("(")) {
      throw tokens.unexpected("',' or '}'", "'" + keyword + "' lists names, without arguments.");
    }
    tokens.close("}", braced);
    tokens.expect(",");
    ProcessExpr body = chain(CHOICE, CHOICE);
    close(opened);
    return new ProcessExpr.Operation(tokens.spanFrom(start), keyword, entries, body);
  }

  private ProcessExpr.Entry entry(String keyword) {
    int start = tokens.start();
    boolean isComm = keyword.equals("comm");
    List<Span> names = new ArrayList<>();
    do {
      names.add(name("the name of an action"));
    } while ((isComm || keyword.equals("allow")) && tokens.accept("|"));
    if (isComm && names.size() == 1) {
      throw tokens.unexpected("'|'", "A communication takes two actions or more: a | b -> c.");
    }
    Span result = null;
    if (isComm || keyword.equals("rename")) {
      tokens.expect("->");
      result = name("the name of an action");
    }
    return new ProcessExpr.Entry(tokens.spanFrom(start), names, result);
  }

  private Span name(String what) {
    int start = tokens.start();
    tokens.name(what);
    return tokens.spanFrom(start);
  }
}
