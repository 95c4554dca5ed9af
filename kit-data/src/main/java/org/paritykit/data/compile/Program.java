package org.paritykit.data.compile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.bytecode.Loader;
import org.paritykit.data.evaluate.Definitions;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.typing.Rules;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/**
 * The data of a specification, ready to be evaluated.
 *
 * <p>One thread compiles terms, on a deep stack, and only the functions that they need are compiled
 * with them. After that any number of threads may run the code, each with its own {@link
 * Evaluator}.
 */
public final class Program extends Definitions {
  static final String USE_OWN_FUNCTION =
      "mCRL2 may take either value. Declare a function of your own, and use that.";

  /** What finding the equations of a function that is a value counts as, for its memo. */
  private static final int STEPS_PER_LOOK_UP = 4;

  private final Signature signature;
  private final Rules rules;

  /** For the thread that compiles. */
  private final Evaluator evaluator;

  /** For each function, by the number of arguments. */
  private final Map<Mapping, @Nullable Routine[]> routines = new HashMap<>();

  private final Map<String, Optional<Routine>> standardRoutines = new HashMap<>();
  private final Map<Sort, Map<Operator, Routine>> comparisons = new HashMap<>();
  private final Map<String, Lambda> lambdas = new HashMap<>();
  private final Map<Mapping, Value> fixed = new HashMap<>();
  private final Set<Mapping> rewritten = new HashSet<>();
  private final Set<Sort> takenApart = new HashSet<>();
  private final Set<Mapping> usedAsValues = new LinkedHashSet<>();
  private final Deque<Routine> uncompiled = new ArrayDeque<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private int routineCount;
  private @Nullable Loader loader;

  /** The code of the numeric terms without variables. */
  final List<Code> closedNumbers = new ArrayList<>();

  boolean multipliesVariables;

  /** Checks the declarations. If they are complete, as in a specification, no name is guessed. */
  public Program(Declarations declarations, boolean isComplete, Fuel fuel) {
    this(declarations, isComplete, fuel, null);
  }

  /**
   * Checks the declarations too.
   *
   * @param collected if not null, it takes the errors in place of an exception. Once it has any,
   *     the program serves only to find further ones.
   */
  public Program(
      Declarations declarations, boolean isComplete, Fuel fuel, @Nullable Errors collected) {
    Errors errors = collected == null ? new Errors() : collected;
    this.signature = new Signature(declarations, isComplete, fuel.settings(), errors);
    this.rules = new Rules(declarations.equations(), signature, errors);
    this.evaluator = new Evaluator(this, fuel);
    if (errors.isEmpty()) {
      compileRewriting(errors);
    }
    if (collected == null) {
      errors.throwIfAny();
    }
  }

  /** Compiles the equations for constructors and comparisons, which any term may need. */
  private void compileRewriting(Errors errors) {
    for (Mapping constructor : signature.constructors()) {
      if (hasEquations(constructor)) {
        rewritten.add(constructor);
        routine(constructor, constructor.arity);
      }
    }
    for (Rule rule : rules.standard()) {
      Term.Standard left = (Term.Standard) rule.left();
      if (left.operator().isComparison() && left.on().isDeclared()) {
        comparisons
            .computeIfAbsent(left.on(), sort -> new EnumMap<>(Operator.class))
            .put(left.operator(), requireNonNull(standardRoutine(left, left.on())));
      }
    }
    link();
    for (Rule claim : rules.claims()) {
      try {
        requireNotRefuted(claim);
      } catch (InputException e) {
        errors.add(e);
      }
    }
  }

  public Signature signature() {
    return signature;
  }

  /** Returns the evaluator of the thread that compiles. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** Returns what is doubtful in the equations that have been compiled. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Finds the errors in all equations, also in those that nothing needs. */
  public void checkAllEquations(Errors errors) {
    rules.checkAll(errors);
    List<Term> patterns = new ArrayList<>();
    for (Rule rule : rules.checked()) {
      patterns.addAll(rule.patterns());
    }
    for (int index = 0; index < patterns.size(); index++) {
      Term pattern = patterns.get(index);
      patterns.addAll(pattern.operands());
      if (pattern instanceof Term.Application && pattern.sort().arity() > 0) {
        takenApart.add(pattern.sort());
      }
    }
  }

