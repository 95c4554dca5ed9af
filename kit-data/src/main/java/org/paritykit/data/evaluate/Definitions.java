package org.paritykit.data.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueTable;

/** What the evaluators of one specification share: its functions, its values and their forms. */
public abstract class Definitions {
  final ValueTable table = new ValueTable();
  final Map<Sort, Extent> extents = new ConcurrentHashMap<>();
  final Map<List<Sort>, Optional<Domain>> domains = new ConcurrentHashMap<>();

  /** The normal forms of functions, sets and bags, by their sort. */
  final Map<Sort, Map<Value, Value>> normalForms = new ConcurrentHashMap<>();

  /** Applies a declared function; if no equation fits, the result is the application itself. */
  protected abstract Value call(Mapping function, Value[] arguments, Evaluator evaluator);

  /** Returns whether equations rewrite a constructor. */
  protected abstract boolean rewrites(Mapping constructor);

  /** Returns a comparison on a declared sort, given what it would be without any equations. */
  protected abstract Value compare(
      Operator comparison, Sort sort, Value[] operands, Value plain, Evaluator evaluator);
}
