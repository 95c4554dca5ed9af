package org.paritykit.data.typing;

import static org.paritykit.data.term.Sort.BOOL;
import static org.paritykit.data.term.Sort.INT;
import static org.paritykit.data.term.Sort.NAT;
import static org.paritykit.data.term.Sort.POS;
import static org.paritykit.data.term.Sort.REAL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Sort.Kind;
import org.paritykit.data.term.Term;

/** Which operation a standard name stands for on given operands, and what sort it has then. */
final class StandardSorts {
  private final List<Term> operands;
  private final Sort first;
  private final Sort last;

  private StandardSorts(List<Term> operands) {
    this.operands = operands;
    this.first = operands.get(0).sort();
    this.last = operands.get(operands.size() - 1).sort();
  }

  /** Returns the term, or null if the name does not apply to such operands. */
  static @Nullable Term apply(String name, List<Term> operands) {
    StandardSorts sorts = new StandardSorts(operands);
    return switch (operands.size()) {
      case 1 -> sorts.first.isNumeric() ? sorts.onNumber(name) : sorts.unary(name);
      case 2 -> sorts.binary(name);
      case 3 -> sorts.ternary(name);
      default -> null;
    };
  }

  /** Returns the arguments of a standard function that is not overloaded, and else none. */
  static List<Sort> onlyDomain(String name) {
    for (Sort from : List.of(POS, NAT, INT, REAL)) {
      if (name.startsWith(from + "2")) {
        return List.of(from);
      }
    }
    return switch (name) {
      case "sqrt" -> List.of(NAT);
      case "floor", "ceil", "round" -> List.of(REAL);
      default -> List.of();
    };
  }

  private @Nullable Term when(boolean applies, Operator operator, Sort on, Sort sort) {
    return applies ? new Term.Standard(operator, operands, on, sort) : null;
  }

  private @Nullable Term when(boolean applies, Operator operator, Sort sort) {
    return when(
        applies, operator, first.isNumeric() && last.isWiderThan(first) ? last : first, sort);
  }

  private @Nullable Term onNumber(String name) {
    Sort signed = first.equals(REAL) ? REAL : INT;
    return switch (name) {
      case "-" -> when(true, Operator.NEGATE, signed);
      case "abs" -> when(true, Operator.ABS, first.equals(REAL) ? REAL : NAT);
      case "succ" -> when(true, Operator.SUCC, first.equals(NAT) ? POS : first);
      case "pred" -> when(true, Operator.PRED, first.equals(POS) ? NAT : signed);
      case "sqrt" -> when(first.fits(NAT), Operator.SQRT, NAT);
      case "floor" -> when(true, Operator.FLOOR, INT);
      case "ceil" -> when(true, Operator.CEIL, INT);
      case "round" -> when(true, Operator.ROUND, INT);
      default -> cast(name);
    };
  }

  private @Nullable Term cast(String name) {
    for (Sort from : List.of(POS, NAT, INT, REAL)) {
      for (Sort to : List.of(POS, NAT, INT, REAL)) {
        if (name.equals(from + "2" + to)) {
          return when(first.fits(from) && !from.equals(to), Operator.CAST, from, to);
        }
      }
    }
    return null;
  }

  private @Nullable Term unary(String name) {
    boolean isList = first.kind() == Kind.LIST;
    boolean isCollection = first.isSet() || first.isBag();
    Sort set = Sort.container(Kind.SET, first.element());
    return switch (name) {
      case "!" ->
          first.isSet()
              ? when(true, Operator.COMPLEMENT, set)
              : when(first.fits(BOOL), Operator.NOT, BOOL);
      case "#" -> when(isList || isCollection, isList ? Operator.LENGTH : Operator.SIZE, NAT);
      case "head" -> when(isList, Operator.HEAD, first.element());
      case "rhead" -> when(isList, Operator.RHEAD, first.element());
      case "tail" -> when(isList, Operator.TAIL, first);
      case "rtail" -> when(isList, Operator.RTAIL, first);
      case "pick" -> when(isCollection, Operator.PICK, first.element());
      case "Bag2Set" -> when(first.isBag(), Operator.BAG_TO_SET, set);
      case "Set2Bag" ->
          when(first.isSet(), Operator.SET_TO_BAG, Sort.container(Kind.BAG, first.element()));
      default -> null;
    };
  }

