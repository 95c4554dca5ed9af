package org.paritykit.mucalc.vacuity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.product.ModalityUse;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/**
 * Finds out whether a formula of the mu-calculus holds for an empty reason, such as {@code
 * [true*.ask]<true*.serve>true} where nobody asks. A warning rests on a check of a stronger
 * formula. The game that is already solved only shows which of those checks can be spared.
 */
public final class ModalVacuity {
  /** Each takes a check of its own, so only the outermost few are tried. */
  private static final int MOST_CHECKS = 12;

  /** Each check translates the whole formula again, so a very long one gets fewer. */
  private static final int MOST_CHARACTERS = 100_000;

  /** A longer path is a scenario, rather than premises and what follows from them. */
  private static final int MOST_PARTS = 32;

  /** The outer ones come first. */
  private final List<Premise> premises = new ArrayList<>();

  private ModalVacuity() {}

  /**
   * Looks for a premise that is never met, in a formula that holds.
   *
   * @param use tells which modalities the formula's game has come to
   * @param isSureToHold checks a stronger formula, and says no if that takes too long
   */
  public static @Nullable Diagnostic find(
      ParsedFormula formula, Supplier<ModalityUse> use, Predicate<ParsedFormula> isSureToHold) {
    ModalVacuity search = new ModalVacuity();
    String name = formula.formula().span().source().name();
    if (!DeepTask.run(formula.levels(), name, () -> search.collect(formula.formula()))) {
      return null;
    }
    search.markMet(use.get());
    int length = formula.formula().span().source().string().length();
    int checksLeft = Math.min(MOST_CHECKS, 1 + MOST_CHARACTERS / length);
    for (Premise premise : search.premises) {
      if (!premise.isMet
          && checksLeft-- > 0
          && isSureToHold.test(
              DeepTask.run(formula.levels(), name, () -> premise.denied(formula)))) {
        return premise.warning();
      }
    }
    return null;
  }

  private boolean collect(StateFormula whole) {
    collect(whole, true, null);
    return !premises.isEmpty();
  }

  private void collect(StateFormula part, boolean isPositive, @Nullable Premise outer) {
    if (part instanceof StateFormula.Not not) {
      collect(not.operand(), !isPositive, outer);
    } else if (part instanceof StateFormula.Quantifier quantifier) {
      collect(quantifier.body(), isPositive, outer);
    } else if (part instanceof StateFormula.Fixpoint fixpoint) {
      collect(fixpoint.body(), isPositive, outer);
    } else if (part instanceof StateFormula.Modality modality) {
      boolean isUniversal = modality.isBox() == isPositive;
      collect(modality.operand(), isPositive, isUniversal ? ofPath(modality, outer) : outer);
    } else if (part instanceof StateFormula.Chain chain) {
      StateFormula last = chain.operands().get(chain.operands().size() - 1);
      if (isPositive && isImplication(chain)) {
        collect(last, true, isConclusion(last) ? add(outer, chain, List.of()) : outer);
      } else if (chain.connective() == (isPositive ? Connective.AND : Connective.OR)) {
        for (StateFormula conjunct : chain.operands()) {
          collect(conjunct, isPositive, outer);
        }
      }
    }
  }

  private static boolean isImplication(StateFormula.Chain chain) {
    return chain.connective() == Connective.IMPLIES
        || (chain.connective() == Connective.OR
            && chain.operands().size() == 2
            && chain.operands().get(0) instanceof StateFormula.Not);
  }

  /** A bare variable only goes on, as the {@code X} of {@code mu X. [!done]X} does. */
  private static boolean isConclusion(StateFormula formula) {
    return !(formula instanceof StateFormula.Constant || formula instanceof StateFormula.Recursion);
  }

  /** Adds a premise for each part that takes a step, and returns the innermost. */
  private @Nullable Premise ofPath(StateFormula.Modality box, @Nullable Premise outer) {
    List<RegularFormula> parts = partsOf(box);
    int end = parts.size();
    if (!isConclusion(box.operand())) {
      // In [true*.crash]false, that the last step never happens is the very claim.
      do {
        end--;
      } while (end > 0 && mayTakeNoStep(parts.get(end)));
    }
    Premise innermost = outer;
    for (int index = 0; index < end && parts.size() <= MOST_PARTS; index++) {
      if (!mayTakeNoStep(parts.get(index))) {
        innermost = add(innermost, box, parts.subList(0, index + 1));
      }
    }
    return innermost;
  }

  private static List<RegularFormula> partsOf(StateFormula.Modality modality) {
    return modality.path() instanceof RegularFormula.Sequence sequence
        ? sequence.parts()
        : List.of(modality.path());
  }

  private static boolean mayTakeNoStep(RegularFormula path) {
    return path instanceof RegularFormula.Repeat repeat && !repeat.atLeastOnce();
  }

  private Premise add(@Nullable Premise outer, StateFormula owner, List<RegularFormula> path) {
    premises.add(new Premise(outer, owner, path));
    return premises.get(premises.size() - 1);
  }

  private void markMet(ModalityUse use) {
    Set<String> steps = new HashSet<>();
    for (Node.Modality modality : use.taken()) {
      steps.add(modality.quote().span().end() + modality.step.action().span().compact());
    }
    BitSet reached = new BitSet();
    for (Node.Modality modality : use.reached()) {
      reached.set(modality.quote().span().end() - 1);
    }
    for (Premise premise : premises) {
      if (premise.owner instanceof StateFormula.Modality box
          ? isTaken(premise.path.get(premise.path.size() - 1), box, steps)
          : isGuardPassed((StateFormula.Chain) premise.owner, reached)) {
        for (Premise met = premise; met != null && !met.isMet; met = met.outer) {
          met.isMet = true;
        }
      }
    }
  }

  /** The game does not tell two equal steps of one path apart. */
  private static boolean isTaken(
      RegularFormula part, StateFormula.Modality box, Set<String> steps) {
    String step = part.span().compact();
    String path = box.path().span().compact();
    return steps.contains(box.span().end() + step) && path.indexOf(step) == path.lastIndexOf(step);
  }

  /** What follows a condition on data becomes part of the game only where that holds. */
  private static boolean isGuardPassed(StateFormula.Chain implication, BitSet reached) {
    List<StateFormula> operands = implication.operands();
    Span conclusion = operands.get(operands.size() - 1).span();
    return operands.size() == 2
        && operands.get(0) instanceof StateFormula.Condition
        && !reached.get(conclusion.start(), conclusion.end()).isEmpty();
  }
}
