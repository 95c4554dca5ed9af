package org.paritykit.data.compile;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Extent;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/** A few values among which are all that a guard allows for one variable. */
abstract class Candidates {
  private static final int MOST_IN_RANGE = 1 << 12;

  /** A larger sort with fields is better taken apart by cases, as far as the guard looks. */
  private static final int MOST_OF_SORT = 1 << 9;

  /** A variable, and how to list its values; null if only a search by cases can. */
  record Choice(Variable variable, @Nullable Candidates candidates) {}

  /** Returns the values in their order, or null if this time they are unknown or too many. */
  abstract @Nullable List<Value> list(Value[] frame, Evaluator evaluator);

  /** Picks the variable that promises the fewest candidates, given that the others are open. */
  static Choice choose(
      List<Variable> open, List<Term> conjuncts, Compiler compiler, Domains domains) {
    for (Operator kind : List.of(Operator.EQUAL, Operator.IN_SET, Operator.IN_LIST)) {
      for (Term conjunct : conjuncts) {
        Choice choice = given(kind, conjunct, open, compiler);
        if (choice != null) {
          return choice;
        }
      }
    }
    for (Variable variable : open) {
      Candidates candidates =
          variable.sort.isNumeric()
              ? between(variable, open, conjuncts, compiler)
              : whole(variable.sort, domains.extent(variable.sort));
      if (candidates != null) {
        return new Choice(variable, candidates);
      }
    }
    // One that an equation gives comes last: a symbol can only become what is older than itself.
    for (Variable variable : open) {
      if (!isEquated(variable, conjuncts)) {
        return new Choice(variable, null);
      }
    }
    return new Choice(open.get(0), null);
  }

  private static boolean isEquated(Variable variable, List<Term> conjuncts) {
    for (Term conjunct : conjuncts) {
      if (conjunct.is(Operator.EQUAL) && conjunct.operands().contains(new Term.Use(variable))) {
        return true;
      }
    }
    return false;
  }

  /** Follows {@code x == e} or {@code x in e}. */
  private static @Nullable Choice given(
      Operator kind, Term conjunct, List<Variable> open, Compiler compiler) {
    Term test = conjunct;
    boolean isTwiceNegated =
        kind == Operator.EQUAL
            && test.is(Operator.NOT)
            && test.operands().get(0).is(Operator.UNEQUAL);
    test = isTwiceNegated ? test.operands().get(0) : test;
    if (!isTwiceNegated && !test.is(kind)) {
      return null;
    }
    for (int side = 0; side < (kind == Operator.EQUAL ? 2 : 1); side++) {
      Term other = test.operands().get(1 - side);
      if (test.operands().get(side) instanceof Term.Use use
          && open.contains(use.variable())
          && Collections.disjoint(other.free(), open)) {
        Code code = tiered(other, ((Term.Standard) test).on(), compiler);
        Sort given = kind == Operator.EQUAL ? other.sort() : other.sort().element();
        return new Choice(use.variable(), new Given(code, kind, given, use.sort()));
      }
    }
    return null;
  }

  private static Code tiered(Term term, Sort sort, Compiler compiler) {
    return TieredCode.of(compiler.compile(term, sort), compiler.program);
  }

  private static @Nullable Candidates between(
      Variable variable, List<Variable> open, List<Term> conjuncts, Compiler compiler) {
    List<Bound> lower = new ArrayList<>();
    List<Bound> upper = new ArrayList<>();
    for (Term conjunct : conjuncts) {
      boolean isNegated = conjunct.is(Operator.NOT);
      Term test = isNegated ? conjunct.operands().get(0) : conjunct;
      boolean isOrder = test.is(Operator.LESS) || test.is(Operator.AT_MOST);
      for (int side = 0; isOrder && side < 2; side++) {
        Term other = test.operands().get(1 - side);
        if (test.operands().get(side) instanceof Term.Use use
            && use.variable() == variable
            && Collections.disjoint(other.free(), open)) {
          Bound bound =
              new Bound(tiered(other, Sort.REAL, compiler), test.is(Operator.LESS) != isNegated);
          ((side == 0) != isNegated ? upper : lower).add(bound);
        }
      }
    }
    boolean hasLeast = !lower.isEmpty() || variable.sort.fits(Sort.NAT);
    boolean isBounded = hasLeast && !upper.isEmpty() && !variable.sort.equals(Sort.REAL);
    return isBounded ? new Between(variable.sort, lower, upper) : null;
  }

