package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Works out {@code if(e, a, b)} and case functions, such as {@code C3(e, a, b, c)}, for one value
 * of e. mCRL2 joins unrelated steps by such a variable, and each is far simpler by itself.
 */
public final class Selections {
  private static final Term FALSE =
      new Term.Standard(Operator.FALSE, List.of(), Sort.BOOL, Sort.BOOL);
  private static final Term TRUE =
      new Term.Standard(Operator.TRUE, List.of(), Sort.BOOL, Sort.BOOL);
  private static final Map<Object, Integer> OF_IF = Map.of(Operator.TRUE, 1, Operator.FALSE, 2);

  private final Program program;
  private final Map<Mapping, Map<Object, Integer>> tables = new HashMap<>();
  private long termsVisited;

  public Selections(Program program) {
    this.program = program;
  }

  /** Returns how much work has been done. */
  public long termsVisited() {
    return termsVisited;
  }

  /** Returns the values of a sort that has only constants, and none for any other. */
  public List<Term> constants(Sort sort) {
    if (sort.equals(Sort.BOOL)) {
      return List.of(FALSE, TRUE);
    }
    List<Term> constants = new ArrayList<>();
    for (Mapping constructor : sort.constructors()) {
      if (constructor.arity > 0 || program.rewrites(constructor)) {
        return List.of();
      }
      constants.add(new Term.Named(constructor));
    }
    return constants;
  }

  /** Returns whether a variable selects among operands somewhere in a term. */
  public boolean selects(Variable variable, Term term) {
    termsVisited++;
    if (!table(term).isEmpty()
        && term.operands().get(0) instanceof Term.Use use
        && use.variable() == variable) {
      return true;
    }
    for (Term operand : term.operands()) {
      if (selects(variable, operand)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a term with one of the {@link #constants} in place of a variable. */
  public Term with(Variable variable, Term constant, Term term) {
    termsVisited++;
    if (term instanceof Term.Use use) {
      return use.variable() == variable ? constant : term;
    }
    Map<Object, Integer> table = table(term);
    boolean isSelected =
        !table.isEmpty()
            && term.operands().get(0) instanceof Term.Use use
            && use.variable() == variable;
    Integer place = isSelected ? table.get(key(constant)) : null;
    if (place != null) {
      Term taken = with(variable, constant, term.operands().get(place));
      // A set of Pos in place of one of Nat would have another complement.
      return term.sort().parts().isEmpty() || taken.sort().equals(term.sort())
          ? taken
          : new Term.Standard(Operator.IF, List.of(TRUE, taken, taken), term.sort(), term.sort());
    }
    List<Term> below = new ArrayList<>();
    boolean isSame = true;
    for (Term part : term.below()) {
      below.add(with(variable, constant, part));
      isSame &= below.get(below.size() - 1) == part;
    }
    return isSame ? term : term.withBelow(below);
  }

  /** Returns what tells a constant from the others of its sort. */
  private static Object key(Term term) {
    return term instanceof Term.Named named ? named.mapping() : ((Term.Standard) term).operator();
  }

  /** Returns which operand each constant in the first place selects; none if this is no choice. */
  private Map<Object, Integer> table(Term term) {
    if (!(term instanceof Term.Application call && call.function() instanceof Term.Named named)) {
      return term.is(Operator.IF) ? OF_IF : Map.of();
    }
    Map<Object, Integer> table = tables.get(named.mapping());
    if (table == null) {
      table = tableOf(named.mapping());
      tables.put(named.mapping(), table);
    }
    return table;
  }

  private Map<Object, Integer> tableOf(Mapping function) {
    Map<Object, Integer> table = new HashMap<>();
    for (Rule rule : program.plainEquations(function)) {
      List<Term> patterns = rule.patterns();
      if (rule.condition() != null
          || patterns.size() != function.arity
          || patterns.isEmpty()
          || !(rule.result() instanceof Term.Use result)) {
        return Map.of();
      }
      Set<Variable> variables = new HashSet<>();
      int place = 0;
      for (int index = 1; index < patterns.size(); index++) {
        if (!(patterns.get(index) instanceof Term.Use use)
            || !use.sort().equals(rule.sorts().get(index))) {
          return Map.of();
        }
        variables.add(use.variable());
        place = use.variable() == result.variable() ? index : place;
      }
      // An equation for when all cases are the same agrees with whatever is selected.
      boolean isForEqualCases = place > 0 && variables.size() == 1;
      boolean isOneCase =
          place > 0 && variables.size() == patterns.size() - 1 && isConstant(patterns.get(0));
      if (isOneCase ? table.put(key(patterns.get(0)), place) != null : !isForEqualCases) {
        return Map.of();
      }
    }
    return table;
  }

  private static boolean isConstant(Term term) {
    return term.is(Operator.TRUE)
        || term.is(Operator.FALSE)
        || (term instanceof Term.Named named && named.mapping().isConstructor);
  }
}
