package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.typing.ResolvedCall;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.data.value.Value;
import org.paritykit.lts.label.Labels;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.parse.Parser;
import org.paritykit.mucalc.syntax.ActionFormula;

/** Reads as terms just those labels whose actions a formula gives arguments. */
final class LabelReader {
  private final List<String> labels;
  private final Program program;
  private final Signature signature;
  private final Evaluator evaluator;
  private final Map<Mapping, Span> undeclared = new HashMap<>();
  private final Map<String, LabelGroup> groups = new HashMap<>();
  private final Map<String, IntList> byNames = new HashMap<>();
  private final IntArrayList places = new IntArrayList();
  private final FlatLabels flat;
  private int sortedCount;

  /** The labels may grow. */
  LabelReader(List<String> labels, Program program) {
    this.labels = labels;
    this.program = program;
    this.signature = program.signature();
    this.evaluator = program.evaluator();
    this.flat = new FlatLabels(evaluator.values);
  }

  /** Returns whether a label that was read has an undeclared constructor. */
  boolean hasSeen(Mapping constructor) {
    return undeclared.containsKey(constructor);
  }

  /** Returns whether any label has an action of a name. */
  boolean hasAction(String name) {
    sortByNames();
    for (String names : byNames.keySet()) {
      if (("|" + names + "|").contains("|" + name + "|")) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any label has the name {@code _} among its arguments. */
  boolean hasValueNamedAsWildcard() {
    Pattern argument = Pattern.compile("[(\\[{,]\\s*_\\s*[,)\\]}]");
    return labels.stream().anyMatch(label -> label.contains("_") && argument.matcher(label).find());
  }

  /** Adds the labels that are new to their groups. */
  void catchUp() {
    if (!groups.isEmpty()) {
      sortByNames();
    }
  }

  private void sortByNames() {
    for (; sortedCount < labels.size(); sortedCount++) {
      evaluator.fuel.tick();
      String names = LabelSpelling.namesOfLabel(labels.get(sortedCount));
      LabelGroup group = groups.get(names);
      if (group != null) {
        add(sortedCount, group);
      }
      byNames.computeIfAbsent(names, key -> new IntArrayList(1)).add(sortedCount);
    }
  }

  LabelGroup groupOf(ActionFormula.MultiAction action) {
    sortByNames();
    String names = LabelSpelling.namesOf(action);
    LabelGroup group = groups.get(names);
    if (group == null) {
      group = new LabelGroup(action.span(), places);
      for (int label : byNames.getOrDefault(names, IntList.of()).toIntArray()) {
        add(label, group);
      }
      groups.put(names, group);
    }
    return group;
  }

  private void add(int label, LabelGroup group) {
    evaluator.fuel.refill();
    evaluator.fuel.spend(1);
    try {
      group.add(label, read(Labels.withoutTime(labels.get(label))));
    } catch (InputException e) {
      // Taking the label for no match could turn the verdict.
      throw group.use.error(
          "the model's label "
              + Characters.quote(labels.get(label))
              + " cannot be matched with this action: "
              + e.diagnostic().message(),
          signature.isComplete()
              ? "Is this the specification that the model was made from?"
              : "Give the specification with --spec, or match the label in quotes.");
    }
  }

  private List<LabelTerm> read(String label) {
    LabelTerm known = flat.read(label);
    if (known != null) {
      return List.of(known);
    }
    Settings settings = evaluator.fuel.settings();
    WholeText text = WholeText.of("a label", label);
    evaluator.fuel.need(Tokens.mostLevels(text, settings));
    List<ActionFormula.Part> parts = Parser.label(text, settings).parts();
    if (parts.size() == 1) {
      return List.of(read(parts.get(0)));
    }
    List<LabelTerm> terms = new ArrayList<>();
    for (ActionFormula.Part part : parts) {
      terms.add(read(part));
    }
    terms.sort(Comparator.comparing(LabelTerm::name));
    return terms;
  }

  private LabelTerm read(ActionFormula.Part part) {
    boolean isStrict = signature.isComplete() && !signature.action(part.name()).isEmpty();
    ResolvedCall call = resolve(part, new Typer(signature, isStrict ? null : undeclared));
    Value[] values = new Value[call.arguments().size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = program.evaluate(call.arguments().get(index), call.sorts().get(index));
    }
    LabelTerm term = new LabelTerm(part.name(), call.sorts(), values);
    if (signature.action(part.name()).size() <= 1) {
      flat.learn(part, term);
    }
    return term;
  }

  /** Finds the one declaration that an action fits; an undeclared one takes anything. */
  ResolvedCall resolve(ActionFormula.Part part, Typer typer) {
    List<List<Sort>> declared = signature.action(part.name());
    if (declared.isEmpty()) {
      declared = List.of(Collections.nCopies(part.arguments().size(), Sort.TERM));
    }
    return ResolvedCall.resolve(
        part.span(),
        "the action '" + part.name() + "'",
        part.arguments(),
        declared,
        typer,
        "To match it with any arguments, write _ for each: a(_).");
  }
}
