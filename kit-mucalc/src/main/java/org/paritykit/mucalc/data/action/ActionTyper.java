package org.paritykit.mucalc.data.action;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.mucalc.data.evaluate.Env;
import org.paritykit.mucalc.data.evaluate.Evaluator;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.data.typing.Overloads;
import org.paritykit.mucalc.data.typing.Signature;
import org.paritykit.mucalc.data.typing.Typer;
import org.paritykit.mucalc.data.value.Value;
import org.paritykit.mucalc.label.TextMatcher;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.Connective;
import org.paritykit.mucalc.syntax.Span;

/** Types the action formulas of one formula against the declarations and the model's labels. */
public final class ActionTyper {
  private final Signature signature;
  private final Evaluator evaluator;
  private final LabelReader reader;
  private final TextMatcher text;
  private final int labelCount;
  private final List<ActionPattern> patterns = new ArrayList<>();
  private final Map<Mapping, Span> guessedInActions = new LinkedHashMap<>();
  private final Map<Mapping, Span> guessedElsewhere = new LinkedHashMap<>();

  public ActionTyper(Signature signature, Evaluator evaluator, List<String> labels, String hidden) {
    this.signature = signature;
    this.evaluator = evaluator;
    this.reader = new LabelReader(labels, signature, evaluator);
    this.text = new TextMatcher(labels, hidden, evaluator.fuel.settings());
    this.labelCount = labels.size();
  }

  /** Returns a typer for data outside actions. */
  public Typer typer(List<Variable> scope) {
    return new Typer(signature, signature.isComplete() ? null : guessedElsewhere).with(scope);
  }

  public LabelTest type(ActionFormula action, List<Variable> scope) {
    evaluator.fuel.spend(0);
    if (hasNoData(action)) {
      BitSet labels = text.matching(action);
      return new LabelTest.Listed(labels, labels.cardinality() == labelCount);
    }
    if (action instanceof ActionFormula.Not not) {
      return new LabelTest.Not(type(not.operand(), scope));
    }
    if (action instanceof ActionFormula.Condition val) {
      return new LabelTest.Condition(typer(scope).check(val.condition(), Sort.BOOL));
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
    return pattern((ActionFormula.MultiAction) action, scope);
  }

  /** Also checks the actions without arguments against their declarations. */
  private boolean hasNoData(ActionFormula action) {
    if (action instanceof ActionFormula.Not not) {
      return hasNoData(not.operand());
    }
    if (action instanceof ActionFormula.Chain chain) {
      for (ActionFormula operand : chain.operands()) {
        if (!hasNoData(operand)) {
          return false;
        }
      }
      return true;
    }
    if (action instanceof ActionFormula.MultiAction multiAction) {
      for (ActionFormula.Part part : multiAction.parts()) {
        if (!part.arguments().isEmpty()) {
          return false;
        }
        part(part, List.of());
      }
    }
    return TextMatcher.accepts(action);
  }

  private ActionPattern pattern(ActionFormula.MultiAction action, List<Variable> scope) {
    List<ActionPattern.Part> parts = new ArrayList<>();
    for (ActionFormula.Part part : action.parts()) {
      parts.add(part(part, scope));
    }
    parts.sort(Comparator.comparing(ActionPattern.Part::name));
    ActionPattern pattern = new ActionPattern(action, parts, reader.groupOf(action));
    patterns.add(pattern);
    return pattern;
  }

  private ActionPattern.Part part(ActionFormula.Part part, List<Variable> scope) {
    if (signature.isComplete() && signature.action(part.name()).isEmpty()) {
      String advice = reader.hasAction(part.name()) ? null : signature.adviceOnAction(part.name());
      if (advice != null) {
        throw part.span().error("unknown action '" + part.name() + "'", advice);
      }
    }
    Typer typer = new Typer(signature, signature.isComplete() ? null : guessedInActions);
    List<List<Term>> arguments = typer.with(scope).readings(part.arguments());
    for (List<Sort> sorts : reader.declarations(part)) {
      List<Term> terms = Overloads.fitting(arguments, sorts);
      if (terms != null) {
        return new ActionPattern.Part(part.name(), sorts, terms);
      }
    }
    throw reader.misused(part, arguments);
  }

  /**
   * Refuses the undeclared names that no label shows to be constructors, since they may be
   * functions. A constant in an action just matches nothing, as in a formula without data.
   */
  public void requireGuessesConfirmed() {
    guessedInActions.keySet().removeIf(mapping -> mapping.sort.domain().isEmpty());
    guessedElsewhere.putAll(guessedInActions);
    for (Map.Entry<Mapping, Span> guess : guessedElsewhere.entrySet()) {
      if (!reader.hasSeen(guess.getKey())) {
        throw typer(List.of()).unknown(guess.getValue(), guess.getKey().name);
      }
    }
  }

  public List<ActionPattern> patterns() {
    return patterns;
  }

  /** Returns the actions that match no label, whatever the values of their variables. */
  public List<ActionFormula> unmatched(LabelMatcher matcher) {
    List<ActionFormula> unmatched = new ArrayList<>(text.unmatched());
    for (ActionPattern pattern : patterns) {
      Set<Variable> free = new LinkedHashSet<>();
      pattern.parts().forEach(part -> part.arguments().forEach(term -> term.addFree(free)));
      evaluator.fuel.refill();
      if (matcher.acrossLabels(pattern, Env.EMPTY.withAny(List.copyOf(free))) == Value.FALSE) {
        unmatched.add(pattern.source());
      }
    }
    unmatched.sort(Comparator.comparingInt(action -> action.span().start()));
    return unmatched;
  }
}
