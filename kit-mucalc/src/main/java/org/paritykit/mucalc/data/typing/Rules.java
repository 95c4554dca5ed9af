package org.paritykit.mucalc.data.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.data.term.Fuel;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Rule;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.syntax.Declarations;
import org.paritykit.mucalc.syntax.Expr;

/**
 * The equations, by the function that they define. They are checked when that function is first
 * needed, so a fault in one that no formula needs stops nothing.
 */
public final class Rules {
  private static final List<String> COMPARISONS = List.of("==", "<", "<=");

  private final Signature signature;
  private final Fuel fuel;
  private final Map<String, List<Declarations.Equation>> unchecked = new HashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Map<Object, List<Rule>> rules = new HashMap<>();
  private final Map<String, InputException> faults = new HashMap<>();

  /** Needs a deep stack. */
  public Rules(List<Declarations.Equation> equations, Signature signature, Fuel fuel) {
    this.signature = signature;
    this.fuel = fuel;
    for (Declarations.Equation equation : equations) {
      unchecked.computeIfAbsent(headOf(equation.left()), name -> new ArrayList<>()).add(equation);
    }
    defined.addAll(unchecked.keySet());
    COMPARISONS.forEach(this::check);
  }

  private static String headOf(Expr left) {
    Expr head = left;
    while (head instanceof Expr.Application application) {
      head = application.function();
    }
    if (head instanceof Expr.Operation operation) {
      return operation.symbol();
    }
    return head instanceof Expr.Name name ? name.name() : "";
  }

  /** Returns whether any equation has a function's name on its left. */
  public boolean mayDefine(Mapping function) {
    return defined.contains(function.name);
  }

  public List<Rule> of(Mapping function) {
    check(function.name);
    return rules.getOrDefault(function, List.of());
  }

  /** Returns the equations for {@code ==}, {@code <} or {@code <=} on an abstract sort. */
  public List<Rule> of(Operator comparison, Sort sort) {
    return rules.getOrDefault(List.of(comparison, sort), List.of());
  }

  /** Refuses a function if one of the equations for its name is malformed. */
  public void requireSound(String name) {
    check(name);
    InputException fault = faults.get(name);
    if (fault != null) {
      throw fault;
    }
  }

  private void check(String name) {
    if (!unchecked.containsKey(name)) {
      return;
    }
    fuel.needDeepStack();
    for (Declarations.Equation equation : requireNonNull(unchecked.remove(name))) {
      try {
        fuel.spend(0);
        add(equation);
      } catch (InputException e) {
        faults.putIfAbsent(name, e);
      }
    }
  }

  private void add(Declarations.Equation equation) {
    Typer global = new Typer(signature, null);
    Typer typer = global.with(global.declare(equation.variables()));
    List<Term> lefts = typer.readings(equation.left());
    List<Term> rights = typer.readings(equation.right());
    Term left = lefts.get(0);
    for (Term reading : lefts) {
      left = Overloads.fitting(rights, left.sort()) == null ? reading : left;
    }
    Term right = typer.check(equation.right(), left.sort());
    Expr written = equation.condition();
    Term condition = written == null ? null : typer.check(written, Sort.BOOL);
    requireBound(equation, left, condition, right);
    List<Term> patterns = new ArrayList<>();
    List<Sort> sorts = new ArrayList<>();
    Object defines = flatten(left, patterns, sorts);
    if (defines != null) {
      rules
          .computeIfAbsent(defines, key -> new ArrayList<>())
          .add(new Rule(equation.span(), patterns, sorts, condition, right));
    }
  }

  private static void requireBound(
      Declarations.Equation equation, Term left, @Nullable Term condition, Term right) {
    Set<Variable> bound = new HashSet<>();
    left.addFree(bound);
    Set<Variable> used = new LinkedHashSet<>();
    right.addFree(used);
    if (condition != null) {
      condition.addFree(used);
    }
    used.removeAll(bound);
    if (!used.isEmpty()) {
      String name = used.iterator().next().name;
      throw equation.span().error("'" + name + "' does not occur on this equation's left", "");
    }
  }

  /** Returns what a left side defines; null for a standard operation, which needs no help. */
  private static @Nullable Object flatten(Term left, List<Term> patterns, List<Sort> sorts) {
    if (left instanceof Term.Application application) {
      Object defines = flatten(application.function(), patterns, sorts);
      patterns.addAll(application.operands());
      sorts.addAll(application.function().sort().domain());
      return defines;
    }
    if (left instanceof Term.Standard standard && standard.on().kind() == Sort.Kind.ABSTRACT) {
      patterns.addAll(standard.operands());
      sorts.addAll(Collections.nCopies(patterns.size(), standard.on()));
      if (standard.operator() == Operator.EQUAL) {
        standard.on().giveOwnEquality();
      }
      return List.of(standard.operator(), standard.on());
    }
    return left instanceof Term.Named named ? named.mapping() : null;
  }
}
