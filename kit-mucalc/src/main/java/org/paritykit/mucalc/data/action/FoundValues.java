package org.paritykit.mucalc.data.action;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.text.Characters;
import org.paritykit.mucalc.data.evaluate.Domains;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.data.typing.Signature;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Value;
import org.paritykit.mucalc.syntax.Span;

/** Gives each undeclared sort the values that labels have where its variables stand. */
public final class FoundValues {
  private static final int MOST_SHOWN = 10;

  private final Domains domains;
  private final Set<Sort> placed = new HashSet<>();
  private final IntSet sourceLabels = new IntLinkedOpenHashSet();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Needs a deep stack. */
  public FoundValues(Signature signature, List<ActionPattern> patterns, Domains domains) {
    this.domains = domains;
    if (!signature.undeclaredSorts().isEmpty()) {
      patterns.forEach(this::collect);
    }
    signature.undeclaredSorts().forEach(this::report);
  }

  /** Returns labels that between them hold all values found. */
  public int[] sourceLabels() {
    return sourceLabels.toIntArray();
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  private void collect(ActionPattern pattern) {
    for (ActionPattern.Part part : pattern.parts()) {
      Set<Variable> variables = new HashSet<>();
      part.arguments().forEach(argument -> argument.addFree(variables));
      for (Variable variable : variables) {
        for (Sort sort = variable.sort; sort != Sort.TERM; sort = sort.element()) {
          placed.add(sort);
        }
      }
      for (int label : pattern.group().labels().toIntArray()) {
        for (LabelTerm term : requireNonNull(pattern.group().terms(label))) {
          Value[] values = term.readings().get(part.sorts());
          if (values != null && term.name().equals(part.name())) {
            collect(part.arguments(), values, label);
          }
        }
      }
    }
  }

  private void collect(List<Term> terms, Value[] values, int label) {
    for (int index = 0; index < values.length; index++) {
      Term term = terms.get(index);
      Value value = values[index];
      if (term instanceof Term.Use) {
        add(term.sort(), value, label);
      } else if (term instanceof Term.Application application) {
        if (application.function() instanceof Term.Named named
            && named.mapping() == value.head
            && term.operands().size() == value.parts.length) {
          collect(term.operands(), value.parts, label);
        }
      } else if (term.sort().parts().size() == 1) {
        add(term.sort(), value, label);
      }
    }
  }

  private void add(Sort sort, Value value, int label) {
    if (sort.kind() == Sort.Kind.FOUND) {
      if (sort != Sort.TERM && domains.found(sort).add(value)) {
        sourceLabels.add(label);
      }
    } else if (sort.parts().size() == 1) {
      for (Value rest = value; rest.head == Shape.LIST; rest = rest.parts[1]) {
        add(sort.element(), rest.parts[0], label);
      }
      int first = value.head == Shape.SET ? 1 : 0;
      boolean isCollection = value.head == Shape.SET || value.head == Shape.BAG;
      for (int index = first; isCollection && index < value.parts.length; index += 2 - first) {
        add(sort.element(), value.parts[index], label);
      }
    }
  }

  private void report(Sort sort, Span use) {
    if (!placed.contains(sort)) {
      throw use.error(
          "unknown sort '" + sort + "', and no action shows its values",
          "Give the specification that declares it with --spec.");
    }
    Set<Value> values = domains.found(sort);
    List<String> shown = new ArrayList<>();
    values.stream().limit(MOST_SHOWN).forEach(value -> shown.add(value.toString()));
    String more =
        values.size() > MOST_SHOWN ? " and " + (values.size() - MOST_SHOWN) + " more" : "";
    String meaning =
        values.isEmpty()
            ? "no label has a value of it"
            : "it stands for the values found in the labels: " + String.join(", ", shown) + more;
    warnings.add(
        new Diagnostic(
            use.location(),
            "the sort '" + sort + "' is not declared, and " + Characters.harmless(meaning),
            "If it has values that no label shows, give its declaration with --spec."));
  }
}
