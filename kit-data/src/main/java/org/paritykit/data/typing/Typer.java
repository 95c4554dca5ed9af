package org.paritykit.data.typing;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;

/**
 * Resolves the names in data expressions and checks their sorts, within a scope of variables. An
 * expression in error has no sort, so nothing around it is blamed, but all its siblings are
 * checked.
 */
public final class Typer {
  private static final int MOST_DIGITS = 20_000;

  private final Signature signature;
  private final Map<String, Variable> scope = new HashMap<>();

  /** The variables in scope that a {@code whr} defines. */
  private final Set<Variable> defined = new HashSet<>();

  private final @Nullable Map<Mapping, Span> guessed;

  /**
   * Makes a typer without variables.
   *
   * @param guessed if not null, undeclared names are taken for constructors and noted here
   */
  public Typer(Signature signature, @Nullable Map<Mapping, Span> guessed) {
    this.signature = signature;
    this.guessed = guessed;
  }

  /** Returns a typer that also knows some variables. */
  public Typer with(List<Variable> variables) {
    Typer inner = new Typer(signature, guessed);
    inner.scope.putAll(scope);
    inner.defined.addAll(defined);
    for (Variable variable : variables) {
      inner.scope.put(variable.name, variable);
    }
    return inner;
  }

  public List<Variable> declare(List<Declared> variables) {
    Errors errors = new Errors();
    List<Variable> declared = declare(variables, errors);
    errors.throwIfAny();
    return declared;
  }

  /** Goes on after an error, so that the scope of the variables can be checked too. */
  public List<Variable> declare(List<Declared> variables, Errors errors) {
    List<Variable> declared = new ArrayList<>();
    for (Declared variable : variables) {
      declared.add(signature.variable(variable, errors));
    }
    return declared;
  }

  /** Returns the reading of an expression that has the expected sort. */
  public Term check(Expr expression, Sort expected) {
    List<Term> readings = readings(expression, expected);
    Term term = best(readings, expected);
    if (term != null) {
      return term;
    }
    Sort found = readings.get(0).sort();
    if (readings.get(0) instanceof Term.Named named && found.equals(Sort.TERM)) {
      throw unknown(expression.span(), named.mapping().name);
    }
    String advice = adviceWithout(found);
    if (found.isNumeric() && expected.isNumeric()) {
      advice = "Convert it with " + found + "2" + expected + "(...).";
    } else if (found.isNumeric() && expected.equals(Sort.BOOL)) {
      advice = "Compare it with something; quantitative formulas are not supported.";
    }
    Span span = expression.span();
    throw span.error(span.quoted() + " has sort " + found + ", not " + expected, advice);
  }

  /** Checks each expression against the sort in its place, and throws the errors of all. */
  public List<Term> check(List<Expr> expressions, List<Sort> expected) {
    Errors errors = new Errors();
    List<Term> terms = new ArrayList<>(expressions.size());
    for (int index = 0; index < expressions.size(); index++) {
      try {
        terms.add(check(expressions.get(index), expected.get(index)));
      } catch (InputException e) {
        errors.add(e);
      }
    }
    errors.throwIfAny();
    return terms;
  }

  /** Returns an error together with those in some expressions whose sorts it leaves open. */
  public InputException withErrorsIn(List<Expr> expressions, InputException error) {
    Errors errors = new Errors();
    errors.add(error);
    for (Expr expression : expressions) {
      try {
        if (!isStandardFunction(expression)) {
          readings(expression);
        }
      } catch (InputException e) {
        errors.add(e);
      }
    }
    return errors.all();
  }

  private @Nullable Term best(List<Term> readings, Sort expected) {
    Term best = Overloads.best(readings, expected);
    return best == null ? null : new Retyping(signature).withOperandsFor(best, expected);
  }

  /** Returns the readings of some arguments that have the expected sorts, or null. */
  public @Nullable List<Term> fit(List<Expr> arguments, List<Sort> expected) {
    if (arguments.size() != expected.size()) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (Sort sort : expected) {
      Term term = best(readings(arguments.get(terms.size()), sort), sort);
      if (term == null) {
        return null;
      }
      terms.add(term);
    }
    return terms;
  }

  public List<List<Term>> readings(List<Expr> expressions) {
    List<List<Term>> all = new ArrayList<>();
    try {
      for (Expr expression : expressions) {
        all.add(readings(expression));
      }
    } catch (InputException e) {
      throw withErrorsIn(expressions.subList(all.size() + 1, expressions.size()), e);
    }
    return all;
  }

  List<Term> readings(Expr expression) {
    return readings(expression, Sort.TERM);
  }

