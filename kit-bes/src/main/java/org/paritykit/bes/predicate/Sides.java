package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.paritykit.data.compile.Program;
import org.paritykit.data.compile.Selections;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Makes right sides in the form that is quickest to instantiate: constants are worked out, each
 * quantifier covers as little as it can, and one that merely selects among cases is written out.
 */
final class Sides {
  /** Cases within cases multiply, so after this much work they stay quantifiers. */
  private static final long MOST_TERMS_VISITED = 20_000_000;

  private static final int MOST_CASES = 100_000;

  private final Selections selections;
  private final Fuel fuel;
  private int cases;

  Sides(Program program) {
    this.selections = new Selections(program);
    this.fuel = program.evaluator().fuel;
  }

  static Side constant(boolean value) {
    return new Side.Junction(value, List.of(), true);
  }

  /** Takes a term apart as far as it is made of connectives. */
  Side condition(Term term, boolean isNegated, Span span) {
    List<Term> operands = term.operands();
    if (term.is(Operator.NOT)) {
      return condition(operands.get(0), !isNegated, span);
    }
    boolean isAnd = term.is(Operator.AND) || term.is(Operator.TRUE);
    boolean isImplication = term.is(Operator.IMPLIES);
    if (!isAnd && !isImplication && !term.is(Operator.OR) && !term.is(Operator.FALSE)) {
      return new Side.Condition(term, isNegated, span);
    }
    List<Side> parts = new ArrayList<>();
    for (Term operand : operands) {
      parts.add(condition(operand, isNegated != (isImplication && parts.isEmpty()), span));
    }
    return junction(isAnd != isNegated, parts);
  }

  /** Plain instances come last, since a condition may spare the work on their arguments. */
  Side junction(boolean isAnd, List<Side> operands) {
    fuel.tick();
    List<Side> flat = new ArrayList<>();
    List<Side> references = new ArrayList<>();
    boolean isData = true;
    for (Side operand : operands) {
      List<Side> parts = operand.operandsOf(isAnd);
      if (operand instanceof Side.Junction other
          && other.isAnd != isAnd
          && other.operands.isEmpty()) {
        return operand;
      }
      isData &= operand.isData;
      for (Side part : parts) {
        (part instanceof Side.Reference ? references : flat).add(part);
      }
    }
    flat.addAll(references);
    return flat.size() == 1 ? flat.get(0) : new Side.Junction(isAnd, flat, isData);
  }

  Side quantifier(boolean isUniversal, List<Variable> variables, Side body, Span span) {
    List<Variable> used = new ArrayList<>(variables);
    used.retainAll(body.free());
    if (used.isEmpty()) {
      return body;
    }
    List<Side> parts = new ArrayList<>();
    if (body instanceof Side.Junction junction && junction.isAnd == isUniversal) {
      for (Side operand : junction.operands) {
        parts.add(quantifier(isUniversal, used, operand, span));
      }
      return junction(isUniversal, parts);
    }
    List<Side> covered = new ArrayList<>();
    for (Side operand : body.operandsOf(!isUniversal)) {
      (Collections.disjoint(operand.free(), used) ? parts : covered).add(operand);
    }
    if (parts.isEmpty()) {
      return narrowest(isUniversal, used, covered, span);
    }
    parts.add(quantifier(isUniversal, used, junction(!isUniversal, covered), span));
    return junction(!isUniversal, parts);
  }

  /** Makes a quantifier over operands that all read its variables. */
  private Side narrowest(
      boolean isUniversal, List<Variable> variables, List<Side> operands, Span span) {
    Side body = junction(!isUniversal, operands);
    for (Variable variable : variables) {
      List<Term> constants = selections.constants(variable.sort);
      if (!constants.isEmpty()
          && cases < MOST_CASES
          && selections.termsVisited() < MOST_TERMS_VISITED
          && selects(variable, body)) {
        cases += constants.size();
        List<Side> each = new ArrayList<>();
        for (Term constant : constants) {
          each.add(quantifier(isUniversal, variables, with(variable, constant, body), span));
        }
        return junction(isUniversal, each);
      }
    }
    // An inner quantifier's conditions may be what bounds the outer variables.
    int last = operands.size() - 1;
    if (operands.get(last) instanceof Side.Quantifier inner
        && inner.isUniversal == isUniversal
        && junction(!isUniversal, operands.subList(0, last)).isData) {
      List<Variable> all = new ArrayList<>(variables);
      all.addAll(inner.variables);
      List<Side> joined = new ArrayList<>(operands);
      joined.set(last, inner.body);
      return new Side.Quantifier(isUniversal, all, junction(!isUniversal, joined), span);
    }
    return new Side.Quantifier(isUniversal, variables, body, span);
  }

  private boolean selects(Variable variable, Side side) {
    for (Side leaf : side.leaves()) {
      for (Term term : leaf.terms()) {
        if (selections.selects(variable, term)) {
          return true;
        }
      }
    }
    return false;
  }

  private Side with(Variable variable, Term constant, Side side) {
    return rewrite(
        side,
        leaf -> {
          if (!leaf.free().contains(variable)) {
            return leaf;
          }
          List<Term> terms = new ArrayList<>();
          for (Term term : leaf.terms()) {
            terms.add(selections.with(variable, constant, term));
          }
          if (leaf instanceof Side.Condition condition) {
            return condition(terms.get(0), condition.isNegated, condition.span);
          }
          Side.Reference reference = (Side.Reference) leaf;
          return new Side.Reference(reference.target, terms, reference.span);
        });
  }

  /** Replaces each condition and instance, and simplifies what is around those that change. */
  Side rewrite(Side side, UnaryOperator<Side> ofLeaf) {
    if (side instanceof Side.Quantifier all) {
      Side body = rewrite(all.body, ofLeaf);
      return body == all.body ? side : quantifier(all.isUniversal, all.variables, body, all.span);
    }
    if (!(side instanceof Side.Junction junction)) {
      return ofLeaf.apply(side);
    }
    List<Side> operands = new ArrayList<>();
    for (Side operand : junction.operands) {
      operands.add(rewrite(operand, ofLeaf));
    }
    return operands.equals(junction.operands) ? side : junction(junction.isAnd, operands);
  }
}
