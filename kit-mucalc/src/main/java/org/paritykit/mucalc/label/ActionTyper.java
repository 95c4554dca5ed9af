package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.ResolvedCall;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.process.typing.PossibleActions;

/** Types the action formulas of one formula against the declarations and the model's labels. */
public final class ActionTyper {
  private final Signature signature;
  private final Evaluator evaluator;
  private final LabelReader reader;
  private final Program program;
  private final TextLabels text;

  private final List<ActionPattern> patterns = new ArrayList<>();
  private final Map<Mapping, Span> guessedInActions = new LinkedHashMap<>();
  private final Map<Mapping, Span> guessedElsewhere = new LinkedHashMap<>();

  /** The labels may grow. */
  public ActionTyper(Program program, TextLabels text) {
    this.program = program;
    this.signature = program.signature();
    this.evaluator = program.evaluator();
    this.reader = new LabelReader(text.labels, program);
    this.text = text;
  }

  /** Takes in the labels that are new. */
  public void catchUp() {
    reader.catchUp();
    text.catchUp();
  }

  public CompiledTerm compile(Expr expression, Sort sort, List<Variable> scope) {
    return program.compile(typer(scope).check(expression, sort), sort);
  }

  /** Returns a typer for data outside actions. */
  public Typer typer(List<Variable> scope) {
    return new Typer(signature, signature.isComplete() ? null : guessedElsewhere).with(scope);
  }

  public LabelTest type(ActionFormula action, List<Variable> scope) {
    evaluator.fuel.tick();
    if (hasNoData(action, scope)) {
      return new LabelTest.Listed(action, text.matching(action));
    }
    if (action instanceof ActionFormula.Not not) {
      return new LabelTest.Not(type(not.operand(), scope));
    }
    if (action instanceof ActionFormula.Condition val) {
      return new LabelTest.Condition(compile(val.condition(), Sort.BOOL, scope));
    }
    if (action instanceof ActionFormula.Quantifier quantifier) {
      List<Variable> variables = typer(scope).declare(quantifier.variables());
      List<Variable> inner = new ArrayList<>(scope);
      inner.addAll(variables);
      LabelTest body = type(quantifier.body(), inner);
      return new LabelTest.Quantified(quantifier.isUniversal(), variables, body);
    }
    if (action instanceof ActionFormula.Chain chain) {
      List<LabelTest> operands = new ArrayList<>();
      for (ActionFormula operand : chain.operands()) {
        boolean isPremise = chain.connective().negates(operands.size(), chain.operands().size());
        LabelTest test = type(operand, scope);
        operands.add(isPremise ? new LabelTest.Not(test) : test);
      }
      return new LabelTest.Junction(chain.connective() == Connective.AND, operands);
    }
    ActionFormula.MultiAction multiAction = (ActionFormula.MultiAction) action;
    Term condition = asCondition(multiAction, scope);
    return condition != null
        ? new LabelTest.Condition(program.compile(condition, Sort.BOOL))
        : pattern(multiAction, scope);
  }

  /** As in mCRL2, what can be read as a condition is one, also without {@code val}. */
  private @Nullable Term asCondition(ActionFormula.MultiAction action, List<Variable> scope) {
    ActionFormula.Part part = action.parts().get(0);
    Typer typer = typer(scope);
    boolean isStandard =
        StandardNames.FUNCTIONS.contains(part.name())
            && !part.arguments().isEmpty()
            && signature.action(part.name()).isEmpty()
            && !reader.hasAction(part.name());
    if (action.parts().size() > 1 || !(isStandard || typer.knows(part.name()))) {
      return null;
    }
    Expr name = new Expr.Name(part.span(), part.name());
    try {
      return typer.check(
          part.arguments().isEmpty()
              ? name
              : new Expr.Application(part.span(), name, part.arguments()),
          Sort.BOOL);
    } catch (InputException notACondition) {
      return null;
    }
  }