  /** Returns at least one reading. The expected sort reaches into brackets and binders. */
  private List<Term> readings(Expr expression, Sort expected) {
    List<Term> readings = plainReadings(expression, expected);
    if (!signature.hasOverloadsByWidening()) {
      return readings;
    }
    Retyping retyping = new Retyping(signature);
    return readings.stream().map(term -> retyping.withOperandsFor(term, expected)).toList();
  }

  private List<Term> plainReadings(Expr expression, Sort expected) {
    if (expression instanceof Expr.Name name) {
      return name(name, expected);
    }
    if (expression instanceof Expr.Numeral numeral) {
      return List.of(numeral(numeral));
    }
    if (expression instanceof Expr.Application application) {
      return application(application, expected);
    }
    if (expression instanceof Expr.Operation operation) {
      return operation(operation, expected);
    }
    return expression instanceof Expr.Binding binding
        ? binding(binding, expected)
        : where((Expr.Where) expression, expected);
  }

  private static Term numeral(Expr.Numeral numeral) {
    if (numeral.digits().length() > MOST_DIGITS) {
      throw numeral.span().error("this number has more than " + MOST_DIGITS + " digits", "");
    }
    String digits = numeral.digits();
    Rational value =
        digits.length() < 19
            ? Rational.of(Long.parseLong(digits))
            : Rational.of(new BigInteger(digits));
    return new Term.Numeral(value, value.signum() == 0 ? Sort.NAT : Sort.POS);
  }

  private List<Term> name(Expr.Name name, Sort expected) {
    if (name.name().equals("true") || name.name().equals("false")) {
      Operator constant = name.name().equals("true") ? Operator.TRUE : Operator.FALSE;
      return List.of(new Term.Standard(constant, List.of(), Sort.BOOL, Sort.BOOL));
    }
    if (isStandardFunction(name) && (guessed == null || expected.arity() > 0)) {
      List<Sort> domain =
          expected.arity() > 0 ? expected.domain() : StandardSorts.onlyDomain(name.name());
      if (!domain.isEmpty()) {
        return standardFunction(name, domain);
      }
    }
    Variable variable = scope.get(name.name());
    if (variable == null) {
      return declared(name, 0);
    }
    signature.requireSound(variable);
    return List.of(new Term.Use(variable));
  }

  private boolean isStandardFunction(Expr expression) {
    return expression instanceof Expr.Name name
        && StandardNames.FUNCTIONS.contains(name.name())
        && !knows(name.name());
  }

  /** Reads a standard function that is a value, such as {@code succ}, as a lambda. */
  private List<Term> standardFunction(Expr.Name name, List<Sort> domain) {
    List<Variable> parameters = new ArrayList<>();
    List<List<Term>> arguments = new ArrayList<>();
    for (Sort sort : domain) {
      Variable parameter = new Variable("x" + parameters.size() + "'", sort, name.span());
      parameters.add(parameter);
      arguments.add(List.of(new Term.Use(parameter)));
    }
    Term body =
        StandardSorts.apply(name.name(), arguments.stream().map(one -> one.get(0)).toList());
    if (body == null) {
      throw misapplied(name.span(), name.span().quoted(), List.of(), arguments);
    }
    return List.of(new Term.Lambda(parameters, body));
  }

  /**
   * Returns the readings of a call's arguments. A standard function takes its sort from the callee.
   */
  private List<List<Term>> arguments(Expr.Application application) {
    List<List<Term>> arguments = new ArrayList<>();
    for (Expr argument : application.arguments()) {
      Sort expected = Sort.TERM;
      for (Term function :
          isStandardFunction(argument) && !isStandardFunction(application.function())
              ? readings(application.function())
              : List.<Term>of()) {
        List<Sort> domain = function.sort().domain();
        if (domain.size() == application.arguments().size() && expected.arity() == 0) {
          expected = domain.get(arguments.size());
        }
      }
      try {
        arguments.add(readings(argument, expected));
      } catch (InputException e) {
        List<Expr> all = application.arguments();
        throw withErrorsIn(all.subList(arguments.size() + 1, all.size()), e);
      }
    }
    return arguments;
  }

  private List<Term> declared(Expr.Name name, int arity) {
    signature.requireSound(name.name());
    List<Term> readings = new ArrayList<>();
    for (Mapping mapping : signature.mappings(name.name())) {
      // Where any sort will do, a constant is meant sooner than a function.
      readings.add(mapping.sort.domain().isEmpty() ? 0 : readings.size(), new Term.Named(mapping));
    }
    if (readings.isEmpty() && !(arity > 0 && StandardNames.FUNCTIONS.contains(name.name()))) {
      if (guessed == null) {
        throw unknown(name.span(), name.name());
      }
      Mapping constructor = signature.undeclaredConstructor(name.name(), arity);
      guessed.putIfAbsent(constructor, name.span());
      readings.add(new Term.Named(constructor));
    }
    return readings;
  }

