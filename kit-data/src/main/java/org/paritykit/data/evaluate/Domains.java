package org.paritykit.data.evaluate;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;
import org.paritykit.model.run.Limit;

/** What values a sort has, and how many. */
public final class Domains {
  private static final long ENDLESS = Long.MAX_VALUE;
  private static final int MOST_LISTED = 1 << 12;

  private final Evaluator evaluator;

  private final Map<Sort, Set<Value>> found = new HashMap<>();
  private final Map<Sort, Long> sizes = new HashMap<>();
  private final Map<Sort, Boolean> free = new HashMap<>();
  private final Map<Sort, Boolean> declared = new HashMap<>();

  Domains(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the values of an undeclared sort, to be added to before anything is evaluated. */
  public Set<Value> found(Sort undeclared) {
    return found.computeIfAbsent(undeclared, sort -> new LinkedHashSet<>());
  }

  Unknown untilOpened(Symbol symbol) {
    Split.Kind kind = isFinite(symbol) ? Split.Kind.ENUMERATE : Split.Kind.UNFOLD;
    return Unknown.until(symbol, kind, Set.of());
  }

  public boolean isFinite(Symbol symbol) {
    return size(symbol) != ENDLESS;
  }

  /** Returns whether the class of a symbol is sure to have a value. */
  boolean isInhabited(Symbol symbol) {
    return symbol.excludedCount() == 0
        || (size(symbol) > symbol.excludedCount() && isFree(symbol.sort));
  }

  /** Returns the size of a symbol's class, its exclusions aside, or the largest long. */
  public long size(Symbol symbol) {
    Rational least = symbol.range.least();
    Rational most = symbol.range.most();
    return least == null || most == null || symbol.sort.equals(Sort.REAL)
        ? size(symbol.sort)
        : most.minus(least).plus(Rational.ONE).saturated();
  }

  /** Returns how many values a sort has, and which if they are few. */
  public Extent extent(Sort sort) {
    Extent extent = evaluator.definitions.extents.get(sort);
    if (extent == null) {
      long size = hasDeclaredValues(sort) ? size(sort) : 0;
      List<Value> all = null;
      if (size > 0
          && size <= Math.min(MOST_LISTED, evaluator.fuel.settings().limit(Limit.VALUES))) {
        all = new Splitter(evaluator).all(sort, new Variable("", sort, null));
      }
      extent = new Extent(all == null ? List.of() : inOrder(all), size == ENDLESS);
      evaluator.definitions.extents.put(sort, extent);
    }
    return extent;
  }

  private static List<Value> inOrder(List<Value> values) {
    values.sort(ValueOrder.INSTANCE);
    return List.copyOf(values);
  }

  /** Returns whether the declarations give all values of a sort, each in one exact form. */
  public boolean hasDeclaredValues(Sort sort) {
    return declared.computeIfAbsent(sort, start -> reachesOnlyFreeSorts(start, false));
  }

  /** Returns the size of a sort, or the largest long. */
  public long size(Sort sort) {
    Long size = sizes.get(sort);
    return size != null ? size : size(sort, new HashSet<>());
  }

  private long size(Sort sort, Set<Sort> around) {
    Long known = sizes.get(sort);
    if (known != null || !around.add(sort)) {
      return known != null ? known : ENDLESS;
    }
    evaluator.fuel.enter();
    long size =
        switch (sort.kind()) {
          case BOOL -> 2;
          case FOUND -> found(sort).isEmpty() ? ENDLESS : found(sort).size();
          case SET, FSET -> power(2, size(sort.element(), around));
          case FUNCTION -> power(size(sort.result(), around), product(sort.domain(), around));
          default -> sort.constructors().isEmpty() ? ENDLESS : constructedSize(sort, around);
        };
    evaluator.fuel.leave();
    sizes.put(sort, size);
    return size;
  }

  private long constructedSize(Sort sort, Set<Sort> around) {
    long size = 0;
    for (Mapping constructor : sort.constructors()) {
      size = LongMath.saturatedAdd(size, product(constructor.sort.domain(), around));
    }
    return size;
  }

  private long product(List<Sort> sorts, Set<Sort> around) {
    long product = 1;
    for (Sort sort : sorts) {
      product = LongMath.saturatedMultiply(product, size(sort, around));
    }
    return product;
  }

  private static long power(long base, long exponent) {
    return LongMath.saturatedPow(base, (int) Math.min(exponent, Long.SIZE));
  }

  /** Returns whether values of different form are different, so that a size is no mere bound. */
  private boolean isFree(Sort sort) {
    return free.computeIfAbsent(sort, start -> reachesOnlyFreeSorts(start, true));
  }

  private boolean reachesOnlyFreeSorts(Sort start, boolean orFound) {
    Set<Sort> seen = new HashSet<>();
    Deque<Sort> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Sort sort = pending.pop();
      if (!seen.add(sort)) {
        continue;
      }
      boolean isOpaque =
          switch (sort.kind()) {
            case ABSTRACT, STRUCT -> sort.constructors().isEmpty() || sort.hasOwnEquality();
            case FOUND -> !orFound || found(sort).isEmpty();
            default -> sort.kind() == Sort.Kind.NOTHING;
          };
      if (isOpaque || hasConstructorEquations(sort)) {
        return false;
      }
      pending.addAll(sort.parts());
      sort.constructors().forEach(constructor -> pending.addAll(constructor.sort.domain()));
    }
    return true;
  }

