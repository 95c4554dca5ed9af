package org.paritykit.data.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** What a command does, apart from where: its conjuncts, and the arguments that are no copies. */
final class CommandText {
  final List<Variable> variables = new ArrayList<>();
  final List<Term> conjuncts = new ArrayList<>();

  /** The parameters that it writes. */
  final List<Variable> written = new ArrayList<>();

  /** The arguments for those, and then the terms of the label. */
  final List<Term> results = new ArrayList<>();

  final List<Sort> sorts = new ArrayList<>();
  final @Nullable Object head;
  final Span span;

  /** Makes one that only tests. */
  CommandText(List<Term> conditions, Span span) {
    this.head = null;
    this.span = span;
    for (Term condition : conditions) {
      addConjuncts(condition, false);
    }
  }

  CommandText(Command command, List<Variable> targets, Parameters parameters) {
    Command.Label label = command.label();
    this.head = label == null ? null : label.head();
    this.span = command.span();
    for (int index = 0; index < targets.size(); index++) {
      Variable target = targets.get(index);
      Term argument = command.arguments().get(index);
      if (!(argument instanceof Term.Use use)
          || command.variables().contains(use.variable())
          || parameters.numberOf(use.variable()) != parameters.numberOf(target)) {
        written.add(target);
        results.add(argument);
        sorts.add(target.sort);
      }
    }
    if (label != null) {
      results.addAll(label.terms());
      sorts.addAll(label.sorts());
    }
    // The context is tested apart, but what it says of these parameters may make evaluation end.
    Set<Variable> read = free(command.conditions());
    read.addAll(free(results));
    for (Term condition : command.context()) {
      if (read.containsAll(condition.free())) {
        addConjuncts(condition, false);
      }
    }
    for (Term condition : command.conditions()) {
      addConjuncts(condition, false);
    }
    variables.addAll(command.variables());
    variables.retainAll(read);
  }

  private void addConjuncts(Term term, boolean isNegated) {
    if (term.is(Operator.NOT)) {
      addConjuncts(term.operands().get(0), !isNegated);
    } else if (term.is(isNegated ? Operator.OR : Operator.AND)) {
      for (Term operand : term.operands()) {
        addConjuncts(operand, isNegated);
      }
    } else {
      conjuncts.add(isNegated ? logical(Operator.NOT, List.of(term)) : term);
    }
  }

  static Term logical(Operator operator, List<Term> operands) {
    return new Term.Standard(operator, operands, Sort.BOOL, Sort.BOOL);
  }

  static Set<Variable> free(List<Term> terms) {
    Set<Variable> free = new LinkedHashSet<>();
    for (Term term : terms) {
      term.addFree(free);
    }
    return free;
  }

  /** Returns what is equal for two texts if they differ only in their variables' identities. */
  List<Object> outline(Parameters parameters, Map<Variable, Value> constants) {
    List<Object> outline = new ArrayList<>(sorts);
    outline.add(head == null ? "" : head);
    for (Variable parameter : written) {
      outline.add(parameters.numberOf(parameter));
    }
    List<Variable> bound = new ArrayList<>();
    bind(variables, bound, outline);
    List<Term> pending = new ArrayList<>(conjuncts);
    pending.addAll(results);
    for (Term term : pending) {
      addOutline(term, bound, parameters, constants, outline);
    }
    return outline;
  }

  private static void addOutline(
      Term term,
      List<Variable> bound,
      Parameters parameters,
      Map<Variable, Value> constants,
      List<Object> outline) {
    int outer = bound.size();
    if (term instanceof Term.Use use) {
      int place = bound.lastIndexOf(use.variable());
      Value constant = place < 0 ? constants.get(use.variable()) : null;
      outline.add(use.sort());
      outline.add(
          constant != null ? constant : place >= 0 ? ~place : parameters.numberOf(use.variable()));
    } else if (term instanceof Term.Standard standard) {
      Collections.addAll(outline, standard.operator(), standard.on(), standard.sort());
    } else if (term instanceof Term.Quantified all) {
      outline.add(all.isUniversal());
      bind(all.variables(), bound, outline);
    } else if (term instanceof Term.Lambda lambda) {
      outline.add("lambda");
      bind(lambda.parameters, bound, outline);
    } else {
      outline.add(term instanceof Term.Application ? "apply" : term);
    }
    for (Term below : term.below()) {
      addOutline(below, bound, parameters, constants, outline);
    }
    outline.add(")");
    bound.subList(outer, bound.size()).clear();
  }

  private static void bind(List<Variable> variables, List<Variable> bound, List<Object> outline) {
    for (Variable variable : variables) {
      bound.add(variable);
      outline.add(variable.sort);
    }
    outline.add(".");
  }
}
