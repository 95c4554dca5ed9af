package org.paritykit.data.evaluate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/**
 * Gives equal sets, bags and functions one form, so that they are one value.
 *
 * <p>Over a sort with few values they become lists of those. Over an endless sort they become one
 * result with finitely many exceptions, if a short search by cases shows that there is one.
 * Otherwise they stay as they are, unless they equal one that they were made from, and are compared
 * by cases when that is asked for.
 */
public final class NormalForms {
  private static final int MOST_TABLE = 1 << 10;
  private static final int MOST_LISTED = 1 << 12;
  private static final int MOST_GUESSES = 48;
  private static final int MOST_PARTS_SEARCHED = 48;
  private static final int MOST_ORIGINS = 4;
  private static final int MOST_REMEMBERED = 1 << 18;

  private final Evaluator evaluator;

  /** The heads of the functions being listed, since a function may make others like itself. */
  private final Set<Object> underWay = new HashSet<>();

  NormalForms(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns a lambda, or a declared function that lacks arguments, in normal form. */
  public Value function(Value function, Sort sort) {
    if (!function.isGround
        || !(function.head instanceof Closure || function.head instanceof Mapping)) {
      return function;
    }
    Map<Value, Value> known = known(sort);
    Value normal = known.get(function);
    if (normal != null || !underWay.add(function.head)) {
      return normal != null ? normal : function;
    }
    try {
      return remember(function, sort, evaluator.fuel.attempt(() -> listed(function, sort)));
    } finally {
      underWay.remove(function.head);
    }
  }

  private @Nullable Value listed(Value function, Sort sort) {
    Domain domain = domain(sort.domain());
    if (domain == null) {
      return null;
    }
    if (domain.isListed()) {
      Value[] results = new Value[domain.size()];
      for (int part = 0; part < results.length; part++) {
        results[part] = evaluator.functions.apply(function, domain.arguments(part), sort);
      }
      Value table = evaluator.values.make(domain, results);
      return table.isGround ? table : null;
    }
    Graph graph = graph(domain.sorts, point -> evaluator.functions.apply(function, point, sort));
    if (graph == null) {
      return null;
    }
    Value constant = evaluator.values.make(domain, graph.otherwise);
    List<Value> parts = graph.exceptions(true);
    parts.add(0, constant);
    return parts.size() == 1 ? constant : evaluator.values.make(Shape.UPDATES, array(parts));
  }

  /** Returns the function that gives one result everywhere, or null if it has no normal form. */
  public @Nullable Value constant(Sort sort, Value result) {
    Domain domain = domain(sort.domain());
    return domain == null
        ? null
        : evaluator.values.make(domain, array(Collections.nCopies(domain.size(), result)));
  }

  /** Returns the head of the functions over some sorts, or null if they have no normal form. */
  @Nullable Domain domain(List<Sort> sorts) {
    Optional<Domain> known = evaluator.definitions.domains.get(sorts);
    if (known == null) {
      List<List<Value>> values = new ArrayList<>();
      long size = 1;
      boolean isEndless = false;
      for (Sort sort : sorts) {
        Extent extent = evaluator.domains.extent(sort);
        values.add(extent.values());
        size = Math.min(size * extent.values().size(), Integer.MAX_VALUE);
        isEndless |= extent.isEndless();
      }
      boolean hasForm = isEndless || (size > 0 && size <= MOST_TABLE);
      Domain domain = hasForm ? new Domain(sorts, isEndless ? List.of() : values) : null;
      evaluator.definitions.domains.putIfAbsent(sorts, Optional.ofNullable(domain));
      known = requireNonNull(evaluator.definitions.domains.get(sorts));
    }
    return known.orElse(null);
  }

  /** Returns a set or a bag that is given by a test or by counts in normal form. */
  Value collection(Value collection, Sort element, boolean isBag) {
    if (collection.isExact || !collection.isGround || collection instanceof Unknown) {
      return collection;
    }
    Sort sort = Sort.container(isBag ? Sort.Kind.BAG : Sort.Kind.SET, element);
    Value normal = known(sort).get(collection);
    return normal != null
        ? normal
        : remember(
            collection, sort, evaluator.fuel.attempt(() -> listed(collection, element, isBag)));
  }

  private @Nullable Value listed(Value collection, Sort element, boolean isBag) {
    Value absent = isBag ? evaluator.values.number(0) : Value.FALSE;
    Function<Value[], Value> at =
        point ->
            isBag
                ? evaluator.bags.count(collection, point[0], element)
                : evaluator.sets.contains(collection, point[0], element);
    Extent extent = evaluator.domains.extent(element);
    Graph graph = extent.isListed() ? graph(extent, absent, at) : graph(List.of(element), at);
    if (graph == null || (graph.otherwise != absent && (isBag || !extent.isEndless()))) {
      return null;
    }
    Value listed =
        evaluator.values.make(isBag ? Shape.BAG : Shape.SET, array(graph.exceptions(isBag)));
    return graph.otherwise == absent ? listed : evaluator.values.make(Shape.ALL_BUT, listed);
  }

  private Map<Value, Value> known(Sort sort) {
    return evaluator.definitions.normalForms.computeIfAbsent(
        sort, key -> new ConcurrentHashMap<>());
  }

  private Value remember(Value given, Sort sort, @Nullable Value listed) {
    Value origin = listed != null ? listed : evaluator.fuel.attempt(() -> equalOrigin(given, sort));
    Value normal = origin != null ? origin : given;
    Map<Value, Value> known = known(sort);
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return requireNonNullElse(known.putIfAbsent(given, normal), normal);
  }

  /** Looks for an equal value among those of the same sort that a value holds near its top. */
  private @Nullable Value equalOrigin(Value given, Sort sort) {
    Map<Value, Value> known = known(sort);
    List<Value> parts = new ArrayList<>(Arrays.asList(given.parts));
    int tries = 0;
    for (int next = 0;
        next < Math.min(parts.size(), MOST_PARTS_SEARCHED) && tries < MOST_ORIGINS;
        next++) {
      Value part = parts.get(next);
      if (part.isExact) {
        continue;
      }
      if (known.get(part) == part) {
        tries++;
        if (evaluator.withFewGuesses(
                MOST_GUESSES, () -> evaluator.comparisons.equal(given, part, sort))
            == Value.TRUE) {
          return part;
        }
      }
      Collections.addAll(parts, part.parts);
    }
    return null;
  }

  private static Value[] array(List<Value> values) {
    return values.toArray(Value.NO_PARTS);
  }

  private static @Nullable Graph graph(
      Extent extent, Value otherwise, Function<Value[], Value> at) {
    Graph graph = new Graph(otherwise);
    for (Value point : extent.values()) {
      Value result = at.apply(new Value[] {point});
      if (!result.isExact) {
        return null;
      }
      graph.points.put(point, result);
    }
    return graph;
  }

  private @Nullable Graph graph(List<Sort> sorts, Function<Value[], Value> at) {
    List<Variable> variables = new ArrayList<>();
    for (Sort sort : sorts) {
      if (!evaluator.domains.hasDeclaredValues(sort)) {
        return null;
      }
      variables.add(new Variable("", sort, null));
    }
    Graph graph = new Graph(Unknown.VARIES);
    Cases cases = new Cases(evaluator, true, variables, MOST_GUESSES);
    Value isComplete = cases.decide(cell -> add(graph, cell, at.apply(cell.values())));
    return isComplete == Value.TRUE && graph.otherwise.isExact ? graph : null;
  }

  /** Notes the result in a cell, and returns false if no graph can hold it. */
  private Value add(Graph graph, Cell cell, Value result) {
    if (result instanceof Unknown why) {
      return why.split == null ? Value.FALSE : why;
    }
    long size = 1;
    for (Symbol symbol : cell.symbols()) {
      size = LongMath.saturatedMultiply(size, evaluator.domains.size(symbol));
    }
    if (size <= MOST_LISTED && cell.values().length == 1) {
      if (!cell.symbols().isEmpty()) {
        return evaluator.why(cell.symbols().iterator().next());
      }
      graph.points.put(cell.values()[0], result);
      return Value.of(result.isExact && cell.values()[0].isExact);
    }
    graph.otherwise = graph.otherwise.isExact ? graph.otherwise : result;
    return Value.of(result.isExact && result == graph.otherwise);
  }

  /** The results at some points, and the one result at all others. */
  private static final class Graph {
    final SortedMap<Value, Value> points = new TreeMap<>(ValueOrder.INSTANCE);
    Value otherwise;

    Graph(Value otherwise) {
      this.otherwise = otherwise;
    }

    List<Value> exceptions(boolean withResults) {
      List<Value> exceptions = new ArrayList<>();
      for (Map.Entry<Value, Value> point : points.entrySet()) {
        if (point.getValue() != otherwise) {
          exceptions.add(point.getKey());
          if (withResults) {
            exceptions.add(point.getValue());
          }
        }
      }
      return exceptions;
    }
  }
}
