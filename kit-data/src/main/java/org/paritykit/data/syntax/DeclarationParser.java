package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;

/** Reads the sections that declare data and actions. A language adds its own between them. */
public final class DeclarationParser {
  private static final Set<String> SECTIONS =
      Set.of("sort", "cons", "map", "glob", "var", "eqn", "act");

  private final Tokens tokens;
  private final ExprParser data;
  private final SortParser sorts;
  private final Declarations declarations = new Declarations();
  private final Errors errors;
  private final Recovery recovery;

  /**
   * Stops at the words that open the other sections of a language.
   *
   * @param errors takes the syntax errors, which the caller must throw in the end
   */
  public DeclarationParser(Tokens tokens, Set<String> otherSections, Errors errors) {
    this.tokens = tokens;
    this.data = new ExprParser(tokens, new Reach(false));
    this.sorts = new SortParser(tokens);
    this.errors = errors;
    Set<String> keywords = new HashSet<>(SECTIONS);
    keywords.addAll(otherSections);
    this.recovery = new Recovery(tokens, keywords, errors, declarations.failed());
  }

  /** Reads the sections of data and actions that come next, and throws their errors. */
  public static Declarations read(Tokens tokens) {
    DeclarationParser parser = new DeclarationParser(tokens, Set.of(), new Errors());
    parser.sections();
    parser.errors.throwIfAny();
    return parser.declarations;
  }

  public Declarations declarations() {
    return declarations;
  }

  /** Returns what the language's own sections go on with after an error. */
  public Recovery recovery() {
    return recovery;
  }

  public boolean atSection() {
    return SECTIONS.contains(recovery.keyword());
  }

  /** Reads sections for as long as they come. */
  public void sections() {
    while (atSection()) {
      String keyword = recovery.keyword();
      tokens.next();
      List<Declared> variables = new ArrayList<>();
      entries(keyword, variables);
      if (keyword.equals("var") && recovery.accept("eqn")) {
        entries("eqn", variables);
      } else if (keyword.equals("var")) {
        recovery.missing(tokens.unexpected("'eqn'", ""));
      }
    }
  }

  /** Returns whether the current section goes on. */
  public boolean atEntry() {
    return tokens.kind() != Tokens.Kind.END && recovery.keyword().isEmpty();
  }

  private void entries(String keyword, List<Declared> variables) {
    Recovery.Entry kind =
        switch (keyword) {
          case "eqn" -> Recovery.Entry.EQUATION;
          case "sort" -> Recovery.Entry.SORT;
          default -> Recovery.Entry.DECLARATION;
        };
    do {
      int start = tokens.start();
      try {
        entry(keyword, variables);
      } catch (InputException e) {
        recovery.skip(kind, start, e);
      }
    } while (atEntry());
  }

  /** Comes before an entry is kept, since one that goes on may mean something else. */
  private void end(Recovery.Entry kind) {
    if (!tokens.accept(";")) {
      recovery.lacksSemicolon(kind, tokens.unexpected("';'", ""));
    } else if (kind != Recovery.Entry.EQUATION && tokens.kind() == Tokens.Kind.SYMBOL) {
      throw tokens.unexpected("a name", "");
    }
  }

  private List<Declared> names() {
    List<Declared> names = sorts.variables();
    end(Recovery.Entry.DECLARATION);
    return names;
  }

  private void entry(String keyword, List<Declared> variables) {
    switch (keyword) {
      case "sort" -> sort();
      case "cons" -> declarations.constructors().addAll(names());
      case "map" -> declarations.functions().addAll(names());
      case "glob" -> declarations.globals().addAll(names());
      case "var" -> variables.addAll(names());
      case "eqn" -> equation(variables);
      default -> actions();
    }
  }

  private void sort() {
    List<Span> names = sorts.names();
    SortExpr definition = names.size() == 1 && tokens.accept("=") ? sorts.sort() : null;
    end(Recovery.Entry.SORT);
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
    Span span = tokens.spanFrom(start);
    end(Recovery.Entry.EQUATION);
    declarations
        .equations()
        .add(new Declarations.Equation(span, variables, condition, left, right));
  }

  private void actions() {
    List<Span> names = sorts.names();
    List<SortExpr> arguments = tokens.accept(":") ? sorts.product() : List.of();
    end(Recovery.Entry.DECLARATION);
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
