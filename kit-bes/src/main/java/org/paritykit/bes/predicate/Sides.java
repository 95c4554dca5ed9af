package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Program;
import org.paritykit.data.compile.Selections;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/** Makes right sides in the form that is quickest to instantiate, with constants worked out. */
final class Sides {
  private final SideQuantifiers quantifiers;
  private final Evaluator evaluator;

  Sides(Program program) {
    this.quantifiers = new SideQuantifiers(this, new Selections(program));
    this.evaluator = program.evaluator();
  }

  static Side constant(boolean value) {
    return new Side.Junction(value, List.of(), true);
  }

  /** Takes a term apart as far as it is made of connectives and constructors. */
  Side condition(Term term, boolean isNegated, Span span) {
    List<Term> operands = term.operands();
    if (term.is(Operator.NOT)) {
      return condition(operands.get(0), !isNegated, span);
    }
    if (term.is(Operator.EQUAL) && isPlainStruct(((Term.Standard) term).on())) {
      Mapping left = constructorOf(operands.get(0));
      Mapping right = constructorOf(operands.get(1));
      if (left != null && right != null) {
        return left == right ? equalFields(left, operands, isNegated, span) : constant(isNegated);
      }
    }
    boolean isAnd = term.is(Operator.AND) || term.is(Operator.TRUE);
    boolean isImplication = term.is(Operator.IMPLIES);
    if (!isAnd && !isImplication && !term.is(Operator.OR) && !term.is(Operator.FALSE)) {
      return new Side.Condition(term, isNegated, span);
    }
    List<Side> parts = new ArrayList<>();
    for (Term operand : operands) {
      parts.add(condition(operand, isNegated != (isImplication && parts.isEmpty()), span));
    }
    return junction(isAnd != isNegated, parts);
  }

  private boolean isPlainStruct(Sort sort) {
    return sort.kind() == Sort.Kind.STRUCT
        && !sort.hasOwnEquality()
        && !evaluator.domains.hasConstructorEquations(sort);
  }

  private static @Nullable Mapping constructorOf(Term term) {
    Term head = term instanceof Term.Application call ? call.function() : term;
    return head instanceof Term.Named named && named.mapping().isConstructor
        ? named.mapping()
        : null;
  }

  /** Turns {@code c(a, b) == c(x, y)} into {@code a == x && b == y}, which may give a variable. */
  private Side equalFields(Mapping constructor, List<Term> both, boolean isNegated, Span span) {
    List<Side> fields = new ArrayList<>();
    for (Sort sort : constructor.sort.domain()) {
      int field = fields.size();
      List<Term> pair =
          List.of(both.get(0).operands().get(field), both.get(1).operands().get(field));
      fields.add(
          condition(new Term.Standard(Operator.EQUAL, pair, sort, Sort.BOOL), isNegated, span));
    }
    return junction(!isNegated, fields);
  }

  /** Plain instances come last, since a condition may spare the work on their arguments. */
  Side junction(boolean isAnd, List<Side> operands) {
    evaluator.fuel.tick();
    List<Side> flat = new ArrayList<>();
    List<Side> references = new ArrayList<>();
    boolean isData = true;
    for (Side operand : operands) {
      List<Side> parts = operand.operandsOf(isAnd);
      if (operand instanceof Side.Junction other
          && other.isAnd != isAnd
          && other.operands.isEmpty()) {
        return operand;
      }
      isData &= operand.isData;
      for (Side part : parts) {
        (part instanceof Side.Reference ? references : flat).add(part);
      }
    }
    flat.addAll(references);
    return flat.size() == 1 ? flat.get(0) : new Side.Junction(isAnd, flat, isData);
  }

  Side quantifier(boolean isUniversal, List<Variable> variables, Side body, Span span) {
    return quantifiers.of(isUniversal, variables, body, span);
  }

  /** Replaces each condition and instance, and simplifies what is around those that change. */
  Side rewrite(Side side, UnaryOperator<Side> ofLeaf) {
    if (side instanceof Side.Quantifier all) {
      Side body = rewrite(all.body, ofLeaf);
      return body == all.body ? side : quantifier(all.isUniversal, all.variables, body, all.span);
    }
    if (!(side instanceof Side.Junction junction)) {
      return ofLeaf.apply(side);
    }
    List<Side> operands = new ArrayList<>();
    for (Side operand : junction.operands) {
      operands.add(rewrite(operand, ofLeaf));
    }
    return operands.equals(junction.operands) ? side : junction(junction.isAnd, operands);
  }
}
