package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Writes a comprehension in terms of the sets and bags that its body looks into: {@code {x: S | x
 * in s || p(x)}} becomes {@code s + {x: S | p(x)}}. So a set that is rebuilt from itself does not
 * grow, and one that mCRL2 prints as a single comprehension is the value that it was made as.
 */
final class Comprehensions {
  /** Each choice doubles its condition. */
  private static final int MOST_CHOICES = 6;

  private final Term.Lambda lambda;
  private final Variable element;
  private int choices;

  Comprehensions(Term.Lambda lambda) {
    this.lambda = lambda;
    this.element = lambda.parameters.get(0);
  }

  /** Returns null if the body looks into no other set or bag. */
  @Nullable Term inParts() {
    return inParts(lambda.body);
  }

  private @Nullable Term inParts(Term body) {
    List<Term> operands = body.operands();
    if (!body.free().contains(element)) {
      return null;
    }
    if (body instanceof Term.Application call) {
      boolean isPart = isElement(operands) && !call.function().free().contains(element);
      return isPart
              && call.function() instanceof Term.Lambda inner
              && inner.parameters.get(0).sort.equals(element.sort)
          ? comprehension(inner)
          : null;
    }
    if (!(body instanceof Term.Standard standard)) {
      return null;
    }
    return switch (standard.operator()) {
      case IN_SET, COUNT -> {
        Term asked = operands.get(1);
        boolean isPart = isElement(operands.subList(0, 1)) && !asked.free().contains(element);
        yield isPart && asked.sort().fits(sortFor(body)) ? asked : null;
      }
      case NOT -> join(Operator.COMPLEMENT, operands, body);
      case AND -> join(Operator.INTERSECTION, operands, body);
      case OR -> join(Operator.UNION, operands, body);
      case IMPLIES -> inParts(logic(Operator.OR, Compiler.not(operands.get(0)), operands.get(1)));
      case EQUAL, UNEQUAL -> standard.on().equals(Sort.BOOL) ? comparison(standard) : null;
      case ADD -> join(Operator.BAG_SUM, operands, body);
      case MIN -> join(Operator.BAG_MIN, operands, body);
      case MAX ->
          isNumeral(operands.get(0), 0) && operands.get(1).is(Operator.SUBTRACT)
              ? join(Operator.BAG_MINUS, operands.get(1).operands(), body)
              : null;
      case IF -> {
        if (body.sort().equals(Sort.BOOL)) {
          yield choice(operands.get(0), operands.get(1), operands.get(2));
        }
        boolean countsOnce = isNumeral(operands.get(1), 1) && isNumeral(operands.get(2), 0);
        yield countsOnce ? join(Operator.SET_TO_BAG, operands.subList(0, 1), body) : null;
      }
      case LESS ->
          isNumeral(operands.get(0), 0)
              ? join(Operator.BAG_TO_SET, operands.subList(1, 2), body)
              : null;
      default -> null;
    };
  }

  private boolean isElement(List<Term> terms) {
    return terms.size() == 1 && terms.get(0) instanceof Term.Use use && use.variable() == element;
  }

  private static boolean isNumeral(Term term, int number) {
    return term instanceof Term.Numeral numeral && numeral.value().equals(Rational.of(number));
  }

  private Sort sortFor(Term body) {
    return Sort.container(body.sort().isNumeric() ? Sort.Kind.BAG : Sort.Kind.SET, element.sort);
  }

  private Term comprehension(Term.Lambda function) {
    Sort sort = sortFor(function.body);
    Operator operator = sort.isBag() ? Operator.BAG_OF : Operator.SET_OF;
    return new Term.Standard(operator, List.of(function), sort, sort);
  }

  private static Term logic(Operator operator, Term left, Term right) {
    return new Term.Standard(operator, List.of(left, right), Sort.BOOL, Sort.BOOL);
  }

  private @Nullable Term comparison(Term.Standard test) {
    Term left = test.operands().get(0);
    Term right = test.operands().get(1);
    return choice(test.is(Operator.EQUAL) ? left : Compiler.not(left), right, Compiler.not(right));
  }

  private @Nullable Term choice(Term condition, Term then, Term otherwise) {
    return ++choices > MOST_CHOICES
        ? null
        : inParts(
            logic(
                Operator.OR,
                logic(Operator.AND, condition, then),
                logic(Operator.AND, Compiler.not(condition), otherwise)));
  }

  /** Applies an operator to the collections for some operands, if any of those has parts. */
  private @Nullable Term join(Operator operator, List<Term> operands, Term body) {
    List<Term> parts = new ArrayList<>();
    boolean hasParts = false;
    for (Term operand : operands) {
      if (operand.sort().isWiderThan(Sort.NAT)) {
        return null;
      }
      Term part = inParts(operand);
      hasParts |= part != null;
      parts.add(part != null ? part : comprehension(new Term.Lambda(lambda.parameters, operand)));
    }
    Sort on = sortFor(operands.get(0));
    int first = Math.min(2, parts.size());
    Term all = new Term.Standard(operator, parts.subList(0, first), on, sortFor(body));
    for (Term part : parts.subList(first, parts.size())) {
      all = new Term.Standard(operator, List.of(all, part), on, on);
    }
    return hasParts ? all : null;
  }
}
