package org.paritykit.data.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** An equation, compiled for a frame that starts with the arguments. */
final class Equation {
  final Rule rule;

  /** Equations of an earlier stage are tried first; see {@link Stages}. */
  final int stage;

  final Code result;
  final @Nullable Code condition;
  final int frameSize;
  final int height;

  /** About how many operations it has, and which functions it calls. */
  final int cost;

  final List<Routine> callees;

  /** Whether mCRL2 never applies it, since no value has the form of its left side there. */
  boolean isIdle;

  private final Compiler compiler;
  private final Set<Variable> bound;

  /** The patterns that are more than a variable, and the argument that each is for. */
  final RulePattern[] patterns;

  final int[] places;

  Equation(Rule rule, int stage, Sort resultSort, Program program) {
    this.rule = rule;
    this.stage = stage;
    this.compiler = new Compiler(program, rule.patterns().size());
    this.bound = compiler.matched;
    compiler.isOfEquation = true;
    compiler.defined = Laziness.functionOf(rule.left());
    List<RulePattern> tests = new ArrayList<>();
    IntArrayList tested = new IntArrayList();
    for (int place = 0; place < rule.patterns().size(); place++) {
      Term term = rule.patterns().get(place);
      Sort sort = rule.sorts().get(place);
      if (term instanceof Term.Use use && sort.fits(use.sort()) && bound.add(use.variable())) {
        compiler.alias(use.variable(), place);
      } else {
        tests.add(pattern(term, sort, program));
        tested.add(place);
      }
    }
    this.patterns = tests.toArray(new RulePattern[0]);
    this.places = tested.toIntArray();
    Term written = rule.condition();
    this.condition = written == null ? null : compiler.compile(written, Sort.BOOL);
    this.result = compiler.compile(rule.result(), resultSort);
    this.frameSize = compiler.frameSize();
    this.height = compiler.height();
    this.cost = compiler.cost();
    this.callees = compiler.callees;
  }

  boolean takesAll() {
    return patterns.length == 0 && condition == null;
  }

  /** Returns whether the patterns fit and the condition holds. */
  Value fits(Value[] frame, Evaluator evaluator) {
    Value fits = Value.TRUE;
    for (int index = 0; index < patterns.length; index++) {
      Value one = patterns[index].match(frame[places[index]], frame, evaluator);
      if (one == Value.FALSE) {
        return one;
      }
      if (one != Value.TRUE) {
        fits = Logic.and(fits, one);
        fillRest(frame);
      }
    }
    return fits == Value.TRUE && condition != null ? condition.truth(frame, evaluator) : fits;
  }

  /** A pattern that stopped half way has left slots empty that a later one may read. */
  private void fillRest(Value[] frame) {
    Arrays.fill(frame, rule.patterns().size(), frame.length, Unknown.VARIES);
  }

  /** Returns the tag that an argument must have, or -1. */
  int tagAt(int place) {
    int index = Arrays.binarySearch(places, place);
    return index < 0 ? -1 : patterns[index].tag;
  }

  /** Returns whether the patterns of two equations ask for different constructors or numbers. */
  boolean hasOtherTagThan(Equation other) {
    for (int index = 0; index < patterns.length; index++) {
      int otherIndex = Arrays.binarySearch(other.places, places[index]);
      if (otherIndex >= 0 && patterns[index].excludes(other.patterns[otherIndex])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether mCRL2 may take this in place of an earlier one. It also rewrites terms with
   * variables, and then passes over equations that need values.
   */
  boolean mayBeTakenFor(Equation first) {
    return isIdle ? first.isIdle : stage == first.stage || (condition == null && first.stage > 0);
  }

  private RulePattern pattern(Term term, Sort sort, Program program) {
    if (term instanceof Term.Use use && bound.add(use.variable())) {
      isIdle |= use.sort().equals(Sort.POS) && !sort.equals(Sort.POS);
      return new RulePattern.Bind(
          compiler.bind(use.variable()), sort.fits(use.sort()) ? null : use.sort());
    }
    Term head = term instanceof Term.Application application ? application.function() : term;
    if (head instanceof Term.Named named
        && (term.sort().arity() == 0
            || (program.keepsForms(term.sort())
                && !program.takes(named.mapping(), term.operands().size())))) {
      Mapping mapping = named.mapping();
      if (mapping.isConstructor
          || !program.hasEquations(mapping)
          || !isBound(term)
          || term.sort().arity() > 0) {
        RulePattern[] parts = new RulePattern[term.operands().size()];
        for (int index = 0; index < parts.length; index++) {
          parts[index] =
              pattern(term.operands().get(index), mapping.sort.parts().get(index), program);
        }
        return new RulePattern.Headed(mapping, mapping.rank, parts);
      }
    }
    if (term.is(Operator.PREPEND) || term.is(Operator.LIST)) {
      return list((Term.Standard) term, sort, program);
    }
    boolean isNormal =
        term instanceof Term.Use
            || term instanceof Term.Numeral
            || (term.operands().isEmpty() && (term instanceof Term.Standard || sort.arity() > 0));
    isIdle |= !isNormal;
    if (isBound(term)) {
      return new RulePattern.Same(compiler.compile(term, sort), sort);
    }
    return term instanceof Term.Standard standard ? undone(standard, sort, program) : never(term);
  }

  private boolean isBound(Term term) {
    return bound.containsAll(term.free());
  }

  private RulePattern list(Term.Standard term, Sort sort, Program program) {
    List<Term> operands = term.operands();
    int count = term.is(Operator.LIST) ? operands.size() : 1;
    List<RulePattern> elements = new ArrayList<>();
    for (Term element : operands.subList(0, count)) {
      elements.add(pattern(element, sort.element(), program));
    }
    RulePattern list =
        term.is(Operator.LIST)
            ? new RulePattern.Same(Code.constant(Value.EMPTY_LIST), sort)
            : pattern(operands.get(1), sort, program);
    for (int index = count - 1; index >= 0; index--) {
      list = new RulePattern.Headed(Shape.LIST, 1, elements.get(index), list);
    }
    compiler.reach(count);
    return list;
  }

  private RulePattern undone(Term.Standard term, Sort sort, Program program) {
    List<Term> operands = term.operands();
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    if (term.is(Operator.ADD) && (isBound(first) || isBound(last))) {
      Code known = compiler.compile(isBound(last) ? last : first, Sort.REAL);
      return new RulePattern.Undone(
          Operator.SUBTRACT, known, pattern(isBound(last) ? first : last, Sort.REAL, program));
    }
    return switch (term.operator()) {
      case SUCC, NEGATE ->
          new RulePattern.Undone(
              term.is(Operator.SUCC) ? Operator.PRED : Operator.NEGATE,
              Code.constant(Unknown.VARIES),
              pattern(first, Sort.REAL, program));
      case CAST -> pattern(first, sort, program);
      case APPEND ->
          new RulePattern.Appended(
              pattern(first, sort, program), pattern(last, sort.element(), program));
      default -> never(term);
    };
  }

  private RulePattern never(Term term) {
    for (Variable variable : term.free()) {
      if (bound.add(variable)) {
        compiler.bind(variable);
      }
    }
    return new RulePattern.Never();
  }
}