  /** Also checks the actions without arguments against their declarations. */
  private boolean hasNoData(ActionFormula action, List<Variable> scope) {
    if (action instanceof ActionFormula.Not not) {
      return hasNoData(not.operand(), scope);
    }
    if (action instanceof ActionFormula.Chain chain) {
      for (ActionFormula operand : chain.operands()) {
        if (!hasNoData(operand, scope)) {
          return false;
        }
      }
      return true;
    }
    if (action instanceof ActionFormula.MultiAction multiAction) {
      for (ActionFormula.Part part : multiAction.parts()) {
        if (!part.arguments().isEmpty() || asCondition(multiAction, scope) != null) {
          return false;
        }
        readings(part, List.of());
      }
    }
    return TextMatcher.accepts(action);
  }

  /**
   * With {@code _}, an action may fit several declarations, and then matches the labels of each.
   */
  private LabelTest pattern(ActionFormula.MultiAction action, List<Variable> scope) {
    List<List<ActionPattern.Part>> readings = new ArrayList<>();
    for (ActionFormula.Part part : action.parts()) {
      readings.add(readings(part, scope));
    }
    readings.sort(Comparator.comparing(some -> some.get(0).name()));
    List<LabelTest> ways = new ArrayList<>();
    addPatterns(action, readings, new ArrayList<>(), ways);
    return ways.size() == 1 ? ways.get(0) : new LabelTest.Junction(false, ways);
  }

  private void addPatterns(
      ActionFormula.MultiAction action,
      List<List<ActionPattern.Part>> readings,
      List<ActionPattern.Part> first,
      List<LabelTest> ways) {
    evaluator.fuel.spend(1);
    List<ActionPattern.Part> parts = new ArrayList<>(first);
    while (parts.size() < readings.size()) {
      List<ActionPattern.Part> next = readings.get(parts.size());
      parts.add(next.get(0));
      for (ActionPattern.Part other : next.subList(1, next.size())) {
        List<ActionPattern.Part> otherwise = new ArrayList<>(parts);
        otherwise.set(parts.size() - 1, other);
        addPatterns(action, readings, otherwise, ways);
      }
    }
    ActionPattern pattern = new ActionPattern(action, parts, reader.groupOf(action));
    patterns.add(pattern);
    ways.add(pattern);
  }

  /** Notes the errors of an action as {@link #type} finds them, and compiles nothing. */
  public void check(ActionFormula.MultiAction action, List<Variable> scope, Errors errors) {
    Variable named = typer(scope).variable(action.parts().get(0).name());
    if ((named != null && !signature.isSound(named)) || asCondition(action, scope) != null) {
      return;
    }
    Typer typer = argumentTyper().with(scope);
    for (ActionFormula.Part part : action.parts()) {
      boolean hasWildcards = hasWildcards(part, scope);
      try {
        requireDeclared(part);
        if (hasWildcards) {
          new Wildcards(signature, typer).readings(part);
        } else {
          reader.resolve(part, typer);
        }
      } catch (InputException e) {
        List<Expr> given = new ArrayList<>(part.arguments());
        given.removeIf(argument -> hasWildcards && Wildcards.occurIn(List.of(argument)));
        errors.add(typer.withErrorsIn(given, e));
      }
    }
  }

  private Typer argumentTyper() {
    return new Typer(signature, signature.isComplete() ? null : guessedInActions);
  }

  private void requireDeclared(ActionFormula.Part part) {
    String name = part.name();
    signature.requireSound(name);
    if (signature.isComplete() && signature.action(name).isEmpty()) {
      String advice = reader.hasAction(name) ? null : signature.adviceOnAction(name);
      if (advice != null) {
        throw part.span().first(name.length()).error("unknown action '" + name + "'", advice);
      }
    }
  }

