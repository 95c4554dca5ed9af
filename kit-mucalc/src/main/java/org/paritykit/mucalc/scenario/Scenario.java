package org.paritykit.mucalc.scenario;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Span;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/**
 * A formula that asks for one run: diamonds, perhaps among existential quantifiers.
 *
 * @param parts what the run has to do, one after the other, such as {@code a}, {@code tau*}, {@code
 *     b}
 * @param goal what must hold after the last part
 */
public record Scenario(List<RegularFormula> parts, StateFormula goal) {
  /** Returns null if the formula is no scenario, or one without several places to stick at. */
  public static @Nullable Scenario of(StateFormula formula) {
    List<RegularFormula> parts = new ArrayList<>();
    StateFormula goal = formula;
    for (StateFormula rest = formula; rest != null; ) {
      if (rest instanceof StateFormula.Modality modality && !modality.isBox()) {
        addParts(modality.path(), parts);
        goal = modality.operand();
        rest = goal;
      } else if (rest instanceof StateFormula.Quantifier quantifier && !quantifier.isUniversal()) {
        rest = quantifier.body();
      } else {
        rest = parts.isEmpty() ? behindConditions(rest) : null;
      }
    }
    boolean asksWhatIsReachable = parts.size() == 2 && isAnyRun(parts.get(0));
    return parts.size() < 2 || asksWhatIsReachable ? null : new Scenario(parts, goal);
  }

  private static void addParts(RegularFormula path, List<RegularFormula> parts) {
    Deque<RegularFormula> pending = new ArrayDeque<>(List.of(path));
    while (!pending.isEmpty()) {
      RegularFormula next = pending.pop();
      if (next instanceof RegularFormula.Sequence sequence) {
        Lists.reverse(sequence.parts()).forEach(pending::push);
      } else {
        parts.add(next);
      }
    }
  }

  /** Returns {@code f} for {@code val(c) && f}, and null for any other kind of formula. */
  private static @Nullable StateFormula behindConditions(StateFormula formula) {
    if (!(formula instanceof StateFormula.Chain chain) || chain.connective() != Connective.AND) {
      return null;
    }
    List<StateFormula> others = new ArrayList<>(chain.operands());
    others.removeIf(operand -> operand instanceof StateFormula.Condition);
    return others.size() == 1 ? others.get(0) : null;
  }

  private static boolean isAnyRun(RegularFormula part) {
    return part instanceof RegularFormula.Repeat repeat
        && repeat.body().span().text().equals("true");
  }

  /**
   * Returns the text of the formula that asks for the first so many parts alone. Each later part
   * becomes {@code (false.part)*}, which takes no step but still gives the variables their sorts.
   */
  String prefix(int length) {
    String whole = goal.span().source().string();
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (RegularFormula part : parts.subList(length, parts.size())) {
      Span span = part.span();
      text.append(whole, copied, span.start()).append("((false.(").append(span.text());
      text.append("))*)");
      copied = span.end();
    }
    text.append(whole, copied, goal.span().start()).append(" true ");
    return text.append(whole, goal.span().end(), whole.length()).toString();
  }
}