  private @Nullable Term binary(String name) {
    return switch (name) {
      case "=>" -> when(first.fits(BOOL) && last.fits(BOOL), Operator.IMPLIES, BOOL);
      case "in", "count", "|>" -> withElement(name, first, last);
      case "<|" -> withElement(name, last, first);
      case "." ->
          when(first.kind() == Kind.LIST && last.fits(NAT), Operator.INDEX, first.element());
      default -> {
        Sort both = first.join(last);
        yield both == null ? null : onAlike(name, both);
      }
    };
  }

  private @Nullable Term withElement(String name, Sort element, Sort container) {
    boolean isList = container.kind() == Kind.LIST;
    Sort joined = element.join(container.element());
    if (joined == null || !(isList || container.isSet() || container.isBag())) {
      return null;
    }
    Sort on = Sort.container(container.kind(), joined);
    Operator in = container.isSet() ? Operator.IN_SET : Operator.IN_BAG;
    return switch (name) {
      case "in" -> when(true, isList ? Operator.IN_LIST : in, on, BOOL);
      case "count" -> when(container.isBag(), Operator.COUNT, on, NAT);
      default -> when(isList, name.equals("|>") ? Operator.PREPEND : Operator.APPEND, on, on);
    };
  }

  private @Nullable Term onAlike(String name, Sort both) {
    boolean isOrdered = both.kind() != Kind.FOUND;
    return switch (name) {
      case "==" -> when(true, Operator.EQUAL, both, BOOL);
      case "!=" -> when(true, Operator.UNEQUAL, both, BOOL);
      case "<" -> when(isOrdered, Operator.LESS, both, BOOL);
      case "<=" -> when(isOrdered, Operator.AT_MOST, both, BOOL);
      case ">", ">=" -> apply(name.replace('>', '<'), List.of(operands.get(1), operands.get(0)));
      case "++" -> when(both.kind() == Kind.LIST, Operator.CONCATENATE, both, both);
      default -> both.isNumeric() ? onNumbers(name, both) : onCollections(name, both);
    };
  }

  private @Nullable Term onNumbers(String name, Sort both) {
    Sort narrower = first.fits(last) ? first : last;
    return switch (name) {
      case "+" -> when(true, Operator.ADD, both.fits(NAT) ? narrower : both);
      case "-" -> when(true, Operator.SUBTRACT, both.equals(REAL) ? REAL : INT);
      case "*" -> when(true, Operator.MULTIPLY, both);
      case "/" -> when(true, Operator.DIVIDE, REAL);
      case "div" ->
          when(!both.equals(REAL) && last.equals(POS), Operator.DIV, first.equals(INT) ? INT : NAT);
      case "mod" -> when(!both.equals(REAL) && last.equals(POS), Operator.MOD, NAT);
      case "min" -> when(true, Operator.MIN, both);
      case "max" -> when(true, Operator.MAX, both.equals(REAL) ? REAL : narrower);
      case "exp" -> when(!last.equals(REAL), Operator.EXP, last.equals(INT) ? REAL : first);
      default -> null;
    };
  }

  private @Nullable Term onCollections(String name, Sort both) {
    boolean isSet = both.isSet();
    boolean applies = isSet || both.isBag();
    Sort finite = Sort.container(isSet ? Kind.FSET : Kind.FBAG, both.element());
    Sort likeFirst = first.fits(finite) ? finite : both;
    return switch (name) {
      case "+" -> when(applies, isSet ? Operator.UNION : Operator.BAG_SUM, both, both);
      case "-" -> when(applies, isSet ? Operator.DIFFERENCE : Operator.BAG_MINUS, both, likeFirst);
      case "*" ->
          when(
              applies,
              isSet ? Operator.INTERSECTION : Operator.BAG_MIN,
              both,
              last.fits(finite) ? finite : likeFirst);
      default -> null;
    };
  }

  private @Nullable Term ternary(String name) {
    Sort second = operands.get(1).sort();
    if (name.equals("if")) {
      Sort both = second.join(last);
      return both == null ? null : when(first.fits(BOOL), Operator.IF, both, both);
    }
    Sort result = first.domain().size() == 1 ? first.result().join(last) : null;
    if (!name.equals(Expr.Operation.UPDATE) || result == null) {
      return null;
    }
    Sort function = Sort.function(first.domain(), result);
    return when(second.fits(first.domain().get(0)), Operator.UPDATE, function, function);
  }
}
