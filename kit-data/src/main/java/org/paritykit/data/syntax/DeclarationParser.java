package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the sections that declare data and actions. A language adds its own between them. */
public final class DeclarationParser {
  private static final Set<String> SECTIONS =
      Set.of("sort", "cons", "map", "glob", "var", "eqn", "act");

  private final Tokens tokens;
  private final ExprParser data;
  private final SortParser sorts;
  private final Declarations declarations = new Declarations();
  private final Set<String> otherSections;

  /** Stops at the words that open the other sections of a language. */
  public DeclarationParser(Tokens tokens, Set<String> otherSections) {
    this.tokens = tokens;
    this.data = new ExprParser(tokens, new Reach(false));
    this.sorts = new SortParser(tokens);
    this.otherSections = otherSections;
  }

  public Declarations declarations() {
    return declarations;
  }

  public boolean atSection() {
    return SECTIONS.contains(tokens.token());
  }

  /** Reads sections for as long as they come. */
  public void sections() {
    while (atSection()) {
      String keyword = tokens.next();
      List<Declared> variables = keyword.equals("var") ? variables() : List.of();
      do {
        entry(keyword, variables);
        tokens.expect(";");
      } while (atEntry());
    }
  }

  /** Returns whether the current section goes on. */
  public boolean atEntry() {
    return tokens.kind() != Tokens.Kind.END
        && !atSection()
        && !otherSections.contains(tokens.token());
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
      case "map" -> declarations.functions().addAll(sorts.variables());
      case "glob" -> declarations.globals().addAll(sorts.variables());
      case "var", "eqn" -> equation(variables);
      default -> actions();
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

  /** Passes over one of the other sections. */
  public void skipSection() {
    do {
      tokens.next();
    } while (atEntry());
  }
}