  private List<ActionPattern.Part> readings(ActionFormula.Part part, List<Variable> scope) {
    requireDeclared(part);
    Typer typer = argumentTyper();
    if (!hasWildcards(part, scope)) {
      ResolvedCall call = reader.resolve(part, typer.with(scope));
      List<CompiledTerm> compiled = compiled(call.arguments(), call.sorts());
      return List.of(
          new ActionPattern.Part(
              part.name(),
              call.sorts(),
              List.of(),
              null,
              call.sorts(),
              call.arguments(),
              compiled));
    }
    List<ActionPattern.Part> readings = new ArrayList<>();
    for (Wildcards.Reading reading : new Wildcards(signature, typer.with(scope)).readings(part)) {
      List<Sort> sorts = reading.given().stream().map(Wildcards.Given::sort).toList();
      List<Term> terms = reading.given().stream().map(Wildcards.Given::term).toList();
      readings.add(
          new ActionPattern.Part(
              part.name(),
              reading.declared(),
              reading.constructors(),
              reading.given().stream().map(Wildcards.Given::path).toList(),
              sorts,
              terms,
              compiled(terms, sorts)));
    }
    return readings;
  }

  /** As in mCRL2, {@code _} may be a name. Without declarations, the labels show whether it is. */
  private boolean hasWildcards(ActionFormula.Part part, List<Variable> scope) {
    return Wildcards.occurIn(part.arguments())
        && !typer(scope).knows(Wildcards.ANY)
        && (signature.isComplete() || !reader.hasValueNamedAsWildcard());
  }

  private List<CompiledTerm> compiled(List<Term> arguments, List<Sort> sorts) {
    List<CompiledTerm> compiled = new ArrayList<>();
    for (Term argument : arguments) {
      compiled.add(program.compile(argument, sorts.get(compiled.size())));
    }
    return compiled;
  }

  /**
   * Refuses the undeclared names that no label shows to be constructors, since they may be
   * functions. A constant in an action just matches nothing, as in a formula without data.
   */
  public void requireGuessesConfirmed() {
    guessedInActions.keySet().removeIf(mapping -> mapping.sort.domain().isEmpty());
    guessedElsewhere.putAll(guessedInActions);
    Errors errors = new Errors();
    for (Map.Entry<Mapping, Span> guess : guessedElsewhere.entrySet()) {
      if (!reader.hasSeen(guess.getKey())) {
        errors.add(typer(List.of()).unknown(guess.getValue(), guess.getKey().name));
      }
    }
    errors.throwIfAny();
  }

  public List<ActionPattern> patterns() {
    return patterns;
  }

  /** Returns a warning for each action that no process of the model could ever do. */
  public List<Diagnostic> warningsOfImpossible(PossibleActions possible) {
    return Unmatched.ofImpossible(text.unmatched(), patterns, possible);
  }

  /**
   * Returns what is doubtful besides, given that these are all labels of a specification. That a
   * process never gets to one of its actions is no doubt, but often what was to be proved.
   */
  public List<Diagnostic> warningsOnText() {
    List<ActionFormula> unmatched = new ArrayList<>();
    for (ActionFormula action : text.unmatched()) {
      if (Unmatched.isMatchedAsText(action)) {
        unmatched.add(action);
      }
    }
    return text.warnings(unmatched);
  }

  /** Returns what is doubtful in the formula, given that these are all labels of the model. */
  public List<Diagnostic> warnings(LabelMatcher matcher) {
    List<ActionFormula> unmatched = new ArrayList<>(text.unmatched());
    Set<ActionFormula> matched = Collections.newSetFromMap(new IdentityHashMap<>());
    for (ActionPattern pattern : patterns) {
      Set<Variable> free = new LinkedHashSet<>();
      pattern.parts().forEach(part -> part.arguments().forEach(term -> term.addFree(free)));
      evaluator.fuel.refill();
      if (matcher.acrossKnownLabels(pattern, Env.EMPTY.withAny(List.copyOf(free))) == Value.FALSE) {
        unmatched.add(pattern.source());
      } else {
        matched.add(pattern.source());
      }
    }
    unmatched.removeIf(matched::contains);
    unmatched.sort(Comparator.comparingInt(action -> action.span().start()));
    return text.warnings(unmatched);
  }
}
