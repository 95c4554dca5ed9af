package org.paritykit.mucalc.normal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.term.Miniscoping;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * Takes a quantifier of a formula on through modalities, so that few positions carry its variables,
 * and folds it into a modality whose action tells their values. Guards, which are the disjuncts
 * that depend on no state, go along with it.
 *
 * <p>The comments speak of {@code forall}; {@code exists} is its dual.
 */
final class ModalQuantifiers extends Miniscoping<Node, Binder, Quote> {
  /** Going further would gain little, and a long sequence must not cost stack. */
  private static final int MOST_DEPTH = 60;

  private static final int MOST_STEPS = 30_000;

  private final Fixpoints fixpoints;
  private int depth;
  private int steps;

  ModalQuantifiers(Fixpoints fixpoints, boolean isUniversal) {
    super(isUniversal);
    this.fixpoints = fixpoints;
  }

  @Override
  public Node quantify(Quote quote, List<Binder> variables, Node body) {
    if (depth == MOST_DEPTH || steps++ >= MOST_STEPS || body.isGuard()) {
      return around(quote, usedIn(body, variables), body);
    }
    depth++;
    Node pushed = super.quantify(quote, variables, body);
    depth--;
    return pushed;
  }

  @Override
  protected List<Binder> usedIn(Node node, List<Binder> variables) {
    List<Binder> used = new ArrayList<>(variables);
    used.retainAll(node.free().list());
    return used;
  }

  @Override
  protected @Nullable List<Node> operands(Node node, boolean isAnd) {
    return node instanceof Node.Junction junction && junction.isAnd == isAnd
        ? junction.operands()
        : null;
  }

  @Override
  protected Node junction(Quote quote, boolean isAnd, List<Node> operands) {
    return operands.size() == 1 ? operands.get(0) : new Node.Junction(quote, isAnd, operands);
  }

  @Override
  protected Quote textOf(Node conjunct, Quote quantifier) {
    return conjunct.quote();
  }

  @Override
  protected Quote partOf(Quote quantifier) {
    return quantifier.inside();
  }

  /**
   * Unless the quantifier can go on, that would only add a position and obscure the explanation.
   */
  @Override
  protected boolean isWorthSeparating(List<Node> disjuncts) {
    int withState = 0;
    for (Node disjunct : disjuncts) {
      withState += disjunct.isGuard() ? 0 : 1;
    }
    return withState == 1;
  }

  /** Goes on if just one disjunct needs a state. */
  @Override
  protected Node bind(Quote quote, List<Binder> variables, Node body) {
    List<Node> guards = new ArrayList<>();
    List<Node> rest = new ArrayList<>();
    for (Node disjunct : requireNonNullElse(operands(body, !isUniversal), List.of(body))) {
      (disjunct.isGuard() ? guards : rest).add(disjunct);
    }
    if (rest.size() != 1 || usedIn(rest.get(0), variables).isEmpty()) {
      return around(quote, variables, body);
    }
    Node pushed = enter(quote, variables, guards, rest.get(0));
    return pushed != null ? pushed : around(quote, variables, either(quote, guards, rest.get(0)));
  }

  private Node around(Quote quote, List<Binder> variables, Node body) {
    return variables.isEmpty()
        ? body
        : new Node.Quantifier(quote, isUniversal, Binders.of(variables), body);
  }

  /**
   * Returns {@code forall variables. guards || node}, or null if the quantifier cannot enter it.
   */
  private @Nullable Node enter(Quote quote, List<Binder> variables, List<Node> guards, Node node) {
    if (node instanceof Node.Junction junction && junction.isAnd == isUniversal) {
      List<Node> guarded = new ArrayList<>();
      for (Node conjunct : junction.operands()) {
        guarded.add(
            quantify(conjunct.quote(), variables, either(conjunct.quote(), guards, conjunct)));
      }
      return junction(quote, isUniversal, guarded);
    }
    if (node instanceof Node.Junction disjunction) {
      List<Node> covered = new ArrayList<>(disjunction.operands());
      covered.removeIf(disjunct -> usedIn(disjunct, variables).isEmpty());
      List<Node> flat = new ArrayList<>(guards);
      flat.addAll(disjunction.operands());
      return isWorthSeparating(covered)
          ? quantify(quote, variables, junction(quote.inside(), !isUniversal, flat))
          : null;
    }
    Binders all = Binders.of(variables);
    if (node instanceof Node.Quantifier inner && inner.isUniversal == isUniversal) {
      return quantify(quote, all.and(inner.variables).list(), either(quote, guards, inner.body));
    }
    if (node instanceof Node.Modality modality && modality.isBox == isUniversal) {
      return fold(quote, all, guards, modality);
    }
    if (node instanceof Node.Fixpoint loop
        && loop.isGreatest() == isUniversal
        && loop.repeat != null
        && loop.sequel != null
        && !loop.repeat.free().meets(all)) {
      Quote after = loop.sequel.quote();
      Node sequel = quantify(after, variables, either(after, guards, loop.sequel));
      return fixpoints.modality(quote, isUniversal, loop.repeat, sequel);
    }
    return null;
  }

  /** Binds at the step those variables that it mentions, and the others after it. */
  private @Nullable Node fold(
      Quote quote, Binders variables, List<Node> guards, Node.Modality box) {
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
    Node rest = quantify(after, later.list(), either(after, guardsLater, box.target));
    Node target = either(after, guardsHere, rest);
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
