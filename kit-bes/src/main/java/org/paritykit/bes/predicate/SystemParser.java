package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.ConnectiveParser;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Recovery;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** Reads a system with parameters, or one piece of it. It needs a deep stack. */
public final class SystemParser extends ConnectiveParser<WrittenSide> {
  private static final Set<String> SECTIONS = Set.of("pbes", "mu", "nu", "init");
  private static final Set<String> KEYWORDS =
      Set.of("pbes", "mu", "nu", "init", "val", "true", "false", "forall", "exists");

  public SystemParser(WholeText text, Settings settings) {
    super(new Tokens(text, settings), new Reach(false));
  }

  /** Reads a whole system, without the parts whose syntax errors it notes. */
  public WrittenSystem system(Errors errors) {
    DeclarationParser sections = new DeclarationParser(tokens, SECTIONS, errors);
    Recovery recovery = sections.recovery();
    upToEquations(sections, recovery);
    List<WrittenSystem.Entry> equations = new ArrayList<>();
    WrittenSide.Call initial = null;
    boolean hasInit = false;
    while (tokens.kind() != Tokens.Kind.END) {
      if (hasInit) {
        recovery.missing(tokens.unexpected("the end of the input", ""));
        hasInit = false;
      }
      if (atEquation(recovery)) {
        equation(recovery, equations);
      } else if (recovery.accept("init")) {
        initial = query(recovery);
        hasInit = true;
      } else {
        recovery.skipToSection(noQuery());
      }
    }
    if (!hasInit && initial == null) {
      recovery.missing(noQuery());
    }
    return new WrittenSystem(sections.declarations(), equations, initial);
  }

  private void upToEquations(DeclarationParser sections, Recovery recovery) {
    sections.sections();
    while (sections.atEntry() && !tokens.at("bes")) {
      recovery.skipToSection(noEquations());
      sections.sections();
    }
    if (!recovery.accept("pbes") && !tokens.accept("bes")) {
      recovery.missing(noEquations());
    } else if (!atEquation(recovery)) {
      recovery.missing(tokens.unexpected("'mu' or 'nu'", ""));
    }
  }

  private static boolean atEquation(Recovery recovery) {
    return recovery.keyword().equals("mu") || recovery.keyword().equals("nu");
  }

  private InputException noEquations() {
    return tokens.unexpected("'pbes'", "Equations start with the word 'pbes'.");
  }

  private InputException noQuery() {
    return tokens.unexpected(
        "'mu', 'nu' or 'init'", "A system ends with its query, as in 'init X(0);'.");
  }

  /** Returns what has just been read, if nothing follows it. */
  public <T> T whole(T piece) {
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected("the end of the input", "");
    }
    return piece;
  }

  public Declarations declarations() {
    return DeclarationParser.read(tokens);
  }

  private void equation(Recovery recovery, List<WrittenSystem.Entry> equations) {
    boolean isLeast = recovery.keyword().equals("mu");
    tokens.next();
    int start = tokens.start();
    WrittenSystem.Left left;
    try {
      left = left();
      tokens.expect("=");
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.DEFINITION, start, e);
      return;
    }
    int sideStart = tokens.start();
    WrittenSide side;
    try {
      side = connectives();
      end(recovery, "'&&', '||', '=>' or ';'");
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.BODY, sideStart, e);
      side = new WrittenSide.Data(new Expr.Name(left.name(), "true"));
    }
    equations.add(new WrittenSystem.Entry(isLeast, left, side));
  }

  private WrittenSide.@Nullable Call query(Recovery recovery) {
    int start = tokens.start();
    try {
      WrittenSide.Call query = call();
      end(recovery, "';'");
      return query;
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.BODY, start, e);
      return null;
    }
  }

  private void end(Recovery recovery, String expected) {
    if (!tokens.accept(";")) {
      recovery.lacksSemicolon(Recovery.Entry.BODY, tokens.unexpected(expected, ""));
    }
  }

  public WrittenSystem.Left left() {
    Span name = name("a variable");
    int opened = tokens.start();
    if (!tokens.accept("(")) {
      return new WrittenSystem.Left(name, List.of());
    }
    List<Declared> parameters = sorts.variables();
    tokens.close(")", opened);
    return new WrittenSystem.Left(name, parameters);
  }

  public WrittenSide.Call call() {
    return call("a variable");
  }

  private WrittenSide.Call call(String expected) {
    Span name = name(expected);
    List<Expr> arguments = data.argumentsIfAny();
    return new WrittenSide.Call(tokens.spanFrom(name.start()), name, arguments);
  }

  private Span name(String expected) {
    int start = tokens.start();
    if (tokens.kind() != Tokens.Kind.NAME || KEYWORDS.contains(tokens.token())) {
      boolean isData = tokens.kind() == Tokens.Kind.NUMBER || tokens.at("#") || tokens.at("[");
      throw tokens.unexpected(expected, isData ? "Data stands in val(...), as in val(n < 3)." : "");
    }
    tokens.next();
    return tokens.spanFrom(start);
  }

  @Override
  protected WrittenSide unit(int operandLevel) {
    int start = tokens.start();
    if (tokens.accept("!")) {
      return new WrittenSide.Negation(prefixOperand());
    }
    if (tokens.at("forall") || tokens.at("exists")) {
      boolean isUniversal = tokens.next().equals("forall");
      List<Declared> variables = sorts.variables();
      WrittenSide body = body(start, operandLevel);
      return new WrittenSide.Binder(tokens.spanFrom(start), isUniversal, variables, body);
    }
    WrittenSide unit = closedUnit(start);
    if (ExprParser.level(tokens.token()) > ExprParser.level("&&")) {
      throw tokens.error(
          "'" + tokens.token() + "' cannot stand between formulas",
          "Data stands in val(...), as in val(n < 3).");
    }
    return unit;
  }

  private WrittenSide closedUnit(int start) {
    if (tokens.accept("(")) {
      tokens.enter();
      WrittenSide inner = connectives();
      tokens.leave();
      tokens.close(")", start);
      return inner;
    }
    if (tokens.at("true") || tokens.at("false")) {
      String constant = tokens.next();
      return new WrittenSide.Data(new Expr.Name(tokens.spanFrom(start), constant));
    }
    return tokens.accept("val")
        ? new WrittenSide.Data(condition())
        : call("a variable, 'val', a constant or '('");
  }

  @Override
  protected WrittenSide chain(Span span, Connective connective, List<WrittenSide> operands) {
    return new WrittenSide.Chain(connective, operands);
  }
}