  /** Returns whether a name stands for a variable here, or for a declared constant or function. */
  public boolean knows(String name) {
    return scope.containsKey(name) || !signature.mappings(name).isEmpty();
  }

  /** Returns the innermost variable of a name, or null. */
  public @Nullable Variable variable(String name) {
    return scope.get(name);
  }

  public InputException unknown(Span span, String name) {
    return span.error("unknown name '" + name + "'", signature.adviceOnName(name));
  }

  private List<Term> application(Expr.Application application, Sort expected) {
    Errors errors = new Errors();
    List<List<Term>> arguments = List.of();
    try {
      arguments = arguments(application);
    } catch (InputException e) {
      errors.add(e);
    }
    Expr function = application.function();
    String global = "";
    if (function instanceof Expr.Name name) {
      Variable variable = scope.get(name.name());
      boolean isHidden =
          variable != null
              && (variable.sort.kind() == Sort.Kind.FUNCTION
                  || (signature.mappings(name.name()).isEmpty()
                      && !StandardNames.FUNCTIONS.contains(name.name())));
      global = isHidden ? "" : name.name();
    }
    int arity = application.arguments().size();
    Sort ofFunction = Sort.function(Collections.nCopies(arity, Sort.TERM), expected);
    List<Term> functions = List.of();
    try {
      functions =
          global.isEmpty()
              ? readings(function, function instanceof Expr.Binding ? ofFunction : Sort.TERM)
              : declared((Expr.Name) function, arity);
    } catch (InputException e) {
      errors.add(e);
    }
    errors.throwIfAny();
    List<Term> readings = Overloads.applications(functions, arguments);
    if (StandardNames.FUNCTIONS.contains(global)) {
      Overloads.addStandard(global, arguments, readings);
    }
    if (readings.isEmpty()) {
      throw misapplied(application.span(), function.span().quoted(), functions, arguments);
    }
    return readings;
  }

  private InputException misapplied(
      Span span, String name, List<Term> functions, List<List<Term>> arguments) {
    List<String> sorts = new ArrayList<>();
    for (Term function : functions) {
      sorts.add(function.sort().toString());
    }
    String advice = sorts.isEmpty() ? "" : "Its sort is " + String.join(", or ", sorts) + ".";
    for (List<Term> argument : arguments) {
      if (argument.get(0) instanceof Term.Named named && named.sort().equals(Sort.TERM)) {
        return unknown(span, named.mapping().name);
      }
      advice = advice.isEmpty() ? adviceWithout(argument.get(0).sort()) : advice;
    }
    return span.error(name + " cannot be applied to " + Overloads.describe(arguments), advice);
  }

  private static String adviceWithout(Sort sort) {
    return sort.kind() == Sort.Kind.FOUND
        ? "Values of an undeclared sort can only be tested for equality; give --spec."
        : "";
  }

  private List<Term> operation(Expr.Operation operation, Sort expected) {
    String symbol = operation.symbol();
    List<Expr> operands = operation.operands();
    return switch (symbol) {
      case "&&" -> connective(Operator.AND, operands);
      case "||" -> connective(Operator.OR, operands);
      case Expr.Operation.LIST -> enumeration(operation, Operator.LIST, Sort.Kind.LIST, expected);
      case Expr.Operation.SET -> enumeration(operation, Operator.SET, Sort.Kind.FSET, expected);
      case Expr.Operation.BAG -> enumeration(operation, Operator.BAG, Sort.Kind.FBAG, expected);
      default -> {
        List<List<Term>> arguments = readings(operands);
        List<Term> readings = new ArrayList<>();
        Overloads.addStandard(symbol, arguments, readings);
        if (readings.isEmpty()) {
          throw misapplied(operation.span(), "'" + symbol + "'", List.of(), arguments);
        }
        yield readings;
      }
    };
  }

  private List<Term> connective(Operator operator, List<Expr> operands) {
    List<Term> terms = check(operands, Collections.nCopies(operands.size(), Sort.BOOL));
    return List.of(new Term.Standard(operator, terms, Sort.BOOL, Sort.BOOL));
  }

