package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.InputException;

/** Resolves the names in right sides, checks their sorts, and moves negations onto conditions. */
final class SideTyper {
  private final Map<String, PredicateVariable> variables;
  private final Sides sides;
  private final Signature signature;

  /** Once there is one, right sides are only checked, and no longer built. */
  private final Errors errors;

  int leafCount;

  SideTyper(
      Map<String, PredicateVariable> variables, Sides sides, Signature signature, Errors errors) {
    this.signature = signature;
    this.errors = errors;
    this.variables = variables;
    this.sides = sides;
  }

  Side type(WrittenSide written, boolean isNegated, Typer scope) {
    try {
      return typeOrThrow(written, isNegated, scope);
    } catch (InputException e) {
      errors.add(e);
      return Sides.constant(true);
    }
  }

  private Side typeOrThrow(WrittenSide written, boolean isNegated, Typer scope) {
    if (written instanceof WrittenSide.Data data) {
      return condition(data.condition(), isNegated, scope);
    }
    if (written instanceof WrittenSide.Negation negation) {
      return type(negation.operand(), !isNegated, scope);
    }
    if (written instanceof WrittenSide.Binder binder) {
      List<Variable> bound = scope.declare(binder.variables(), errors);
      Side body = type(binder.body(), isNegated, scope.with(bound));
      return !errors.isEmpty()
          ? body
          : sides.quantifier(binder.isUniversal() != isNegated, bound, body, binder.span());
    }
    if (written instanceof WrittenSide.Chain chain) {
      List<Side> operands = new ArrayList<>();
      for (WrittenSide operand : chain.operands()) {
        boolean isPremise = chain.connective().negates(operands.size(), chain.operands().size());
        operands.add(type(operand, isNegated != isPremise, scope));
      }
      return sides.junction((chain.connective() == Connective.AND) != isNegated, operands);
    }
    return call((WrittenSide.Call) written, isNegated, scope);
  }

  private Side condition(Expr expression, boolean isNegated, Typer scope) {
    leafCount++;
    Term condition = scope.check(expression, Sort.BOOL);
    return errors.isEmpty()
        ? sides.condition(condition, isNegated, expression.span())
        : Sides.constant(true);
  }

  private Side call(WrittenSide.Call call, boolean isNegated, Typer scope) {
    String name = call.name().text();
    if (!variables.containsKey(name)
        && (scope.knows(name) || StandardNames.FUNCTIONS.contains(name))) {
      Expr head = new Expr.Name(call.name(), name);
      return condition(
          call.arguments().isEmpty()
              ? head
              : new Expr.Application(call.span(), head, call.arguments()),
          isNegated,
          scope);
    }
    leafCount++;
    Side reference = reference(call, scope);
    if (isNegated) {
      throw call.span()
          .error(
              call.name().quoted()
                  + " stands under an odd number of negations, so the system is not monotone",
              "The left side of '=>' counts as one. Add an equation for its opposite, with the other sign.");
    }
    return reference;
  }

  Side.Reference reference(WrittenSide.Call call, Typer scope) {
    PredicateVariable target;
    try {
      target = target(call);
    } catch (InputException e) {
      throw scope.withErrorsIn(call.arguments(), e);
    }
    return new Side.Reference(target, scope.check(call.arguments(), target.sorts()), call.span());
  }

  private PredicateVariable target(WrittenSide.Call call) {
    signature.requireSound(call.name().text());
    PredicateVariable target = variables.get(call.name().text());
    if (target == null) {
      throw call.name()
          .error(
              "no equation defines the variable " + call.name().quoted(),
              Spelling.hint(call.name().text(), variables.keySet()).strip());
    }
    int count = target.parameters.size();
    if (call.arguments().size() != count) {
      throw call.span()
          .error(
              call.name().quoted()
                  + " takes "
                  + count
                  + (count == 1 ? " argument" : " arguments")
                  + ", not "
                  + call.arguments().size(),
              "It is declared as " + Characters.quote(target.toString()) + ".");
    }
    return target;
  }
}
