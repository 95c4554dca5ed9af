package org.paritykit.data.typing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;

/**
 * The equations, by the function that they define. Those of a declared function are checked when it
 * is first needed, so a fault in one that nothing needs stops nothing.
 */
public final class Rules {
  private final Signature signature;
  private final Map<String, List<Declarations.Equation>> unchecked = new LinkedHashMap<>();
  private final Map<Mapping, List<Rule>> declared = new HashMap<>();
  private final Map<String, InputException> faults = new HashMap<>();
  private final List<Rule> standard = new ArrayList<>();
  private final List<Rule> claims = new ArrayList<>();

  /** Needs a deep stack. */
  public Rules(List<Declarations.Equation> equations, Signature signature, Errors errors) {
    this.signature = signature;
    for (Declarations.Equation equation : equations) {
      String head = headOf(equation.left());
      if (signature.mappings(head).isEmpty() || StandardNames.FUNCTIONS.contains(head)) {
        add(equation, head, errors);
      } else {
        unchecked.computeIfAbsent(head, name -> new ArrayList<>()).add(equation);
      }
    }
  }

  static String headOf(Expr left) {
    Expr head = left;
    while (head instanceof Expr.Application application) {
      head = application.function();
    }
    if (head instanceof Expr.Operation operation) {
      return operation.symbol();
    }
    return head instanceof Expr.Name name ? name.name() : "";
  }

  /** Returns the equations of a function. Needs a deep stack. */
  public List<Rule> of(Mapping function) {
    check(function.name);
    return declared.getOrDefault(function, List.of());
  }

  public boolean areChecked(Mapping function) {
    return !unchecked.containsKey(function.name);
  }

  /**
   * Returns what is wrong with an equation for a function's name, once they have been asked for.
   */
  public @Nullable InputException fault(Mapping function) {
    return faults.get(function.name);
  }

  /** Checks all equations. Needs a deep stack. */
  public void checkAll(Errors errors) {
    for (String name : List.copyOf(unchecked.keySet())) {
      check(name);
      if (faults.containsKey(name)) {
        errors.add(faults.get(name));
      }
    }
  }

  /** Returns those equations of declared functions that have been checked. */
  public Iterable<Rule> checked() {
    return Iterables.concat(declared.values());
  }

  /** Returns the equations that may give a standard operation a value. */
  public List<Rule> standard() {
    return standard;
  }

  /** Returns the equations that must be true of the standard operations as they are. */
  public List<Rule> claims() {
    return claims;
  }

  private void check(String name) {
    List<Declarations.Equation> equations = unchecked.get(name);
    if (equations == null) {
      return;
    }
    Errors errors = new Errors();
    try {
      for (Declarations.Equation equation : equations) {
        add(equation, name, errors);
      }
      errors.throwIfAny();
    } catch (InputException e) {
      faults.put(name, e);
    }
    unchecked.remove(name);
  }

  private void add(Declarations.Equation equation, String head, Errors errors) {
    Typer global = new Typer(signature, null);
    Typer typer = global.with(global.declare(equation.variables(), errors));
    Expr written = equation.condition();
    Term condition;
    try {
      condition = written == null ? null : typer.check(written, Sort.BOOL);
    } catch (InputException e) {
      errors.add(e);
      condition = new Term.Standard(Operator.FALSE, List.of(), Sort.BOOL, Sort.BOOL);
    }
    try {
      add(equation, head, condition, typer);
    } catch (InputException e) {
      errors.add(e);
    }
  }

  private void add(
      Declarations.Equation equation, String head, @Nullable Term condition, Typer typer) {
    List<Term> lefts;
    try {
      lefts = typer.readings(equation.left());
    } catch (InputException e) {
      throw typer.withErrorsIn(List.of(equation.right()), e);
    }
    Term left = lefts.get(0);
    Sort sort = left.sort();
    if (lefts.size() > 1 || !(left instanceof Term.Application || left instanceof Term.Named)) {
      List<Term> rights = typer.readings(equation.right());
      for (Term reading : lefts) {
        left = Overloads.fitting(rights, left.sort()) == null ? reading : left;
      }
      // As in head([]) = d, where only the right side tells the sort.
      sort = left.sort().matches(rights.get(0).sort()) ? rights.get(0).sort() : left.sort();
    }
    Term right = typer.check(equation.right(), sort);
    requireBound(equation, left, condition, right);
    List<Term> patterns = new ArrayList<>();
    List<Sort> sorts = new ArrayList<>();
    Term defined = flatten(left, patterns, sorts);
    Rule rule = new Rule(equation.span(), left, patterns, sorts, condition, right);
    if (defined instanceof Term.Named named) {
      declared.computeIfAbsent(named.mapping(), key -> new ArrayList<>()).add(rule);
    } else if ((left instanceof Term.Standard operation && operation.operator().symbol.equals(head))
        || left.is(Operator.CAST)) {
      addStandard((Term.Standard) left, rule);
    } else {
      claims.add(rule);
    }
  }

  private void addStandard(Term.Standard left, Rule rule) {
    for (Term operand : left.operands()) {
      rule.sorts().add(OperandSorts.of(left, left.on(), rule.patterns().size()));
      rule.patterns().add(operand);
    }
    Operator operator = left.operator();
    boolean defines = operator.isComparison() && operator != Operator.UNEQUAL;
    if (defines && left.on().kind() == Sort.Kind.STRUCT && comparesChoice(left.operands())) {
      return;
    }
    if (defines && left.on().isDeclared()) {
      left.on().define(operator);
    } else {
      claims.add(rule);
    }
    if (operator != Operator.UNEQUAL) {
      standard.add(rule);
    }
  }

  /**
   * An equation for {@code if(c, a, b) == d} only helps mCRL2 with open terms. It fits no values,
   * so they can still be compared by their form, which is far quicker.
   */
  private static boolean comparesChoice(List<Term> operands) {
    for (int side = 0; side < 2; side++) {
      Term operand = operands.get(side);
      if (operand.is(Operator.IF) && !operands.get(1 - side).free().containsAll(operand.free())) {
        return true;
      }
    }
    return false;
  }

  private static void requireBound(
      Declarations.Equation equation, Term left, @Nullable Term condition, Term right) {
    Set<Variable> used = right.free();
    if (condition != null) {
      condition.addFree(used);
    }
    used.removeAll(left.free());
    if (!used.isEmpty()) {
      String name = used.iterator().next().name;
      throw equation.span().error("'" + name + "' does not occur on this equation's left", "");
    }
  }

  /** Adds all arguments of a left side, and returns what they are given to. */
  private static Term flatten(Term left, List<Term> patterns, List<Sort> sorts) {
    if (!(left instanceof Term.Application application)) {
      return left;
    }
    Term defined = flatten(application.function(), patterns, sorts);
    patterns.addAll(application.operands());
    sorts.addAll(application.function().sort().domain());
    return defined;
  }
}
