package org.paritykit.data.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Cases;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * Finds the values of some variables that a guard allows, for quantifiers and sums.
 *
 * <p>Where the guard plainly bounds a variable, its {@link Candidates} are run through, and each
 * conjunct is tested as soon as its variables have values. All else is searched by {@link Cases},
 * which also lists the comprehensions.
 */
public final class Solutions {
  /** Hears of each solution, which stands in the slots of the variables. */
  public interface Visitor {
    void visit(Value[] frame, Evaluator evaluator);
  }

  /** What can be tested before any variable has a value. */
  private final Code first;

  private final List<Level> levels = new ArrayList<>();

  /**
   * @param test the conjuncts that can be tested once the variable has a value
   * @param rest those and all later ones
   */
  private record Level(
      Variable variable, int slot, @Nullable Candidates candidates, Code test, Code rest) {}

  Solutions(List<Variable> variables, List<Term> conditions, Compiler compiler, Domains domains) {
    List<Term> conjuncts = new ArrayList<>();
    for (Term condition : conditions) {
      addConjuncts(condition, false, variables, conjuncts);
    }
    compiler.bindAll(variables);
    List<Variable> open = new ArrayList<>(variables);
    IdentityHashMap<Term, Code> codes = new IdentityHashMap<>();
    for (Term conjunct : conjuncts) {
      codes.put(conjunct, compiler.compile(conjunct, Sort.BOOL));
    }
    first = conjunction(takeTestable(conjuncts, open), codes);
    while (!open.isEmpty()) {
      Candidates.Choice choice = Candidates.choose(open, conjuncts, compiler, domains);
      Code rest = conjunction(conjuncts, codes);
      open.remove(choice.variable());
      Code test = conjunction(takeTestable(conjuncts, open), codes);
      int slot = compiler.slotOf(choice.variable());
      levels.add(new Level(choice.variable(), slot, choice.candidates(), test, rest));
    }
  }

  /** Adds the conjuncts of a condition, or of its negation, as far as they need the variables. */
  private static void addConjuncts(
      Term term, boolean isNegated, List<Variable> variables, List<Term> conjuncts) {
    if (Collections.disjoint(term.free(), variables)) {
      conjuncts.add(isNegated ? Compiler.not(term) : term);
    } else if (term.is(Operator.NOT)) {
      addConjuncts(term.operands().get(0), !isNegated, variables, conjuncts);
    } else if (term.is(isNegated ? Operator.OR : Operator.AND)) {
      for (Term operand : term.operands()) {
        addConjuncts(operand, isNegated, variables, conjuncts);
      }
    } else if (isNegated && term.is(Operator.IMPLIES)) {
      addConjuncts(term.operands().get(0), false, variables, conjuncts);
      addConjuncts(term.operands().get(1), true, variables, conjuncts);
    } else {
      conjuncts.add(isNegated ? Compiler.not(term) : term);
    }
  }

  private static List<Term> takeTestable(List<Term> conjuncts, List<Variable> open) {
    List<Term> testable = new ArrayList<>();
    for (Iterator<Term> each = conjuncts.iterator(); each.hasNext(); ) {
      Term conjunct = each.next();
      if (Collections.disjoint(conjunct.free(), open)) {
        testable.add(conjunct);
        each.remove();
      }
    }
    return testable;
  }

  private static Code conjunction(List<Term> conjuncts, IdentityHashMap<Term, Code> codes) {
    Code[] operands = new Code[conjuncts.size()];
    for (int index = 0; index < operands.length; index++) {
      operands[index] = requireNonNull(codes.get(conjuncts.get(index)));
    }
    if (operands.length == 0) {
      return Code.constant(Value.TRUE);
    }
    return operands.length == 1 ? operands[0] : new LogicCode.Junction(true, operands);
  }

  /**
   * Visits every solution, in a fixed order; without a visitor, looks for just one.
   *
   * @return true if there was no visitor and there is a solution; false if all have been visited or
   *     there is none; else an {@link Unknown} that says why the search could not be finished
   */
  public Value search(Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    return after(first, 0, frame, evaluator, visitor);
  }

  /** Returns all conditions together. */
  public Code guard() {
    return levels.isEmpty() ? first : new LogicCode.Junction(true, first, levels.get(0).rest);
  }

  /** Returns whether the conditions that need no variable fail. */
  public boolean isRuledOut(Value[] frame, Evaluator evaluator) {
    return first.value(frame, evaluator) == Value.FALSE;
  }

  /** Returns whether the conditions plainly bound every variable, so that the search is short. */
  public boolean isPlain() {
    for (int index = 0; index < levels.size(); index++) {
      if (levels.get(index).candidates == null) {
        return false;
      }
    }
    return true;
  }

  private Value after(
      Code test, int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    Value holds = test.truth(frame, evaluator);
    if (holds == Value.TRUE) {
      return from(level, frame, evaluator, visitor);
    }
    // What is unknown does not matter if no values of the other variables would do.
    if (holds == Value.FALSE || level == levels.size() || !evaluator.fuel.startGuess()) {
      return holds;
    }
    Value others = from(level, frame, evaluator, null);
    evaluator.fuel.endGuess();
    return Logic.and(holds, others);
  }

  private Value from(int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    if (level == levels.size()) {
      return visit(frame, evaluator, visitor);
    }
    Level here = levels.get(level);
    List<Value> values = here.candidates == null ? null : here.candidates.list(frame, evaluator);
    if (values == null) {
      return byCases(levels.subList(level, levels.size()), frame, evaluator, visitor);
    }
    int count = values.size();
    evaluator.fuel.spend(1 + count / 4);
    Value found = Value.FALSE;
    for (int index = 0; index < count && found != Value.TRUE; index++) {
      frame[here.slot] = values.get(index);
      Value next = after(here.test, level + 1, frame, evaluator, visitor);
      found = found == Value.FALSE ? next : Logic.or(found, next);
    }
    return found;
  }

  private static Value visit(Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    if (visitor != null) {
      visitor.visit(frame, evaluator);
    }
    return Value.of(visitor == null);
  }

  private static Value byCases(
      List<Level> open, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    List<Variable> variables = new ArrayList<>();
    for (Level level : open) {
      variables.add(level.variable);
    }
    int guesses = visitor == null ? Cases.GUESSES_TO_DECIDE : Cases.GUESSES_TO_LIST;
    return new Cases(evaluator, false, variables, guesses)
        .decide(
            cell -> {
              for (int index = 0; index < open.size(); index++) {
                frame[open.get(index).slot] = cell.values()[index];
              }
              Value holds = open.get(0).rest.truth(frame, evaluator);
              if (holds != Value.TRUE || visitor == null) {
                return holds;
              }
              return cell.symbols().isEmpty()
                  ? visit(frame, evaluator, visitor)
                  : untilListed(cell.symbols(), evaluator);
            });
  }

  /** Asks for some symbols to be taken apart, unless one has no end of values. */
  public static Value untilListed(Set<Symbol> symbols, Evaluator evaluator) {
    for (Symbol symbol : symbols) {
      if (!evaluator.domains.isFinite(symbol)) {
        return Unknown.undecided(symbol.variable);
      }
    }
    return evaluator.why(symbols.iterator().next());
  }
}