  public boolean hasConstructorEquations(Sort sort) {
    for (Mapping constructor : sort.constructors()) {
      if (evaluator.definitions.rewrites(constructor)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a value is one of a sort's. */
  public Value contains(Sort sort, Value value) {
    if (sort.kind() == Sort.Kind.FOUND) {
      return value.isExact
          ? Value.of(sort.equals(Sort.TERM) || found(sort).contains(value))
          : evaluator.why(value);
    }
    if (value instanceof Symbol symbol && symbol.sort.fits(sort)) {
      return Value.TRUE;
    }
    if (value.head instanceof Mapping mapping && mapping.isConstructor) {
      // Where neither the term nor the sort's values are declared, it may well be one of them.
      boolean isOpen = sort.kind() == Sort.Kind.ABSTRACT && sort.constructors().isEmpty();
      return isOpen && mapping.sort.result().equals(Sort.TERM)
          ? Unknown.VARIES
          : Value.of(mapping.sort.result().equals(sort));
    }
    if (sort.isNumeric()) {
      boolean isOther = value.head instanceof Shape;
      return isOther ? Value.FALSE : evaluator.numbers.isIn(value, sort);
    }
    if (value.head == Shape.LIST || value.head == Shape.EMPTY_LIST) {
      List<Value> elements = new ArrayList<>();
      Value end = evaluator.lists.unroll(value, elements);
      Value all = containsAll(sort.kind() == Sort.Kind.LIST, sort, elements);
      return end.head == Shape.EMPTY_LIST ? all : Logic.and(all, contains(sort, end));
    }
    if (!value.isExact) {
      return evaluator.why(value);
    }
    if (value.head == Shape.SET) {
      return containsAll(sort.isSet(), sort, Arrays.asList(value.parts));
    }
    if (value.head == Shape.BAG) {
      return containsAll(sort.isBag(), sort, BagValues.elements(value));
    }
    if (value.head == Shape.ALL_BUT) {
      return sort.kind() == Sort.Kind.SET ? contains(sort, value.parts[0]) : Value.FALSE;
    }
    if (value.head instanceof Rational || value.isDecided()) {
      return Value.of(sort.equals(Sort.BOOL) && value.isDecided());
    }
    return sort.kind() == Sort.Kind.FUNCTION ? hasResultsIn(sort, value) : Value.FALSE;
  }

  private Value hasResultsIn(Sort sort, Value function) {
    Value plain = function.head == Shape.UPDATES ? function.parts[0] : function;
    Value all = Value.of(((Domain) plain.head).sorts.equals(sort.domain()));
    List<Value> results = new ArrayList<>(Arrays.asList(plain.parts));
    for (int index = 2; plain != function && index < function.parts.length; index += 2) {
      results.add(function.parts[index]);
    }
    for (Value result : results) {
      all = Logic.and(all, contains(sort.result(), result));
    }
    return all;
  }

  private Value containsAll(boolean isOfKind, Sort container, List<Value> elements) {
    evaluator.fuel.enter();
    Value all = Value.of(isOfKind);
    for (int index = 0; index < elements.size() && all != Value.FALSE; index++) {
      all = Logic.and(all, contains(container.element(), elements.get(index)));
    }
    evaluator.fuel.leave();
    return all;
  }
}
