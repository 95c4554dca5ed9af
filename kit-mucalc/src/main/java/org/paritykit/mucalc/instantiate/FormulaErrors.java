package org.paritykit.mucalc.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.label.ActionTyper;
import org.paritykit.mucalc.label.TextLabels;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/**
 * Finds all errors of names and sorts in a formula. {@link TypedFormula} stops at the first, and
 * sees equal subformulas only once, so this walks the formula as it is written. It compiles
 * nothing, and so also works with declarations that have errors of their own.
 */
public final class FormulaErrors {
  private final Signature signature;
  private final ActionTyper actions;
  private final Errors errors;
  private final Fuel fuel;

  /** The parameters of the fixpoints around what is being checked, by their names. */
  private final Map<String, @Nullable List<Variable>> fixpoints = new HashMap<>();

  private FormulaErrors(Program program, List<String> labels, Errors errors) {
    this.signature = program.signature();
    this.fuel = program.evaluator().fuel;
    this.actions = new ActionTyper(program, new TextLabels(labels, "tau", fuel.settings()));
    this.errors = errors;
  }

  /** Adds the errors of a formula, and those of the declarations that it needs. */
  public static void find(
      ParsedFormula formula,
      @Nullable Declarations specification,
      List<String> labels,
      Settings settings,
      Errors errors) {
    Declarations own = formula.declarations();
    Declarations all = specification == null ? own : specification.and(own);
    Span whole = formula.formula().span();
    Fuel fuel = new Fuel(whole, settings);
    fuel.runDeep(
        whole,
        () -> {
          Program program = new Program(all, specification != null, fuel, errors);
          FormulaErrors finder = new FormulaErrors(program, labels, errors);
          finder.check(formula.formula(), List.of());
          for (StateFormula repeat : formula.repeats()) {
            finder.check(repeat, List.of());
          }
          return program;
        });
  }

  private void check(StateFormula formula, List<Variable> scope) {
    fuel.tick();
    if (formula instanceof StateFormula.Condition val) {
      check(val.condition(), Sort.BOOL, scope);
    } else if (formula instanceof StateFormula.Not not) {
      check(not.operand(), scope);
    } else if (formula instanceof StateFormula.Chain chain) {
      for (StateFormula operand : chain.operands()) {
        check(operand, scope);
      }
    } else if (formula instanceof StateFormula.Modality modality) {
      check(modality.path(), scope);
      check(modality.operand(), scope);
    } else if (formula instanceof StateFormula.Quantifier quantifier) {
      check(quantifier.body(), with(scope, quantifier.variables()));
    } else if (formula instanceof StateFormula.Fixpoint fixpoint) {
      List<Variable> inner = with(scope, fixpoint.parameters());
      List<Variable> parameters = inner.subList(scope.size(), inner.size());
      check(fixpoint.initialValues(), parameters, scope);
      List<Variable> hidden = fixpoints.put(fixpoint.name(), parameters);
      check(fixpoint.body(), inner);
      fixpoints.put(fixpoint.name(), hidden);
    } else if (formula instanceof StateFormula.Recursion recursion) {
      // A variable that is unbound, or given too many or too few, was refused when it was read.
      List<Variable> parameters = fixpoints.get(recursion.name());
      if (parameters != null && parameters.size() == recursion.arguments().size()) {
        check(recursion.arguments(), parameters, scope);
      }
    }
  }

  private void check(RegularFormula path, List<Variable> scope) {
    fuel.tick();
    List<? extends RegularFormula> operands = List.of();
    if (path instanceof ActionFormula.MultiAction action) {
      actions.check(action, scope, errors);
    } else if (path instanceof ActionFormula.Condition val) {
      check(val.condition(), Sort.BOOL, scope);
    } else if (path instanceof ActionFormula.Quantifier quantifier) {
      check(quantifier.body(), with(scope, quantifier.variables()));
    } else if (path instanceof ActionFormula.Not not) {
      check(not.operand(), scope);
    } else if (path instanceof RegularFormula.Repeat repeat) {
      check(repeat.body(), scope);
    } else if (path instanceof ActionFormula.Chain chain) {
      operands = chain.operands();
    } else if (path instanceof RegularFormula.Sequence sequence) {
      operands = sequence.parts();
    } else if (path instanceof RegularFormula.Choice choice) {
      operands = choice.options();
    }
    for (RegularFormula operand : operands) {
      check(operand, scope);
    }
  }

  private void check(List<Expr> values, List<Variable> parameters, List<Variable> scope) {
    for (int index = 0; index < values.size(); index++) {
      if (signature.isSound(parameters.get(index))) {
        check(values.get(index), parameters.get(index).sort, scope);
      }
    }
  }

  private void check(Expr value, Sort sort, List<Variable> scope) {
    try {
      actions.typer(scope).check(value, sort);
    } catch (InputException e) {
      errors.add(e);
    }
  }

  private List<Variable> with(List<Variable> scope, List<Declared> variables) {
    List<Variable> inner = new ArrayList<>(scope);
    inner.addAll(new Typer(signature, null).declare(variables, errors));
    return inner;
  }
}
