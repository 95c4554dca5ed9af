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

/** What a command or a factor of one does, apart from where it does it. */
final class CommandText {
  final List<Variable> variables = new ArrayList<>();
  final List<Term> conjuncts = new ArrayList<>();

  /** The parameters that it writes. */
  final List<Variable> written = new ArrayList<>();

  /** The arguments for those, and then the terms of the label. */
  final List<Term> results = new ArrayList<>();

  final List<Sort> sorts = new ArrayList<>();
  final Span span;
  @Nullable Object head;

  CommandText(Span span) {
    this.span = span;
  }

  /** A conjunct that plainly needs one value of a variable. */
  record Requirement(Variable variable, Term value, Sort sort) {
    static @Nullable Requirement of(Term conjunct) {
      boolean isNegated = conjunct.is(Operator.NOT);
      Term plain = isNegated ? conjunct.operands().get(0) : conjunct;
      if (plain instanceof Term.Use use) {
        Term truth = logical(isNegated ? Operator.FALSE : Operator.TRUE, List.of());
        return new Requirement(use.variable(), truth, Sort.BOOL);
      }
      for (int side = 0; isEquation(conjunct) && side < 2; side++) {
        Term other = plain.operands().get(1 - side);
        if (plain.operands().get(side) instanceof Term.Use use && other.free().isEmpty()) {
          return new Requirement(use.variable(), other, ((Term.Standard) plain).on());
        }
      }
      return null;
    }
  }

  static boolean isEquation(Term conjunct) {
    return conjunct.is(Operator.NOT)
        ? conjunct.operands().get(0).is(Operator.UNEQUAL)
        : conjunct.is(Operator.EQUAL);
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
    } else if (term instanceof Term.Named named) {
      outline.add(named.mapping());
    } else if (term instanceof Term.Numeral numeral) {
      Collections.addAll(outline, numeral.value(), numeral.sort());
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
