package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.evaluate.Shortcuts;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Typer;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueText;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/** A program that tests talk to in text. */
final class Data {
  static final String DECLARATIONS =
      """
      sort Colour = struct red | green | blue;
           Shape = struct dot?is_dot | box(side: Pos, colour: Colour) | ring(colour: Colour);
           Peano;
      cons zero: Peano; next: Peano -> Peano;
      map  sum_of: List(Int) -> Int; insert: Int # List(Int) -> List(Int); rank: Colour -> Int;
           down, loop, partial, twice: Nat -> Nat; even, small, positive: Nat -> Bool;
           add: Nat -> Nat -> Nat; depth: Peano -> Nat; at_one: (Nat -> Nat) -> Nat;
      var  n, m: Nat; i, j: Int; p: Pos; l: List(Int); z: Peano; f: Nat -> Nat;
      eqn  sum_of([]) = 0; sum_of(i |> l) = i + sum_of(l);
           insert(i, []) = [i];
           i <= j -> insert(i, j |> l) = i |> j |> l;
           i > j -> insert(i, j |> l) = j |> insert(i, l);
           rank(red) = 0; rank(green) = 1; rank(blue) = 2;
           down(n) = if(n == 0, 0, 1 + down(Int2Nat(n - 1))); loop(n) = loop(n + 1);
           partial(0) = 1; twice(n) = 2 * n; even(n) = n mod 2 == 0;
           n < 3 -> small(n) = true; n >= 3 -> small(n) = false;
           positive(p) = true; positive(0) = false;
           add(n)(m) = n + m; depth(zero) = 0; depth(next(z)) = depth(z) + 1; at_one(f) = f(1);
      """;

  private static final Span NOWHERE = new Span(WholeText.of("test", ""), 0, 0);

  final Program program;
  private final Settings settings;
  private final Fuel fuel;
  private final Map<String, Value> known = new HashMap<>();

  Data() {
    this(DECLARATIONS);
  }

  Data(String declarations) {
    this(declarations, Settings.defaults());
  }

  Data(String declarations, Settings settings) {
    this.settings = settings;
    Declarations parsed = DeclarationParser.read(tokens(declarations));
    this.fuel = new Fuel(NOWHERE, settings);
    this.program = run(() -> new Program(parsed, true, fuel));
  }

  /** Returns a program whose evaluator takes its shortcuts {@code always} or {@code never}. */
  static Data with(String shortcuts, String declarations) {
    String before = System.getProperty(Shortcuts.PROPERTY, "");
    System.setProperty(Shortcuts.PROPERTY, shortcuts);
    try {
      return new Data(declarations);
    } finally {
      System.setProperty(Shortcuts.PROPERTY, before);
    }
  }

  private Tokens tokens(String text) {
    return new Tokens(WholeText.of("test", text), settings, true);
  }

  <T> T run(Supplier<T> work) {
    return fuel.run(NOWHERE, work);
  }

  /** Declares variables such as {@code n, m: Nat}. */
  List<Variable> variables(String text) {
    return new Typer(program.signature(), null).declare(new SortParser(tokens(text)).variables());
  }

  Sort sort(String text) {
    return variables("any: " + text).get(0).sort;
  }

  Term term(String text, String sort, List<Variable> scope) {
    Tokens tokens = tokens(text);
    Expr expression = new ExprParser(tokens, new Reach(false)).expression();
    assertThat(tokens.kind()).as("the end of %s", text).isEqualTo(Tokens.Kind.END);
    return new Typer(program.signature(), null).with(scope).check(expression, sort(sort));
  }

  CompiledTerm compile(String text, String sort, List<Variable> scope) {
    Term term = term(text, sort, scope);
    return fuel.runDeep(NOWHERE, () -> program.compile(term, sort(sort)));
  }

  /** Compiles something, with the functions that it needs. */
  <T> T linked(Supplier<T> compile) {
    return fuel.runDeep(
        NOWHERE,
        () -> {
          T compiled = compile.get();
          program.link();
          return compiled;
        });
  }

  Value value(String text, String sort) {
    CompiledTerm compiled = compile(text, sort, List.of());
    return run(() -> compiled.evaluate(program.evaluator()));
  }

  /** Does the same, but compiles each text only once. */
  Value known(String text, String sort) {
    return known.computeIfAbsent(text + ": " + sort, key -> value(text, sort));
  }

  /** Returns an evaluator for another thread. */
  Evaluator newEvaluator() {
    return new Evaluator(program, new Fuel(NOWHERE, settings));
  }

  String text(Value value) {
    return ValueText.of(value, 1 << 20, run(program::namedFunctions));
  }
}
