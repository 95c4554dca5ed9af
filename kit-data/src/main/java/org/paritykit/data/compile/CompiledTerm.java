package org.paritykit.data.compile;

import java.util.Arrays;
import java.util.List;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** A term that is compiled with a frame of its own. */
public final class CompiledTerm {
  /** The variables that it needs, in the order in which it takes their values. */
  public final List<Variable> variables;

  private final Code code;
  private final int frameSize;
  private final int height;

  CompiledTerm(Term term, Sort sort, Compiler compiler) {
    this.variables = List.copyOf(term.free());
    compiler.bindAll(variables);
    this.code = compiler.compile(term, sort);
    this.frameSize = compiler.frameSize();
    this.height = compiler.height();
  }

  public Value evaluate(Evaluator evaluator, Value... values) {
    evaluator.fuel.need(height);
    return code.value(
        frameSize == values.length ? values : Arrays.copyOf(values, frameSize), evaluator);
  }
}
