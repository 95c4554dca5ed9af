package org.paritykit.mucalc.data.action;

import java.util.BitSet;
import java.util.List;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;

/** An action formula whose data is typed. */
public sealed interface LabelTest
    permits LabelTest.Listed,
        LabelTest.Condition,
        LabelTest.Not,
        LabelTest.Junction,
        LabelTest.Quantified,
        ActionPattern {

  /** The labels that their text alone selects. */
  record Listed(BitSet labels, boolean isAll) implements LabelTest {}

  /** {@code val(condition)}. */
  record Condition(Term condition) implements LabelTest {}

  /** {@code !operand}. */
  record Not(LabelTest operand) implements LabelTest {}

  /** A conjunction or a disjunction. */
  record Junction(boolean isAnd, List<LabelTest> operands) implements LabelTest {}

  /** {@code forall} or {@code exists}. */
  record Quantified(boolean isUniversal, List<Variable> variables, LabelTest body)
      implements LabelTest {}
}
