package org.paritykit.mucalc.data.action;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.model.run.InputException;
import org.paritykit.model.text.Characters;
import org.paritykit.model.text.WholeText;
import org.paritykit.mucalc.data.evaluate.Env;
import org.paritykit.mucalc.data.evaluate.Evaluator;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.typing.Overloads;
import org.paritykit.mucalc.data.typing.Signature;
import org.paritykit.mucalc.data.typing.Typer;
import org.paritykit.mucalc.data.value.Value;
import org.paritykit.mucalc.label.Terms;
import org.paritykit.mucalc.parse.Parser;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.Span;

/** Reads as terms just those labels whose actions a formula gives arguments. */
final class LabelReader {
  private final List<String> labels;
  private final Signature signature;
  private final Evaluator evaluator;
  private final Map<Mapping, Span> undeclared = new HashMap<>();
  private final Map<String, LabelGroup> groups = new HashMap<>();
  private final Map<String, IntList> byNames = new HashMap<>();

  LabelReader(List<String> labels, Signature signature, Evaluator evaluator) {
    this.labels = labels;
    this.signature = signature;
    this.evaluator = evaluator;
  }

  /** Returns whether a label that was read has an undeclared constructor. */
  boolean hasSeen(Mapping constructor) {
    return undeclared.containsKey(constructor);
  }

  /** Returns whether any label has an action of a name. */
  boolean hasAction(String name) {
    for (String names : byNames().keySet()) {
      if (("|" + names + "|").contains("|" + name + "|")) {
        return true;
      }
    }
    return false;
  }

  private Map<String, IntList> byNames() {
    if (byNames.isEmpty()) {
      for (int label = 0; label < labels.size(); label++) {
        evaluator.fuel.spend(0);
        String names = Terms.namesOfLabel(labels.get(label));
        byNames.computeIfAbsent(names, key -> new IntArrayList(1)).add(label);
      }
    }
    return byNames;
  }

  LabelGroup groupOf(ActionFormula.MultiAction action) {
    return groups.computeIfAbsent(Terms.namesOf(action), names -> read(names, action.span()));
  }

  private LabelGroup read(String names, Span use) {
    LabelGroup group = new LabelGroup();
    for (int label : byNames().getOrDefault(names, IntList.of()).toIntArray()) {
      evaluator.fuel.refill();
      evaluator.fuel.spend(1);
      try {
        group.add(label, read(labels.get(label)));
      } catch (InputException e) {
        // Taking the label for no match could turn the verdict.
        throw use.error(
            "the model's label "
                + Characters.quote(labels.get(label))
                + " cannot be matched with this action: "
                + e.diagnostic().message(),
            signature.isComplete()
                ? "Is this the specification that the model was made from?"
                : "Give the specification with --spec, or match the label in quotes.");
      }
    }
    return group;
  }

  private List<LabelTerm> read(String label) {
    WholeText text = WholeText.of("a label", label);
    List<LabelTerm> parts = new ArrayList<>();
    for (ActionFormula.Part part : Parser.label(text, evaluator.fuel.settings()).parts()) {
      parts.add(read(part));
    }
    parts.sort(Comparator.comparing(LabelTerm::name));
    return parts;
  }

  private LabelTerm read(ActionFormula.Part part) {
    boolean isStrict = signature.isComplete() && !signature.action(part.name()).isEmpty();
    List<List<Term>> arguments =
        new Typer(signature, isStrict ? null : undeclared).readings(part.arguments());
    Map<List<Sort>, Value[]> readings = new HashMap<>(2);
    for (List<Sort> sorts : declarations(part)) {
      List<Term> terms = Overloads.fitting(arguments, sorts);
      if (terms != null) {
        readings.put(sorts, evaluator.evaluate(terms, Env.EMPTY));
      }
    }
    if (readings.isEmpty()) {
      throw misused(part, arguments);
    }
    return new LabelTerm(part.name(), readings);
  }

  /** Returns the sorts that an action may have; an undeclared one takes anything. */
  List<List<Sort>> declarations(ActionFormula.Part part) {
    List<List<Sort>> declared = signature.action(part.name());
    return declared.isEmpty()
        ? List.of(Collections.nCopies(part.arguments().size(), Sort.TERM))
        : declared;
  }

  InputException misused(ActionFormula.Part part, List<List<Term>> arguments) {
    List<String> declared = new ArrayList<>();
    for (List<Sort> sorts : declarations(part)) {
      declared.add(sorts.isEmpty() ? "no arguments" : Sort.product(sorts));
    }
    return part.span()
        .error(
            ("the action '" + part.name() + "' takes " + String.join(" or ", declared))
                + (", but is given " + Overloads.describe(arguments)),
            "To match it with any arguments, quantify over them: exists d: D. a(d).");
  }
}
