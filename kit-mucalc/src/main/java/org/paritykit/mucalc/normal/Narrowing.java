package org.paritykit.mucalc.normal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * Moves a quantifier inwards as far as the meaning allows, so that few positions carry its
 * variables, and folds it into a modality whose action tells their values. All of this holds since
 * no sort is empty.
 *
 * <p>The comments speak of {@code forall}; {@code exists} is its dual.
 */
final class Narrowing {
  /** Going further would gain little, and a long sequence must not cost stack. */
  private static final int MOST_DEPTH = 40;

  private static final int MOST_STEPS = 20_000;

  private final Fixpoints fixpoints;
  private final boolean isUniversal;
  private int steps;

  Narrowing(Fixpoints fixpoints, boolean isUniversal) {
    this.fixpoints = fixpoints;
    this.isUniversal = isUniversal;
  }

  /** Returns {@code forall variables. body}. */
  Node quantify(Quote quote, Binders variables, Node body) {
    return push(quote, variables, List.of(), body, 0);
  }

  /** Returns {@code forall candidates. guards || body}, where no guard depends on a state. */
  private Node push(Quote quote, Binders candidates, List<Node> guards, Node body, int depth) {
    Node whole = either(quote, guards, body);
    Binders variables = candidates.within(whole.free());
    if (variables.isEmpty()) {
      return whole;
    }
    Node pushed = null;
    if (depth < MOST_DEPTH && steps++ < MOST_STEPS && !body.isGuard()) {
      pushed = pushInto(quote, variables, guards, body, depth + 1);
    }
    return pushed != null ? pushed : new Node.Quantifier(quote, isUniversal, variables, whole);
  }

  private @Nullable Node pushInto(
      Quote quote, Binders variables, List<Node> guards, Node body, int depth) {
    if (!body.free().meets(variables)) {
      return null;
    }
    if (body instanceof Node.Junction junction) {
      return junction.isAnd == isUniversal
          ? distribute(quote, variables, guards, junction, depth)
          : separate(quote, variables, guards, junction, depth);
    }
    if (body instanceof Node.Quantifier inner && inner.isUniversal == isUniversal) {
      return push(quote, variables.and(inner.variables), guards, inner.body, depth);
    }
    if (body instanceof Node.Modality modality && modality.isBox == isUniversal) {
      return fold(quote, variables, guards, modality, depth);
    }
    if (body instanceof Node.Fixpoint loop
        && loop.isGreatest() == isUniversal
        && loop.repeat != null
        && loop.sequel != null
        && !loop.repeat.free().meets(variables)) {
      Node sequel = push(loop.sequel.quote(), variables, guards, loop.sequel, depth);
      return fixpoints.modality(quote, isUniversal, loop.repeat, sequel);
    }
    return null;
  }

  private Node distribute(
      Quote quote, Binders variables, List<Node> guards, Node.Junction conjunction, int depth) {
    List<Node> operands = new ArrayList<>();
    for (Node operand : conjunction.operands()) {
      operands.add(push(operand.quote(), variables, guards, operand, depth));
    }
    return new Node.Junction(quote, isUniversal, operands);
  }

  /** Leaves the disjuncts without the variables outside, and goes on if just one needs a state. */
  private @Nullable Node separate(
      Quote quote, Binders variables, List<Node> guards, Node.Junction disjunction, int depth) {
    List<Node> outside = new ArrayList<>();
    List<Node> moreGuards = new ArrayList<>(guards);
    List<Node> rest = new ArrayList<>();
    for (Node operand : disjunction.operands()) {
      if (!operand.free().meets(variables)) {
        outside.add(operand);
      } else {
        (operand.isGuard() ? moreGuards : rest).add(operand);
      }
    }
    if (rest.size() != 1) {
      return null;
    }
    Quote inner = outside.isEmpty() ? quote : quote.inside();
    return either(quote, outside, push(inner, variables, moreGuards, rest.get(0), depth));
  }

  /** Binds at the step those variables that it mentions, and the others after it. */
  private @Nullable Node fold(
      Quote quote, Binders variables, List<Node> guards, Node.Modality box, int depth) {
    Binders here = variables.within(box.step.free());
    if (!here.isEmpty() && !isSelective(box.step.action())) {
      return null;
    }
    Binders later = variables.without(here);
    List<Node> guardsHere = new ArrayList<>();
    List<Node> guardsLater = new ArrayList<>();
    for (Node guard : guards) {
      (guard.free().meets(later) ? guardsLater : guardsHere).add(guard);
    }
    Quote after = box.target.quote();
    Node target = either(after, guardsHere, push(after, later, guardsLater, box.target, depth));
    return new Node.Modality(quote, isUniversal, box.variables.and(here), box.step, target);
  }

  /** Returns whether only labels that an action formula names can match it. */
  private static boolean isSelective(ActionFormula action) {
    if (action instanceof ActionFormula.Quantifier quantifier) {
      return isSelective(quantifier.body());
    }
    if (action instanceof ActionFormula.Chain chain && chain.connective() != Connective.IMPLIES) {
      boolean oneWillDo = chain.connective() == Connective.AND;
      for (ActionFormula operand : chain.operands()) {
        if (isSelective(operand) == oneWillDo) {
          return oneWillDo;
        }
      }
      return !oneWillDo;
    }
    return action instanceof ActionFormula.MultiAction;
  }

  private Node either(Quote quote, List<Node> others, Node last) {
    if (others.isEmpty()) {
      return last;
    }
    List<Node> operands = new ArrayList<>(others);
    operands.add(last);
    return new Node.Junction(quote.inside(), !isUniversal, operands);
  }
}
