package org.paritykit.mucalc.label;

import java.util.List;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * A multi-action with arguments, and the labels that have its names.
 *
 * @param parts its actions, in the order of their names
 */
public record ActionPattern(ActionFormula source, List<Part> parts, LabelGroup group)
    implements LabelTest {

  /** One action, with the sorts of the declaration that its arguments fit. */
  public record Part(
      String name, List<Sort> sorts, List<Term> arguments, List<CompiledTerm> compiled) {}

  /** Returns the values of the arguments of each of its actions. */
  Value[][] arguments(Env env, Evaluator evaluator) {
    Value[][] arguments = new Value[parts.size()][];
    for (int part = 0; part < arguments.length; part++) {
      List<CompiledTerm> compiled = parts.get(part).compiled();
      arguments[part] = new Value[compiled.size()];
      for (int index = 0; index < compiled.size(); index++) {
        arguments[part][index] = env.evaluate(compiled.get(index), evaluator);
      }
    }
    return arguments;
  }
}