  /** Returns whether equations match the functions of a sort by the way in which they were made. */
  boolean keepsForms(Sort sort) {
    return takenApart.contains(sort);
  }

  /** Gives a constant without equations a value, before it is first compiled. */
  void fix(Mapping constant, Value value) {
    fixed.put(constant, value);
  }

  /** Returns a compiler for a new frame. */
  public Compiler compiler() {
    return new Compiler(this, 0);
  }

  /** Compiles and links one term, for a place of a sort. */
  public CompiledTerm compile(Term term, Sort sort) {
    CompiledTerm expression = new CompiledTerm(term, sort, compiler());
    link();
    return expression;
  }

  /** Returns the value of a term without variables that is needed just once. */
  public Value evaluate(Term term, Sort sort) {
    if (term instanceof Term.Numeral numeral) {
      return values().number(numeral.value());
    }
    Term head = term instanceof Term.Application call ? call.function() : term;
    if (head instanceof Term.Named named
        && named.mapping().isConstructor
        && term.sort().arity() == 0
        && !rewrites(named.mapping())) {
      Value[] parts = new Value[term.operands().size()];
      for (int index = 0; index < parts.length; index++) {
        parts[index] = evaluate(term.operands().get(index), named.sort().parts().get(index));
      }
      return values().make(named.mapping(), parts);
    }
    return compile(term, sort).evaluate(evaluator);
  }

  /** Compiles the functions that the code so far may call. */
  public void link() {
    for (Routine next = uncompiled.poll(); next != null; next = uncompiled.poll()) {
      evaluator.fuel.tick();
      next.compile(this, next.head instanceof Mapping function ? rules.fault(function) : null);
    }
  }

  /** Returns the numbers that the compiled terms spell, or have computed without any variable. */
  public List<Rational> constants() {
    List<Rational> constants = new ArrayList<>();
    for (Code code : closedNumbers) {
      Value value = code.known;
      if (value != null && value.head instanceof Rational number) {
        constants.add(number);
      }
    }
    return constants;
  }

  /** Returns whether a compiled term has a product that is not constant. */
  public boolean multipliesVariables() {
    return multipliesVariables;
  }

  /** Returns the declared functions that are used as values, by their names, to write values by. */
  public Map<String, Value> namedFunctions() {
    Map<String, Value> named = new LinkedHashMap<>();
    for (Mapping function : List.copyOf(usedAsValues)) {
      CompiledTerm expression = compile(new Term.Named(function), function.sort);
      Value value = evaluator.fuel.attempt(() -> expression.evaluate(evaluator));
      if (value != null && signature.mappings(function.name).size() == 1) {
        named.put(function.name, value);
      }
    }
    return named;
  }

  private void requireNotRefuted(Rule claim) {
    Term left = claim.left();
    Sort sort = requireNonNullElse(left.sort().join(claim.result().sort()), left.sort());
    Term holds = new Term.Standard(Operator.EQUAL, List.of(left, claim.result()), sort, Sort.BOOL);
    Term condition = claim.condition();
    if (condition != null) {
      holds = new Term.Standard(Operator.IMPLIES, List.of(condition, holds), Sort.BOOL, Sort.BOOL);
    }
    CompiledTerm always =
        compile(new Term.Quantified(true, List.copyOf(left.free()), holds), Sort.BOOL);
    evaluator.isCheckingRival = true;
    Value truth = evaluator.fuel.attempt(() -> always.evaluate(evaluator));
    evaluator.isCheckingRival = false;
    if (truth == Value.FALSE) {
      throw claim
          .span()
          .error("this equation contradicts what the language itself defines", USE_OWN_FUNCTION);
    }
  }

  @Override
  protected Value call(Mapping function, Value[] arguments, Evaluator caller) {
    @Nullable Routine[] byArity = routines.get(function);
    Routine routine = byArity == null ? null : byArity[arguments.length];
    if (routine == null) {
      return caller.values.make(function, arguments);
    }
    caller.fuel.note(STEPS_PER_LOOK_UP);
    boolean fits = routine.frameSize == arguments.length;
    Value[] frame = fits ? arguments : Arrays.copyOf(arguments, routine.frameSize);
    return routine.apply(frame, Routine.CALL_LEVELS, caller);
  }

  @Override
  protected boolean rewrites(Mapping constructor) {
    return rewritten.contains(constructor);
  }

