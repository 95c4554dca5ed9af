package org.paritykit.data.evaluate;

import java.util.Set;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Equality and order. */
public final class Comparisons {
  private final Evaluator evaluator;

  Comparisons(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns whether two values of a sort are equal. */
  public Value equal(Value left, Value right, Sort sort) {
    Value plain = plainEqual(left, right, sort);
    if (!sort.hasOwnEquality()) {
      return plain;
    }
    if (isOpen(left) || isOpen(right)) {
      return sort.kind() == Sort.Kind.ABSTRACT ? plain : evaluator.why(isOpen(left) ? left : right);
    }
    return byEquations(Operator.EQUAL, sort, left, right, plain);
  }

  private static boolean isOpen(Value value) {
    return value instanceof Symbol || value instanceof Unknown;
  }

  private Value plainEqual(Value left, Value right, Sort sort) {
    if (left == right && !left.isVague) {
      return Value.TRUE;
    }
    if (left.isExact && right.isExact) {
      return Value.FALSE;
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value equal = inexactEqual(left, right, sort);
    evaluator.fuel.leave();
    return equal;
  }

  private Value inexactEqual(Value left, Value right, Sort sort) {
    if (left instanceof Unknown || right instanceof Unknown) {
      return evaluator.numbers.equal(left, right);
    }
    if (right instanceof Symbol symbol && left.newestSymbol < right.newestSymbol) {
      return symbolEqual(symbol, left, sort);
    }
    if (left instanceof Symbol symbol) {
      return symbolEqual(symbol, right, sort);
    }
    if (right instanceof Symbol symbol) {
      return symbolEqual(symbol, left, sort);
    }
    if (sort.hasOwnEquality() && sort.kind() == Sort.Kind.ABSTRACT) {
      return evaluator.values.undefined("==", left, right);
    }
    if (sort.kind() == Sort.Kind.FUNCTION) {
      return evaluator.functions.equal(left, right, sort);
    }
    if (sort.isSet() || sort.isBag()) {
      return sort.isSet()
          ? evaluator.sets.equal(left, right, sort.element())
          : evaluator.bags.compare(left, right, true, sort.element());
    }
    if (!(left.isConstructed() || left.isExact) || !(right.isConstructed() || right.isExact)) {
      return evaluator.why(left.isConstructed() || left.isExact ? right : left);
    }
    Value equal = Value.of(left.head == right.head);
    for (int index = 0; index < left.parts.length && equal != Value.FALSE; index++) {
      Sort part = sortOfPart(left, index, sort);
      equal = Logic.and(equal, equal(left.parts[index], right.parts[index], part));
    }
    return equal;
  }

  private static Sort sortOfPart(Value constructed, int index, Sort sort) {
    if (constructed.head instanceof Mapping constructor) {
      return constructor.sort.domain().get(index);
    }
    return index == 0 ? sort.element() : sort;
  }

  private Value symbolEqual(Symbol symbol, Value other, Sort sort) {
    Domains domains = evaluator.domains;
    if (symbol.excludes(other) || (other instanceof Symbol older && older.excludes(symbol))) {
      return Value.FALSE;
    }
    if (other instanceof Symbol older) {
      if (symbol.sort.isNumeric() && evaluator.numbers.equal(symbol, other) == Value.FALSE) {
        return Value.FALSE;
      }
      boolean isAlike =
          older.sort.fits(symbol.sort) || (older.sort.isNumeric() && symbol.sort.isNumeric());
      if (domains.isFinite(symbol) || domains.isFinite(older) || !isAlike) {
        return domains.untilOpened(symbol).orBetter(domains.untilOpened(older));
      }
    }
    boolean isOfItsSort = sort.kind() != Sort.Kind.FOUND && sort.fits(symbol.sort);
    Value contained =
        isOfItsSort && !other.isExact ? Value.TRUE : domains.contains(symbol.sort, other);
    if (contained == Value.FALSE) {
      return contained;
    }
    if (contained != Value.TRUE && !other.isConstructed()) {
      return contained;
    }
    // A symbol can only become what is older than itself, or it might come to contain itself.
    boolean canBecome =
        contained == Value.TRUE && !other.isVague && other.newestSymbol < symbol.newestSymbol;
    return canBecome && !(symbol.sort.hasOwnEquality() && domains.isFinite(symbol))
        ? Unknown.until(symbol, Split.Kind.VALUES, Set.of(other))
        : domains.untilOpened(symbol);
  }

  private Value byEquations(Operator comparison, Sort sort, Value left, Value right, Value plain) {
    Value[] operands = {left, right};
    return evaluator.asTruth(
        evaluator.definitions.compare(comparison, sort, operands, plain, evaluator));
  }

  /** Returns whether one value is below another, or if so asked, equal to it. */
  public Value less(Value left, Value right, boolean orEqual, Sort sort) {
    Value plain = plainLess(left, right, orEqual, sort);
    Operator comparison = orEqual ? Operator.AT_MOST : Operator.LESS;
    return sort.hasOwnOrder() ? byEquations(comparison, sort, left, right, plain) : plain;
  }

  private Value plainLess(Value left, Value right, boolean orEqual, Sort sort) {
    if (left == right && !left.isVague) {
      return Value.of(orEqual);
    }
    if (sort.isNumeric()) {
      return evaluator.numbers.less(left, right, orEqual);
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value less =
        switch (sort.kind()) {
          case BOOL ->
              Logic.join(!orEqual, Logic.not(evaluator.asTruth(left)), evaluator.asTruth(right));
          case LIST, STRUCT -> lexicographic(left, right, orEqual, sort);
          case SET, FSET, BAG, FBAG -> included(left, right, orEqual, sort);
          default -> evaluator.values.undefined(orEqual ? "<=" : "<", left, right);
        };
    evaluator.fuel.leave();
    return less;
  }

  private Value included(Value left, Value right, boolean orEqual, Sort sort) {
    Value included =
        sort.isSet()
            ? evaluator.sets.isSubset(left, right, sort.element())
            : evaluator.bags.compare(left, right, false, sort.element());
    return orEqual || included == Value.FALSE
        ? included
        : Logic.and(included, Logic.not(equal(left, right, sort)));
  }

  private Value lexicographic(Value left, Value right, boolean orEqual, Sort sort) {
    if (!left.isConstructed() || !right.isConstructed()) {
      return evaluator.why(left.isConstructed() ? right : left);
    }
    if (left.head != right.head) {
      return Value.of(left.tag < right.tag);
    }
    for (int index = 0; index < left.parts.length; index++) {
      Sort part = sortOfPart(left, index, sort);
      if (index == left.parts.length - 1) {
        return less(left.parts[index], right.parts[index], orEqual, part);
      }
      Value equal = equal(left.parts[index], right.parts[index], part);
      if (equal == Value.FALSE || (equal == Value.TRUE && part.hasOwnOrder())) {
        Value less = less(left.parts[index], right.parts[index], false, part);
        if (equal == Value.FALSE || less != Value.FALSE) {
          return less;
        }
      } else if (equal != Value.TRUE) {
        return equal;
      }
    }
    return Value.of(orEqual);
  }
}