  private static @Nullable Candidates whole(Sort sort, Extent extent) {
    int size = extent.values().size();
    boolean isFew = size <= MOST_OF_SORT || size == sort.constructors().size();
    return extent.isListed() && isFew ? new Whole(extent.values()) : null;
  }

  private static final class Whole extends Candidates {
    private final List<Value> values;

    Whole(List<Value> values) {
      this.values = values;
    }

    @Override
    List<Value> list(Value[] frame, Evaluator evaluator) {
      return values;
    }
  }

  /** One value, or the elements of a list or a set. */
  private static final class Given extends Candidates {
    private final Code code;
    private final Operator kind;
    private final Sort sort;
    private final boolean fits;

    Given(Code code, Operator kind, Sort given, Sort sort) {
      this.code = code;
      this.kind = kind;
      this.sort = sort;
      this.fits = given.fits(sort) && sort.kind() != Sort.Kind.FOUND;
    }

    @Override
    @Nullable List<Value> list(Value[] frame, Evaluator evaluator) {
      Value given = code.value(frame, evaluator);
      boolean standsForAllEqual =
          given.isExact || (kind == Operator.EQUAL && fits && given.isGround && !given.isVague);
      if (!standsForAllEqual || (kind == Operator.IN_SET && given.head != Shape.SET)) {
        return null;
      }
      List<Value> values = kind == Operator.EQUAL ? List.of(given) : Arrays.asList(given.parts);
      if (kind == Operator.IN_LIST) {
        List<Value> elements = new ArrayList<>();
        evaluator.lists.unroll(given, elements);
        values = new ArrayList<>(new LinkedHashSet<>(elements));
        values.sort(ValueOrder.INSTANCE);
      }
      return fits ? values : ofSort(values, evaluator);
    }

    private @Nullable List<Value> ofSort(List<Value> values, Evaluator evaluator) {
      List<Value> kept = new ArrayList<>();
      for (Value value : values) {
        Value isIn = evaluator.domains.contains(sort, value);
        if (!isIn.isDecided()) {
          return null;
        }
        if (isIn == Value.TRUE) {
          kept.add(value);
        }
      }
      return kept;
    }
  }

  private record Bound(Code code, boolean isStrict) {}

  private static final class Between extends Candidates {
    private final long least;
    private final Bound[] lower;
    private final Bound[] upper;

    Between(Sort sort, List<Bound> lower, List<Bound> upper) {
      this.least = sort.equals(Sort.POS) ? 1 : (sort.equals(Sort.NAT) ? 0 : Long.MIN_VALUE / 2);
      this.lower = lower.toArray(new Bound[0]);
      this.upper = upper.toArray(new Bound[0]);
    }

    @Override
    @Nullable List<Value> list(Value[] frame, Evaluator evaluator) {
      long from = least;
      long to = Long.MAX_VALUE / 2;
      for (Bound bound : lower) {
        long number = bound.code.number(frame, evaluator);
        from = number == Value.NOT_SMALL ? from : Math.max(from, number + (bound.isStrict ? 1 : 0));
      }
      for (Bound bound : upper) {
        long number = bound.code.number(frame, evaluator);
        to = number == Value.NOT_SMALL ? to : Math.min(to, number - (bound.isStrict ? 1 : 0));
      }
      if (to - from >= MOST_IN_RANGE) {
        return null;
      }
      int start = (int) from;
      int count = (int) Math.max(0, to - from + 1);
      return new AbstractList<>() {
        @Override
        public Value get(int index) {
          return evaluator.values.number(start + index);
        }

        @Override
        public int size() {
          return count;
        }
      };
    }
  }
}
