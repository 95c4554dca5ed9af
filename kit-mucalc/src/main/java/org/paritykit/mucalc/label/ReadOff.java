package org.paritykit.mucalc.label;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/**
 * Reads the values of quantified variables off a label, where an action has them as arguments or
 * inside constructors. That is the common case, and much quicker than a search by cases.
 */
final class ReadOff {
  private final List<Variable> variables;
  private final Domains domains;
  private final Value[] found;
  private int foundCount;

  private ReadOff(List<Variable> variables, Domains domains) {
    this.variables = variables;
    this.domains = domains;
    this.found = new Value[variables.size()];
  }

  /** Returns the only values for which a label can pass a test, or null if it does not tell. */
  static Value @Nullable [] onlyValues(
      LabelTest test, List<Variable> variables, int label, Domains domains) {
    ReadOff reading = new ReadOff(variables, domains);
    if (test instanceof LabelTest.Junction junction && junction.isAnd()) {
      junction.operands().forEach(operand -> reading.read(operand, label));
    } else {
      reading.read(test, label);
    }
    return reading.foundCount == variables.size() ? reading.found : null;
  }

  private void read(LabelTest test, int label) {
    if (test instanceof ActionPattern pattern && pattern.parts().size() == 1) {
      ActionPattern.Part part = pattern.parts().get(0);
      List<LabelTerm> terms = pattern.group().terms(label);
      Value[] values = terms == null ? null : terms.get(0).valuesFor(part);
      if (values != null) {
        read(part.arguments(), values, 0);
      }
    }
  }

  private void read(List<Term> terms, Value[] values, int depth) {
    for (int index = 0; index < values.length; index++) {
      Value value = values[index];
      Term term = terms.get(index);
      if (term instanceof Term.Use use && value.isExact) {
        bind(use.variable(), value);
      } else if (term instanceof Term.Application call
          && call.function() instanceof Term.Named named
          && named.mapping() == value.head
          && value.isExact
          && depth < LabelIndex.MOST_INDEXED_DEPTH
          && !domains.hasConstructorEquations(call.sort())) {
        read(call.operands(), value.parts, depth + 1);
      }
    }
  }

  private void bind(Variable variable, Value value) {
    int place = variables.indexOf(variable);
    if (place >= 0
        && found[place] == null
        && domains.contains(variable.sort, value) == Value.TRUE) {
      found[place] = value;
      foundCount++;
    }
  }
}
