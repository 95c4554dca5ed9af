package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;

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
        for (Sort sort = variable.sort; !sort.equals(Sort.TERM); sort = sort.element()) {
          placed.add(sort);
        }
      }
      for (int label : pattern.group().labels().toIntArray()) {
        for (LabelTerm term : requireNonNull(pattern.group().terms(label))) {
          Value[] values = term.valuesFor(part);
          if (values != null) {
            collect(part.arguments(), values, label);
          }
        }
      }
    }
  }

  private void collect(List<Term> terms, Value[] values, int label) {
    for (int index = 0; index < values.length; index++) {
      collect(terms.get(index), values[index], label);
    }
  }

  private void collect(Term term, Value value, int label) {
    add(term.sort(), value, label);
    if (term instanceof Term.Standard standard) {
      collectInOperands(standard, value, label);
    } else if (term instanceof Term.Application application
        && application.function() instanceof Term.Named named
        && named.mapping() == value.head
        && term.operands().size() == value.parts.length) {
      collect(term.operands(), value.parts, label);
    }
  }

  /** Follows the operands that have the sort of the result, or that of its elements. */
  private void collectInOperands(Term.Standard term, Value value, int label) {
    List<Term> operands = term.operands();
    List<Term> alike =
        switch (term.operator()) {
          case IF, PREPEND -> operands.subList(1, operands.size());
          case APPEND -> operands.subList(0, 1);
          case CONCATENATE, UNION, INTERSECTION, DIFFERENCE, BAG_SUM, BAG_MIN, BAG_MINUS ->
              operands;
          default -> List.of();
        };
    List<Term> members =
        switch (term.operator()) {
          case LIST, SET -> operands;
          case BAG, PREPEND -> operands.subList(0, operands.size() / 2);
          case APPEND -> operands.subList(1, 2);
          default -> List.of();
        };
    alike.forEach(operand -> collect(operand, value, label));
    for (Value element : elementsOf(value)) {
      members.forEach(member -> collect(member, element, label));
    }
  }

  private void add(Sort sort, Value value, int label) {
    if (sort.kind() == Sort.Kind.FOUND) {
      if (!sort.equals(Sort.TERM) && domains.found(sort).add(value)) {
        sourceLabels.add(label);
      }
    } else if (sort.parts().size() == 1) {
      elementsOf(value).forEach(element -> add(sort.element(), element, label));
    }
  }

  private static List<Value> elementsOf(Value value) {
    List<Value> elements = new ArrayList<>();
    for (Value rest = value; rest.head == Shape.LIST; rest = rest.parts[1]) {
      elements.add(rest.parts[0]);
    }
    int step = value.head == Shape.SET ? 1 : 2;
    boolean isCollection = value.head == Shape.SET || value.head == Shape.BAG;
    for (int index = 0; isCollection && index < value.parts.length; index += step) {
      elements.add(value.parts[index]);
    }
    return elements;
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
