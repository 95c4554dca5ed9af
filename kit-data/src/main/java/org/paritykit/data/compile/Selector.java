package org.paritykit.data.compile;

import static org.paritykit.data.bytecode.Primitives.NO;
import static org.paritykit.data.bytecode.Primitives.NONE;
import static org.paritykit.data.bytecode.Primitives.YES;

import java.util.List;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.value.Value;

/** What a projection or a recogniser gives, by the rank of its argument's constructor. */
final class Selector {
  private final Mapping mapping;

  /** The part to take, or else {@code NONE}, {@code YES} or {@code NO}. */
  final int[] results;

  Selector(Mapping mapping) {
    this.mapping = mapping;
    List<Mapping> constructors = mapping.sort.domain().get(0).constructors();
    results = new int[constructors.size()];
    for (Mapping constructor : constructors) {
      int otherwise = mapping.recognises.contains(constructor) ? YES : NO;
      results[constructor.rank] =
          mapping.projects.getOrDefault(
              constructor, mapping.recognises.isEmpty() ? NONE : otherwise);
    }
  }

  Value apply(Value argument, Evaluator evaluator) {
    if (argument.tag < 0) {
      return evaluator.why(argument);
    }
    int result = results[argument.tag];
    if (result >= 0) {
      return argument.parts[result];
    }
    return result == NONE ? evaluator.values.make(mapping, argument) : Value.of(result == YES);
  }
}
