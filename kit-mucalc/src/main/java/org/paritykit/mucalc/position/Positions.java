package org.paritykit.mucalc.position;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.normal.Origin;

/**
 * A formula without negations, as a graph, over the labels of one model. A position is a subformula
 * together with the values of the variables free in it, so nothing here depends on a state. Even
 * wins the pair of a state and a position exactly when the subformula holds in the state.
 *
 * <p>Positions are numbered from 0 as they are found, and are worked out only when asked for: with
 * data there may be no end of them. Returned arrays are shared and must not be written to. One
 * thread at a time may use an instance.
 */
public interface Positions {

  /** How the play goes on from a position. */
  enum Kind {
    /** Even picks an operand. With none, this is {@code false}. */
    OR,
    /** Odd picks an operand. With none, this is {@code true}. */
    AND,
    /** Even picks a transition and one of the positions after its label. */
    DIAMOND,
    /** Odd picks a transition and one of the positions after its label. */
    BOX
  }

  /** Returns the position of the whole formula. */
  int initial();

  Kind kind(int position);

  /**
   * Returns 0, except at a fixpoint, which is an {@code AND} or {@code OR} with its body as the one
   * operand: even for a greatest and odd for a least one, and never 0 there.
   */
  int priority(int position);

  /** Returns the operands of an {@code AND} or {@code OR}, which stay in the same state. */
  int[] operands(int position);

  /**
   * Returns where a {@code BOX} or {@code DIAMOND} goes over a transition with a label: nowhere if
   * the label does not match, and to several positions if a quantifier was folded into it.
   */
  int[] after(int position, int label);

  /**
   * Returns, among the labels known so far, a few that hold all that a modality matches; or null.
   */
  int @Nullable [] fewLabels(int position);

  /**
   * Returns the doubts that need all labels of the model to be known, such as a mistyped action.
   */
  List<Diagnostic> warningsOnLabels();

  /** Returns how much of the limit on positions is used, if there can be more without end. */
  default long size() {
    return 0;
  }

  /** Tells a person what a position stands for. */
  Origin origin(int position);

  /** Returns what a {@code BOX} or {@code DIAMOND} was written as; null for a temporal formula. */
  default Node.@Nullable Modality modality(int position) {
    return null;
  }

  /** Returns labels that between them hold every value that an undeclared sort was given. */
  int[] valueLabels();
}
