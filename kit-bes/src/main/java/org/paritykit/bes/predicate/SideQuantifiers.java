package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Selections;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Miniscoping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Makes the quantifiers of right sides, each over as little as it can, so that what it does not
 * bind can be indexed. Where the connectives end, it splits cases to bring the variables together
 * with the equations that give them their values.
 *
 * <p>Copies of a quantifier share its variables, so one copy must never come to stand inside
 * another.
 */
final class SideQuantifiers {
  /** Cases within cases multiply, so after this much work they stay as they are. */
  private static final long MOST_TERMS_VISITED = 20_000_000;

  private static final int MOST_COPIES = 500_000;
  private static final int MOST_COPIES_AT_ONCE = 20_000;

  private final Sides sides;
  private final Selections selections;
  private long copies;

  SideQuantifiers(Sides sides, Selections selections) {
    this.sides = sides;
    this.selections = selections;
  }

  Side of(boolean isUniversal, List<Variable> variables, Side body, Span span) {
    return new Narrowing(isUniversal).quantify(span, variables, body);
  }

  private final class Narrowing extends Miniscoping<Side, Variable, Span> {
    Narrowing(boolean isUniversal) {
      super(isUniversal);
    }

    @Override
    protected List<Variable> usedIn(Side side, List<Variable> variables) {
      List<Variable> used = new ArrayList<>(variables);
      used.retainAll(side.free());
      return used;
    }

    @Override
    protected @Nullable List<Side> operands(Side side, boolean isAnd) {
      return side instanceof Side.Junction junction && junction.isAnd == isAnd
          ? junction.operands
          : null;
    }

    @Override
    protected Side junction(Span span, boolean isAnd, List<Side> operands) {
      return sides.junction(isAnd, operands);
    }

    @Override
    protected Side bind(Span span, List<Variable> variables, Side body) {
      Side.Quantifier narrow = new Side.Quantifier(isUniversal, variables, body, span);
      Side simpler = bySelector(narrow);
      simpler = simpler != null ? simpler : byAlternatives(narrow);
      simpler = simpler != null ? simpler : joinedWithInner(narrow);
      return simpler != null ? simpler : narrow;
    }
  }

  /** Writes out a variable that selects among cases. */
  private @Nullable Side bySelector(Side.Quantifier all) {
    for (Variable variable : all.variables) {
      List<Term> constants = selections.constants(variable.sort);
      if (!constants.isEmpty()
          && selections.termsVisited() < MOST_TERMS_VISITED
          && selects(variable, all.body)
          && mayCopy(constants.size(), all.body.leaves().size())) {
        List<Side> each = new ArrayList<>();
        for (Term constant : constants) {
          each.add(
              of(all.isUniversal, all.variables, with(variable, constant, all.body), all.span));
        }
        return sides.junction(all.isUniversal, each);
      }
    }
    return null;
  }

  private boolean mayCopy(long times, int leaves) {
    boolean may = times * leaves <= MOST_COPIES_AT_ONCE && copies < MOST_COPIES;
    copies += may ? times * leaves : 0;
    return may;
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
    return sides.rewrite(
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
            return sides.condition(terms.get(0), condition.isNegated, condition.span);
          }
          Side.Reference reference = (Side.Reference) leaf;
          return new Side.Reference(reference.target, terms, reference.span);
        });
  }

  /** Turns {@code exists x. p && (x == a || x == b)} into one quantifier for a and one for b. */
  private @Nullable Side byAlternatives(Side.Quantifier all) {
    List<Side> operands = all.body.operandsOf(!all.isUniversal);
    for (int index = 0; index < operands.size(); index++) {
      if (operands.get(index) instanceof Side.Junction choice
          && aloneGivesOne(choice, all)
          && mayCopy(choice.operands.size(), all.body.leaves().size() - choice.leaves().size())) {
        List<Side> each = new ArrayList<>();
        for (Side alternative : choice.operands) {
          each.add(of(all.isUniversal, all.variables, replaced(all, index, alternative), all.span));
        }
        return sides.junction(all.isUniversal, each);
      }
    }
    return null;
  }

  /** Joins an inner quantifier of the same kind, whose conditions may bound the outer variables. */
  private @Nullable Side joinedWithInner(Side.Quantifier all) {
    List<Side> operands = all.body.operandsOf(!all.isUniversal);
    int withInstances = 0;
    for (Side operand : operands) {
      withInstances += operand.isData ? 0 : 1;
    }
    for (int index = 0; index < operands.size(); index++) {
      if (operands.get(index) instanceof Side.Quantifier inner
          && inner.isUniversal == all.isUniversal
          && (operands.size() == 1
              || (withInstances == 1 && !inner.isData)
              || aloneGivesOne(inner, all))) {
        Side body = replaced(all, index, inner.body);
        if (!binds(body, inner.variables)) {
          List<Variable> both = new ArrayList<>(all.variables);
          both.addAll(inner.variables);
          return of(all.isUniversal, both, body, all.span);
        }
      }
    }
    return null;
  }

  private Side replaced(Side.Quantifier all, int index, Side operand) {
    List<Side> operands = new ArrayList<>(all.body.operandsOf(!all.isUniversal));
    operands.set(index, operand);
    return sides.junction(!all.isUniversal, operands);
  }

  /**
   * Returns whether an operand gives a variable its value, and no plain equation beside it does.
   */
  private static boolean aloneGivesOne(Side operand, Side.Quantifier all) {
    for (Variable variable : all.variables) {
      boolean isNeeded = gives(operand, variable, all.isUniversal);
      for (Side other : isNeeded ? all.body.operandsOf(!all.isUniversal) : List.<Side>of()) {
        isNeeded &= !(other instanceof Side.Condition && gives(other, variable, all.isUniversal));
      }
      if (isNeeded) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a side is neutral for a quantifier unless some {@code variable == e} holds. */
  private static boolean gives(Side side, Variable variable, boolean isUniversal) {
    if (side instanceof Side.Condition condition) {
      boolean gives = false;
      for (Term operand : condition.term.operands()) {
        gives |= operand instanceof Term.Use use && use.variable() == variable;
      }
      return gives && condition.isNegated == isUniversal && condition.term.is(Operator.EQUAL);
    }
    if (side instanceof Side.Junction junction) {
      boolean needsAll = junction.isAnd == isUniversal;
      for (Side operand : junction.operands) {
        if (gives(operand, variable, isUniversal) != needsAll) {
          return !needsAll;
        }
      }
      return needsAll;
    }
    return side instanceof Side.Quantifier inner
        && inner.isUniversal == isUniversal
        && gives(inner.body, variable, isUniversal);
  }

  private static boolean binds(Side side, List<Variable> variables) {
    if (side instanceof Side.Quantifier all) {
      return !Collections.disjoint(all.variables, variables) || binds(all.body, variables);
    }
    boolean binds = false;
    for (Side operand :
        side instanceof Side.Junction junction ? junction.operands : List.<Side>of()) {
      binds = binds || binds(operand, variables);
    }
    return binds;
  }
}
