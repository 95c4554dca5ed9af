package org.paritykit.mucalc.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paritykit.mucalc.syntax.Declarations;
import org.paritykit.mucalc.syntax.Declared;
import org.paritykit.mucalc.syntax.Expr;
import org.paritykit.mucalc.syntax.SortExpr;
import org.paritykit.mucalc.syntax.Span;

/** Reads the sections of a specification, and skips its processes. */
final class DeclarationParser {
  private static final Set<String> SECTIONS =
      Set.of("sort", "cons", "map", "glob", "var", "eqn", "act", "proc", "init");

  private final Tokens tokens;
  private final ExprParser data;
  private final SortParser sorts;
  private final Declarations declarations = new Declarations();
  private final boolean isFormula;

  /** The word {@code form} opens a section in a formula's file, and is a name elsewhere. */
  DeclarationParser(Tokens tokens, boolean isFormula) {
    this.tokens = tokens;
    this.data = new ExprParser(tokens, new Reach(false));
    this.sorts = new SortParser(tokens);
    this.isFormula = isFormula;
  }

  Declarations declarations() {
    return declarations;
  }

  boolean atSection() {
    return SECTIONS.contains(tokens.token());
  }

  /** Reads sections for as long as they come. */
  void sections() {
    while (atSection()) {
      String keyword = tokens.next();
      List<Declared> variables = keyword.equals("var") ? variables() : List.of();
      do {
        entry(keyword, variables);
        tokens.expect(";");
      } while (atEntry());
    }
  }

  private boolean atEntry() {
    return tokens.kind() != Tokens.Kind.END && !atSection() && !(isFormula && tokens.at("form"));
  }

  private List<Declared> variables() {
    List<Declared> variables = new ArrayList<>();
    do {
      variables.addAll(sorts.variables());
      tokens.expect(";");
    } while (atEntry());
    tokens.expect("eqn");
    return variables;
  }

  private void entry(String keyword, List<Declared> variables) {
    switch (keyword) {
      case "sort" -> sort();
      case "cons" -> declarations.constructors().addAll(sorts.variables());
      case "map", "glob" -> declarations.functions().addAll(sorts.variables());
      case "var", "eqn" -> equation(variables);
      case "act" -> actions();
      default -> skipProcess();
    }
  }

  private void sort() {
    List<Span> names = sorts.names();
    SortExpr definition = names.size() == 1 && tokens.accept("=") ? sorts.sort() : null;
    for (Span name : names) {
      declarations.sorts().add(new Declarations.SortDeclaration(name, name.text(), definition));
    }
  }

  private void equation(List<Declared> variables) {
    int start = tokens.start();
    Expr condition = null;
    Expr left = data.expression();
    if (tokens.accept("->")) {
      condition = left;
      left = data.expression();
    }
    tokens.expect("=");
    Expr right = data.expression();
    declarations
        .equations()
        .add(new Declarations.Equation(tokens.spanFrom(start), variables, condition, left, right));
  }

  private void actions() {
    List<Span> names = sorts.names();
    List<SortExpr> arguments = tokens.accept(":") ? sorts.product() : List.of();
    for (Span name : names) {
      declarations.actions().add(new Declarations.ActionDeclaration(name, name.text(), arguments));
    }
  }

  private void skipProcess() {
    while (!tokens.at(";") && atEntry()) {
      tokens.next();
    }
  }
}
