package org.paritykit.data.evaluate;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Range;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/** Divides the class of a symbol into values and smaller classes, which together cover it. */
final class Splitter {
  private static final int MOST_LISTED_NUMBERS = 64;

  private final Evaluator evaluator;
  private final Values values;

  Splitter(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.values = evaluator.values;
  }

  static LimitException tooMany(Variable variable, Fuel fuel) {
    return variable.span == null
        ? fuel.pastLimit(Limit.VALUES, "a comparison needs too many values of " + variable.sort)
        : variable.span.pastLimit(
            Limit.VALUES, fuel.settings(), "'" + variable.name + "' takes too many values");
  }

  /** Returns the parts, or null if the class cannot be taken apart. */
  @Nullable List<Value> parts(Split split) {
    Symbol symbol = split.symbol();
    List<Value> parts =
        switch (split.kind()) {
          case VALUES, LABELS -> {
            List<Value> apart = new ArrayList<>(split.values());
            Symbol rest = values.except(symbol, split.values());
            // It may well be empty, which only listing it shows.
            boolean isThin =
                symbol.sort.isNumeric() && evaluator.domains.size(rest) <= rest.excludedCount();
            if (isThin) {
              listNumbers(rest, apart);
            } else {
              // A value that no label has often settles the quantifier, and so comes first.
              apart.add(split.kind() == Split.Kind.LABELS ? 0 : apart.size(), rest);
            }
            yield apart;
          }
          case CUT -> cut(symbol, (Rational) split.values().iterator().next().head);
          case ENUMERATE, UNFOLD -> symbol.sort.isNumeric() ? numbers(symbol) : forms(symbol);
        };
    if (parts != null) {
      parts.removeIf(symbol::excludes);
    }
    return parts;
  }

  /** Cuts at a number within the range. */
  private List<Value> cut(Symbol symbol, Rational at) {
    boolean isReal = symbol.sort.equals(Sort.REAL);
    List<Value> parts = new ArrayList<>();
    if (isReal || at.isInteger()) {
      parts.add(values.number(at));
    }
    Rational below = isReal ? at : at.ceil().minus(Rational.ONE);
    Rational above = isReal ? at : at.floor().plus(Rational.ONE);
    addRange(symbol, symbol.range.least(), below, parts);
    addRange(symbol, above, symbol.range.most(), parts);
    return parts;
  }

  private void addRange(
      Symbol symbol, @Nullable Rational least, @Nullable Rational most, List<Value> parts) {
    int order = least == null || most == null ? -1 : least.compareTo(most);
    if (order < 0) {
      parts.add(values.within(symbol, new Range(least, most)));
    } else if (order == 0 && !symbol.sort.equals(Sort.REAL)) {
      parts.add(values.number(requireNonNull(least)));
    }
  }

  private List<Value> numbers(Symbol symbol) {
    Rational least = symbol.range.least();
    Rational most = symbol.range.most();
    Rational margin = symbol.sort.equals(Sort.REAL) ? Rational.ONE : Rational.ZERO;
    if (least == null) {
      return cut(symbol, most == null ? Rational.ZERO : most.minus(margin));
    }
    if (most == null) {
      return cut(symbol, least.plus(margin));
    }
    long size = evaluator.domains.size(symbol);
    if (size > MOST_LISTED_NUMBERS) {
      return cut(symbol, least.plus(most).over(Rational.of(2)));
    }
    List<Value> parts = new ArrayList<>();
    listNumbers(symbol, parts);
    return parts;
  }

  private void listNumbers(Symbol symbol, List<Value> parts) {
    Rational least = requireNonNull(symbol.range.least());
    for (long offset = 0, size = evaluator.domains.size(symbol); offset < size; offset++) {
      Value number = values.number(least.plus(Rational.of(offset)));
      if (!symbol.excludes(number)) {
        parts.add(number);
      }
    }
  }

  private @Nullable List<Value> forms(Symbol symbol) {
    Sort sort = symbol.sort;
    return switch (sort.kind()) {
      case BOOL, SET, FSET, FUNCTION, FOUND ->
          evaluator.domains.isFinite(symbol) ? all(sort, symbol.variable) : null;
      case LIST -> {
        Value first = values.symbol(symbol.variable, sort.element());
        Value longer = values.list(first, values.symbol(symbol.variable, sort));
        yield new ArrayList<>(List.of(Value.EMPTY_LIST, longer));
      }
      default -> {
        if (evaluator.domains.hasConstructorEquations(sort)) {
          // A constructor around symbols might not be what it rewrites to.
          yield evaluator.domains.isFinite(symbol) ? all(sort, symbol.variable) : null;
        }
        yield sort.constructors().isEmpty() ? null : constructed(symbol);
      }
    };
  }

  private List<Value> constructed(Symbol symbol) {
    List<Value> parts = new ArrayList<>();
    for (Mapping constructor : symbol.sort.constructors()) {
      List<Sort> fields = constructor.sort.domain();
      Value[] any = new Value[fields.size()];
      Arrays.setAll(any, index -> values.symbol(symbol.variable, fields.get(index)));
      parts.add(values.make(constructor, any));
    }
    return parts;
  }

  /** Returns all values of a finite sort, or null if they cannot be listed. */
  @Nullable List<Value> all(Sort sort, Variable variable) {
    if (evaluator.domains.size(sort) > evaluator.fuel.settings().limit(Limit.VALUES)) {
      throw tooMany(variable, evaluator.fuel);
    }
    evaluator.fuel.enter();
    List<Value> all =
        switch (sort.kind()) {
          case BOOL -> new ArrayList<>(List.of(Value.FALSE, Value.TRUE));
          case FOUND -> new ArrayList<>(evaluator.domains.found(sort));
          case SET, FSET -> subsets(sort.element(), variable);
          case FUNCTION -> functions(sort, variable);
          default -> sort.constructors().isEmpty() ? null : allConstructed(sort, variable);
        };
    evaluator.fuel.leave();
    return all;
  }

  private @Nullable List<Value> allConstructed(Sort sort, Variable variable) {
    List<Value> all = new ArrayList<>();
    for (Mapping constructor : sort.constructors()) {
      List<List<Value>> fields = new ArrayList<>();
      for (Sort field : constructor.sort.domain()) {
        List<Value> choices = all(field, variable);
        if (choices == null) {
          return null;
        }
        fields.add(choices);
      }
      for (List<Value> arguments : Lists.cartesianProduct(fields)) {
        all.add(
            evaluator.definitions.call(constructor, arguments.toArray(Value.NO_PARTS), evaluator));
      }
    }
    return all;
  }

  private @Nullable List<Value> subsets(Sort element, Variable variable) {
    List<Value> elements = all(element, variable);
    if (elements == null) {
      return null;
    }
    List<Value> all = new ArrayList<>();
    for (Set<Value> subset : Sets.powerSet(new LinkedHashSet<>(elements))) {
      all.add(evaluator.sets.of(subset.toArray(Value.NO_PARTS), element));
    }
    return all;
  }

  private @Nullable List<Value> functions(Sort sort, Variable variable) {
    List<Value> results = all(sort.result(), variable);
    return results == null ? null : evaluator.functions.all(sort, results);
  }
}
