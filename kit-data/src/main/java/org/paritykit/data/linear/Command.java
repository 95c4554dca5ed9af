package org.paritykit.data.linear;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Moves from one location to another: one for all values of the variables for which the conditions
 * hold.
 *
 * @param context further conditions, on parameters alone, which many commands may have in common
 * @param arguments one for each parameter of the target
 * @param label null if the moves need not be told apart
 */
public record Command(
    int source,
    List<Term> context,
    List<Variable> variables,
    List<Term> conditions,
    int target,
    List<Term> arguments,
    @Nullable Label label,
    Span span) {

  /**
   * What a move shows.
   *
   * @param head equal for all labels that read the same if their terms have the same values
   * @param sorts those of the places in which the terms stand
   */
  public record Label(Object head, List<Term> terms, List<Sort> sorts) {}
}
