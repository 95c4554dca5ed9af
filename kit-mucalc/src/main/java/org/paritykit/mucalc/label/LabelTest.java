package org.paritykit.mucalc.label;

import java.util.BitSet;
import java.util.List;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.term.Variable;
import org.paritykit.mucalc.syntax.ActionFormula;

/** An action formula whose data is typed. */
public sealed interface LabelTest
    permits LabelTest.Listed,
        LabelTest.Condition,
        LabelTest.Not,
        LabelTest.Junction,
        LabelTest.Quantified,
        ActionPattern {

  /** The labels that their text alone selects; the set grows with them. */
  record Listed(ActionFormula action, BitSet labels) implements LabelTest {}

  /** {@code val(condition)}. */
  record Condition(CompiledTerm condition) implements LabelTest {}

  /** {@code !operand}. */
  record Not(LabelTest operand) implements LabelTest {}

  /** A conjunction or a disjunction. */
  record Junction(boolean isAnd, List<LabelTest> operands) implements LabelTest {}

  /** {@code forall} or {@code exists}. */
  record Quantified(boolean isUniversal, List<Variable> variables, LabelTest body)
      implements LabelTest {}
}
