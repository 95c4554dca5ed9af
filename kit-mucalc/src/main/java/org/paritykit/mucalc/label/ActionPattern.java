package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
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

  /**
   * One action. If it has {@code _}, its arguments here are the terms beside those, at any depth.
   *
   * @param declared the sorts of the declaration that it fits
   * @param constructors those around each {@code _}, outermost first
   * @param paths where each argument stands among a label's, and then among the parts of that; null
   *     if there is no {@code _}
   * @param sorts those of its arguments
   */
  public record Part(
      String name,
      List<Sort> declared,
      List<Constructor> constructors,
      @Nullable List<IntList> paths,
      List<Sort> sorts,
      List<Term> arguments,
      List<CompiledTerm> compiled) {

    /** Returns each argument of the action, or null for one that has a {@code _} in it. */
    List<@Nullable Term> wholeArguments() {
      List<@Nullable Term> whole = new ArrayList<>(Collections.nCopies(declared.size(), null));
      for (int index = 0; index < arguments.size(); index++) {
        if (paths == null || paths.get(index).size() == 1) {
          whole.set(paths == null ? index : paths.get(index).getInt(0), arguments.get(index));
        }
      }
      return whole;
    }
  }

  /**
   * What must have made the value at a path.
   *
   * @param head as in a {@link Value}, or the name of a constructor that is not declared
   */
  public record Constructor(Span span, IntList path, Object head, int arity) {
    boolean hasMade(Value value) {
      if (value.isVague && !value.isConstructed()) {
        throw span.error(
            "a label has " + value + " here, which does not reduce to a constructor",
            "Give the equations that it needs, or write _ for the whole.");
      }
      return value.parts.length == arity
          && (head.equals(value.head)
              || (value.head instanceof Mapping mapping && head.equals(mapping.name)));
    }
  }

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