  @Override
  protected Value compare(
      Operator comparison, Sort sort, Value[] operands, Value plain, Evaluator caller) {
    Routine routine = comparisons.getOrDefault(sort, Map.of()).get(comparison);
    return routine == null ? plain : routine.amend(operands, plain, caller);
  }

  /** Returns what loads the bytecode, which a small job never asks for. */
  synchronized Loader loader() {
    if (loader == null) {
      loader = new Loader();
    }
    return loader;
  }

  Values values() {
    return evaluator.values;
  }

  void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  @Nullable Value fixed(Mapping constant) {
    return fixed.get(constant);
  }

  boolean hasEquations(Mapping function) {
    if (!rules.areChecked(function)) {
      evaluator.fuel.needDeepStack();
    }
    return !rules.of(function).isEmpty() || rules.fault(function) != null;
  }

  /** Returns whether a function has a value for so many arguments, before it is given more. */
  boolean takes(Mapping function, int arity) {
    return (hasEquations(function) && !rulesOf(function, arity).isEmpty())
        || (arity > 0 && (function.isSelector() || fixed.containsKey(function)));
  }

  /** Returns the equations of a declared function, if they alone say what it is; else none. */
  List<Rule> plainEquations(Mapping function) {
    boolean isPlain = !function.isConstructor && !function.isSelector() && hasEquations(function);
    return isPlain && rules.fault(function) == null ? rules.of(function) : List.of();
  }

  List<Rule> rulesOf(Mapping function, int arity) {
    List<Rule> some = new ArrayList<>();
    for (Rule rule : rules.of(function)) {
      if (rule.patterns().size() == arity) {
        some.add(rule);
      }
    }
    return some;
  }

  /** Returns a routine. Those for other numbers of arguments come too, for when it is a value. */
  Routine routine(Mapping function, int arity) {
    @Nullable Routine[] byArity = routines.get(function);
    if (byArity == null) {
      int most = 0;
      for (Sort sort = function.sort; sort.arity() > 0; sort = sort.result()) {
        most += sort.arity();
      }
      byArity = new Routine[most + 1];
      routines.put(function, byArity);
      Sort sort = function.sort;
      for (int given = 0; byArity[given] == null; given += sort.arity(), sort = sort.result()) {
        byArity[given] = newRoutine(function, given, rulesOf(function, given), sort);
      }
    }
    return requireNonNull(byArity[arity]);
  }

  private Routine newRoutine(Object head, int arity, List<Rule> equations, Sort result) {
    Routine routine = new Routine(head, arity, equations, result, routineCount++);
    uncompiled.add(routine);
    return routine;
  }

  void noteAsValue(Mapping function) {
    usedAsValues.add(function);
    routine(function, 0);
  }

  /** Returns the user's equations for a standard operation, unless comparisons apply them. */
  @Nullable Routine equationsFor(Term.Standard term, Sort on) {
    boolean isLeftOut =
        rules.standard().isEmpty() || (term.operator().isComparison() && on.isDeclared());
    return isLeftOut ? null : standardRoutine(term, on);
  }

  private @Nullable Routine standardRoutine(Term.Standard term, Sort on) {
    int arity = term.operands().size();
    String key = term.operator() + " " + arity + " " + on + " " + term.sort();
    if (!standardRoutines.containsKey(key)) {
      List<Rule> equations = new ArrayList<>();
      for (Rule rule : rules.standard()) {
        Term.Standard left = (Term.Standard) rule.left();
        if (left.is(term.operator())
            && left.operands().size() == arity
            && (on.fits(left.on()) || left.on().matches(on))
            && rule.result().sort().fits(term.sort())
            && (!left.is(Operator.CAST) || left.sort().equals(term.sort()))) {
          equations.add(rule);
        }
      }
      standardRoutines.put(
          key,
          equations.isEmpty()
              ? Optional.empty()
              : Optional.of(newRoutine(term.operator().symbol, arity, equations, term.sort())));
    }
    return standardRoutines.get(key).orElse(null);
  }

  Lambda lambda(Lambda.Outline outline, Term.Lambda term, Sort result) {
    Lambda lambda = lambdas.get(outline.key());
    if (lambda == null) {
      lambda = new Lambda(outline, term, result, this);
      lambdas.put(lambda.key, lambda);
    }
    return lambda;
  }
}
