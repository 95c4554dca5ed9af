package org.paritykit.mucalc.data.evaluate;

import java.util.List;
import java.util.Set;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Rule;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.typing.Rules;
import org.paritykit.mucalc.data.value.Split;
import org.paritykit.mucalc.data.value.Symbol;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;

/** Equality and order. */
public final class Comparisons {
  private final Evaluator evaluator;
  private final Rules rules;

  Comparisons(Evaluator evaluator, Rules rules) {
    this.evaluator = evaluator;
    this.rules = rules;
  }

  /** Returns whether two values of a sort are equal. */
  public Value equal(Value left, Value right, Sort sort) {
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
    if (sort.hasOwnEquality()) {
      return byEquations("==", rules.of(Operator.EQUAL, sort), left, right);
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

  private Value byEquations(String operator, List<Rule> equations, Value left, Value right) {
    Value result = evaluator.rewriter.rewrite(operator, equations, new Value[] {left, right});
    if (result == null) {
      rules.requireSound(operator);
      return Unknown.undefined(operator, left, right);
    }
    return evaluator.asTruth(result);
  }

  /** Returns whether one value is below another, or if so asked, equal to it. */
  Value less(Value left, Value right, boolean orEqual, Sort sort) {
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
          default ->
              orEqual
                  ? byEquations("<=", rules.of(Operator.AT_MOST, sort), left, right)
                  : byEquations("<", rules.of(Operator.LESS, sort), left, right);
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
      return Value.of(rank(left, sort) < rank(right, sort));
    }
    for (int index = 0; index < left.parts.length; index++) {
      Sort part = sortOfPart(left, index, sort);
      if (index == left.parts.length - 1) {
        return less(left.parts[index], right.parts[index], orEqual, part);
      }
      Value equal = equal(left.parts[index], right.parts[index], part);
      if (equal != Value.TRUE) {
        return equal.isDecided() ? less(left.parts[index], right.parts[index], false, part) : equal;
      }
    }
    return Value.of(orEqual);
  }

  private static int rank(Value constructed, Sort sort) {
    return constructed.head instanceof Mapping constructor
        ? sort.constructors().indexOf(constructor)
        : constructed.parts.length;
  }
}
