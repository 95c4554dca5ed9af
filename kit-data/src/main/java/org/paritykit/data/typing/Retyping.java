package org.paritykit.data.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;

/**
 * Chooses overloads again, as mCRL2 does when a list, a set or a function turns out to need another
 * sort than it has by itself. So {@code [f(1)] ++ l} takes an {@code f} whose result is exactly an
 * element of {@code l}, if there is one that takes the same arguments or wider ones. A number is
 * only widened, and keeps the function that it has.
 */
final class Retyping {
  private final Signature signature;

  Retyping(Signature signature) {
    this.signature = signature;
  }

  /** Returns a term with its operands chosen for the sort of its place, if it fits that. */
  Term withOperandsFor(Term term, Sort expected) {
    if (!signature.hasOverloadsByWidening()) {
      return term;
    }
    Sort wanted =
        term.sort().fits(expected) && !expected.equals(Sort.TERM) ? expected : term.sort();
    if (term instanceof Term.Lambda lambda) {
      return wanted.arity() == 0
          ? term
          : new Term.Lambda(lambda.parameters, again(lambda.body, wanted.result()));
    }
    if (term instanceof Term.Application call) {
      List<Sort> domain = call.function().sort().domain();
      Term function = call.function();
      if (function instanceof Term.Lambda) {
        function = withOperandsFor(function, Sort.function(domain, wanted));
      }
      return new Term.Application(function, operands(call, domain::get), function.sort().result());
    }
    return term instanceof Term.Standard standard ? standard(standard, wanted) : term;
  }

  private Term standard(Term.Standard term, Sort wanted) {
    Operator operator = term.operator();
    Sort on = OperandSorts.on(term, wanted);
    List<Term> operands = operands(term, index -> OperandSorts.of(term, on, index));
    if (operator == Operator.LIST || operator == Operator.SET || operator == Operator.BAG) {
      int count = operator == Operator.BAG ? operands.size() / 2 : operands.size();
      for (int index = 0; index < count; index++) {
        Term element = operands.get(index);
        // The others have been widened already.
        if (element.sort().equals(term.on().element()) && element.sort().isNumeric()) {
          operands.set(index, again(element, on.element()));
        }
      }
      return new Term.Standard(operator, operands, on, on);
    }
    boolean isSame = true;
    for (int index = 0; index < operands.size(); index++) {
      isSame &= operands.get(index) == term.operands().get(index);
    }
    Term rebuilt = isSame ? null : StandardSorts.apply(operator.symbol, operands);
    return rebuilt != null && rebuilt.is(operator) ? rebuilt : term;
  }

  private List<Term> operands(Term term, IntFunction<Sort> wanted) {
    List<Term> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(
          operand.sort().isNumeric() ? operand : again(operand, wanted.apply(operands.size())));
    }
    return operands;
  }

  private Term again(Term term, Sort wanted) {
    if (term.sort().equals(wanted) || !term.sort().fits(wanted) || wanted.equals(Sort.TERM)) {
      return term;
    }
    Term chosen = term;
    if (term instanceof Term.Application call && call.function() instanceof Term.Named named) {
      List<Term> readings = new ArrayList<>(List.of(call));
      for (Mapping other : signature.mappings(named.mapping().name)) {
        if (Overloads.fitAll(named.sort().domain(), other.sort.domain())) {
          boolean isExact = other.sort.domain().equals(named.sort().domain());
          Term reading =
              new Term.Application(new Term.Named(other), call.operands(), other.sort.result());
          readings.add(isExact ? 0 : readings.size(), reading);
        }
      }
      chosen = requireNonNull(Overloads.best(readings, wanted));
    }
    return withOperandsFor(chosen, wanted);
  }
}
