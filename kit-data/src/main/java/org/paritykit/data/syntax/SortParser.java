package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads sorts, and variables with their sorts. */
public final class SortParser {
  private final Tokens tokens;

  public SortParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads {@code a, b: A, c: C}. */
  public List<Declared> variables() {
    List<Declared> variables = new ArrayList<>();
    do {
      List<Span> names = names();
      if (!tokens.accept(":")) {
        throw tokens.unexpected("':'", "Give the sort after the name, as in 'n: Nat'.");
      }
      SortExpr sort = sort();
      for (Span name : names) {
        variables.add(new Declared(name, name.text(), sort));
      }
    } while (tokens.accept(","));
    return variables;
  }

  public Declared variable() {
    Span name = name();
    tokens.expect(":");
    return new Declared(name, name.text(), sort());
  }

  public List<Span> names() {
    List<Span> names = new ArrayList<>();
    do {
      names.add(name());
    } while (tokens.accept(","));
    return names;
  }

  private Span name() {
    int start = tokens.start();
    tokens.name("a name");
    return tokens.spanFrom(start);
  }

  public SortExpr sort() {
    List<SortExpr> product = product();
    if (product.size() > 1) {
      throw tokens.unexpected("'->'", "A product of sorts can only be a function's domain.");
    }
    return product.get(0);
  }

  /** Reads {@code A # B}, or a single sort, which may be that of a function. */
  public List<SortExpr> product() {
    int start = tokens.start();
    tokens.enter();
    List<SortExpr> factors = new ArrayList<>();
    do {
      int opened = tokens.start();
      if (tokens.accept("(")) {
        factors.addAll(product());
        tokens.close(")", opened);
      } else {
        factors.add(tokens.at("struct") ? struct() : named());
      }
    } while (tokens.accept("#"));
    if (tokens.accept("->")) {
      SortExpr result = sort();
      factors = List.of(new SortExpr.Arrow(tokens.spanFrom(start), factors, result));
    }
    tokens.leave();
    return factors;
  }

  private SortExpr named() {
    int start = tokens.start();
    String name = tokens.name("a sort");
    return switch (name) {
      case "List", "Set", "FSet", "Bag", "FBag" -> {
        int opened = tokens.start();
        tokens.expect("(");
        SortExpr element = sort();
        tokens.close(")", opened);
        yield new SortExpr.Container(tokens.spanFrom(start), name, element);
      }
      default -> new SortExpr.Named(tokens.spanFrom(start), name);
    };
  }

  private SortExpr struct() {
    int start = tokens.start();
    tokens.next();
    List<SortExpr.Alternative> alternatives = new ArrayList<>();
    do {
      Span name = name();
      List<Declared> fields = new ArrayList<>();
      int opened = tokens.start();
      if (tokens.accept("(")) {
        do {
          fields.add(field());
        } while (tokens.accept(","));
        tokens.close(")", opened);
      }
      String recogniser = tokens.accept("?") ? tokens.name("the name of a recogniser") : "";
      alternatives.add(new SortExpr.Alternative(name, name.text(), fields, recogniser));
    } while (tokens.accept("|"));
    return new SortExpr.Struct(tokens.spanFrom(start), alternatives);
  }

  private Declared field() {
    if (tokens.peek().equals(":")) {
      return variable();
    }
    SortExpr sort = sort();
    return new Declared(sort.span(), "", sort);
  }
}