  private List<Term> enumeration(
      Expr.Operation operation, Operator operator, Sort.Kind kind, Sort expected) {
    List<List<Term>> elements = new ArrayList<>();
    List<Term> counts = new ArrayList<>();
    List<Expr> operands = operation.operands();
    try {
      for (Expr operand : operands) {
        if (operator == Operator.BAG && counts.size() < elements.size()) {
          counts.add(check(operand, Sort.NAT));
        } else {
          elements.add(narrowed(operand, expected.element()));
        }
      }
    } catch (InputException e) {
      throw withErrorsIn(operands.subList(elements.size() + counts.size() + 1, operands.size()), e);
    }
    List<Term> readings = new ArrayList<>();
    List<Sort> common = new ArrayList<>(Overloads.commonSorts(elements));
    Sort first =
        expected.element().equals(Sort.TERM)
            ? Overloads.ownSort(elements, operator == Operator.LIST)
            : expected.element();
    if (first != null) {
      common.remove(first);
      common.add(0, first);
    }
    for (Sort element : common) {
      List<Term> terms = new ArrayList<>();
      for (List<Term> one : elements) {
        Term term = best(one, element);
        if (term != null) {
          terms.add(term);
        }
      }
      if (terms.size() == elements.size()) {
        terms.addAll(counts);
        Sort sort = Sort.container(kind, element);
        readings.add(new Term.Standard(operator, terms, sort, sort));
      }
    }
    if (readings.isEmpty()) {
      throw operation.span().error("these elements are not all of one sort", "");
    }
    return readings;
  }

  /** Returns the reading for an expected sort if there is one, and else all readings. */
  private List<Term> narrowed(Expr expression, Sort expected) {
    List<Term> readings = readings(expression, expected);
    Term best = expected.equals(Sort.TERM) ? null : best(readings, expected);
    return best == null ? readings : List.of(best);
  }

  private List<Term> binding(Expr.Binding binding, Sort expected) {
    Errors errors = new Errors();
    List<Variable> variables = declare(binding.variables(), errors);
    Typer inner = binding(variables);
    if (!errors.isEmpty()) {
      throw inner.withErrorsIn(List.of(binding.body()), errors.all());
    }
    if (binding.kind() == Expr.BindingKind.COMPREHENSION) {
      List<Term> bodies = inner.readings(binding.body());
      Term count = Overloads.fitting(bodies, Sort.NAT);
      Term body = count != null ? count : Overloads.fitting(bodies, Sort.BOOL);
      body = body != null ? body : inner.check(binding.body(), Sort.BOOL);
      Sort sort =
          Sort.container(count != null ? Sort.Kind.BAG : Sort.Kind.SET, variables.get(0).sort);
      List<Term> function = List.of(new Term.Lambda(variables, body));
      Operator operator = count != null ? Operator.BAG_OF : Operator.SET_OF;
      return List.of(new Term.Standard(operator, function, sort, sort));
    }
    if (binding.kind() == Expr.BindingKind.LAMBDA) {
      Declared.requireDistinct(binding.variables());
      Sort result = expected.arity() > 0 ? expected.result() : Sort.TERM;
      return inner.functions(variables, binding.body(), result);
    }
    boolean isUniversal = binding.kind() == Expr.BindingKind.FORALL;
    Term body = inner.check(binding.body(), Sort.BOOL);
    return List.of(new Term.Quantified(isUniversal, variables, body));
  }

  /**
   * Refuses to hide a variable of a {@code whr}, since mCRL2 then goes on reading the hidden one.
   */
  private Typer binding(List<Variable> variables) {
    for (Variable variable : variables) {
      Variable hidden = scope.get(variable.name);
      if (hidden != null && defined.contains(hidden) && hidden.sort.equals(variable.sort)) {
        throw requireNonNull(variable.span)
            .error(
                "'" + variable.name + "' is bound again inside the 'whr' that defines it",
                "mCRL2 would give it the outer value here; rename one of the two.");
      }
    }
    return with(variables);
  }

  private List<Term> functions(List<Variable> parameters, Expr body, Sort expected) {
    List<Term> functions = new ArrayList<>();
    for (Term reading : narrowed(body, expected)) {
      functions.add(new Term.Lambda(parameters, reading));
    }
    return functions;
  }

  private List<Term> where(Expr.Where where, Sort expected) {
    List<List<Term>> values = readings(where.values());
    List<Variable> variables = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (String name : where.names()) {
      if (!names.add(name)) {
        throw where.span().error("'" + name + "' is given two values", "Rename one.");
      }
      variables.add(new Variable(name, values.get(variables.size()).get(0).sort(), where.span()));
    }
    Typer inner = binding(variables);
    inner.defined.addAll(variables);
    List<Term> functions = inner.functions(variables, where.body(), expected);
    return Overloads.applications(functions, values);
  }
}
