package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.ConnectiveParser;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/** Reads a system with parameters, or one piece of it. It needs a deep stack. */
public final class SystemParser extends ConnectiveParser<WrittenSide> {
  private static final Set<String> KEYWORDS =
      Set.of("pbes", "mu", "nu", "init", "val", "true", "false", "forall", "exists");

  public SystemParser(WholeText text, Settings settings) {
    super(new Tokens(text, settings), new Reach(false));
  }

  public WrittenSystem system() {
    Declarations declarations = declarations();
    if (!tokens.accept("pbes") && !tokens.accept("bes")) {
      throw tokens.unexpected("'pbes'", "Equations start with the word 'pbes'.");
    }
    List<WrittenSystem.Entry> equations = new ArrayList<>();
    do {
      equations.add(equation());
    } while (tokens.at("mu") || tokens.at("nu"));
    if (!tokens.accept("init")) {
      throw tokens.unexpected(
          "'mu', 'nu' or 'init'", "A system ends with its query, as in 'init X(0);'.");
    }
    WrittenSide.Call initial = call();
    tokens.expect(";");
    return whole(new WrittenSystem(declarations, equations, initial));
  }

  /** Returns what has just been read, if nothing follows it. */
  public <T> T whole(T piece) {
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected("the end of the input", "");
    }
    return piece;
  }

  public Declarations declarations() {
    DeclarationParser sections = new DeclarationParser(tokens, Set.of("pbes", "mu", "nu", "init"));
    sections.sections();
    return sections.declarations();
  }

  private WrittenSystem.Entry equation() {
    if (!tokens.at("mu") && !tokens.at("nu")) {
      throw tokens.unexpected("'mu' or 'nu'", "");
    }
    boolean isLeast = tokens.next().equals("mu");
    WrittenSystem.Left left = left();
    tokens.expect("=");
    WrittenSide side = connectives();
    if (!tokens.accept(";")) {
      throw tokens.unexpected("'&&', '||', '=>' or ';'", "");
    }
    return new WrittenSystem.Entry(isLeast, left, side);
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
