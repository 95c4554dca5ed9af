package org.paritykit.lts.difference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Steps;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** Writes a property in the syntax of mCRL2, with each negation pushed to the end. */
public final class FormulaText {
  private final IntFunction<String> actions;
  private final StringBuilder text = new StringBuilder();

  /** What is still to be written, the next on top: text, or a {@link Part}. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private int variables;

  /** A formula or its negation, and whether it may do without brackets around it. */
  private record Part(Property property, boolean isNegated, boolean standsAlone) {}

  private FormulaText(IntFunction<String> actions) {
    this.actions = actions;
  }

  /**
   * Returns the text.
   *
   * @param actions gives the action formula for each action
   * @throws LimitException if it is longer than a formula may be
   */
  public static String of(Property property, IntFunction<String> actions, Settings settings) {
    FormulaText writer = new FormulaText(actions);
    Budget budget = new Budget("writing", settings);
    int most = settings.limit(Limit.TEXT_SIZE);
    writer.pending.push(new Part(property, false, true));
    while (!writer.pending.isEmpty()) {
      budget.spend(1);
      Object next = writer.pending.pop();
      if (next instanceof Part part) {
        writer.write(part.property, part.isNegated, part.standsAlone);
      } else {
        writer.text.append(next);
      }
      if (writer.text.length() > most) {
        throw new LimitException(
            Limit.TEXT_SIZE, most, "the formula that tells the models apart is too long");
      }
    }
    return writer.text.toString();
  }

  private void write(Property property, boolean isNegated, boolean standsAlone) {
    switch (property.kind) {
      case NOT -> pending.push(new Part(property.part(), !isNegated, standsAlone));
      case ALL -> junction(property.parts, isNegated, standsAlone);
      case DIAMOND -> modality(property, isNegated);
      case DIVERGES -> divergence(property.part(), isNegated, standsAlone);
    }
  }

  private void junction(List<Property> parts, boolean isNegated, boolean standsAlone) {
    if (parts.isEmpty()) {
      text.append(!isNegated);
      return;
    }
    bracket(standsAlone);
    for (int index = parts.size() - 1; index >= 0; index--) {
      pending.push(new Part(parts.get(index), isNegated, false));
      pending.push(index == 0 ? "" : isNegated ? " || " : " && ");
    }
  }

  private void modality(Property property, boolean isNegated) {
    IntArrayList steps = new IntArrayList();
    pending.push(new Part(property.afterSteps(steps), isNegated, false));
    text.append(isNegated ? '[' : '<');
    for (int index = 0; index < steps.size(); index++) {
      text.append(index == 0 ? "" : " . ");
      text.append(
          switch (steps.getInt(index)) {
            case Property.UNSEEN -> "tau*";
            // There is no word for the empty sequence, but it is all that false* matches.
            case Property.AT_MOST_ONE_UNSEEN ->
                steps.size() == 1 ? "tau + false*" : "(tau + false*)";
            case Steps.TAU -> "tau";
            default -> actions.apply(steps.getInt(index));
          });
    }
    text.append(isNegated ? ']' : '>');
  }

  private void divergence(Property meanwhile, boolean isNegated, boolean standsAlone) {
    String variable = ++variables == 1 ? "X" : "X" + variables;
    bracket(standsAlone);
    text.append(isNegated ? "mu " : "nu ").append(variable).append(". ");
    String step = (isNegated ? "[tau]" : "<tau>") + variable;
    if (meanwhile == Property.TRUE) {
      text.append(step);
    } else {
      bracket(false);
      text.append(step).append(isNegated ? " || " : " && ");
      pending.push(new Part(meanwhile, isNegated, false));
    }
  }

  private void bracket(boolean standsAlone) {
    if (!standsAlone) {
      text.append('(');
      pending.push(")");
    }
  }
}
