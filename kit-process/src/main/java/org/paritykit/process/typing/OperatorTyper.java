package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.typing.Signature;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.syntax.ProcessExpr;

/**
 * Checks the sets of {@code allow}, {@code block}, {@code hide}, {@code rename} and {@code comm}.
 */
final class OperatorTyper {
  private final Signature signature;
  private final Alphabet alphabet;
  private final Settings settings;
  private final Errors errors;

  /** Operators that are written alike are one, so that the states around them can be equal. */
  private final Map<String, ActionOperator> known = new HashMap<>();

  OperatorTyper(Signature signature, Alphabet alphabet, Settings settings, Errors errors) {
    this.errors = errors;
    this.signature = signature;
    this.alphabet = alphabet;
    this.settings = settings;
  }

  ActionOperator type(ProcessExpr.Operation operation) {
    ActionOperator.Kind kind =
        ActionOperator.Kind.valueOf(operation.keyword().toUpperCase(Locale.ROOT));
    Map<IntList, Integer> entries = new LinkedHashMap<>();
    Map<String, ProcessExpr.Entry> onLeft = new HashMap<>();
    for (ProcessExpr.Entry entry : operation.entries()) {
      Span result = entry.result();
      IntList names = names(entry);
      int becomes = result == null ? -1 : number(result);
      if (names.getInt(0) < 0 || (result != null && becomes < 0)) {
        continue;
      }
      try {
        if (result != null && !Objects.equals(entries.get(names), becomes)) {
          requireCommonSorts(kind, entry, result);
          requireOnlyRule(entry, onLeft, operation.keyword());
        }
      } catch (InputException e) {
        errors.add(e);
      }
      entries.put(names, becomes);
    }
    if (kind == ActionOperator.Kind.COMM) {
      checkNoFeeding(operation.entries(), onLeft);
    }
    known.putIfAbsent(kind + " " + entries, new ActionOperator(kind, entries, alphabet));
    return requireNonNull(known.get(kind + " " + entries));
  }

  private IntList names(ProcessExpr.Entry entry) {
    int[] names = new int[entry.names().size()];
    for (int index = 0; index < names.length; index++) {
      names[index] = number(entry.names().get(index));
    }
    Arrays.sort(names);
    return IntArrayList.wrap(names);
  }

  /** Returns the number of an action, or -1 after an error. */
  private int number(Span name) {
    try {
      requireAction(name);
      return alphabet.number(name.text());
    } catch (InputException e) {
      errors.add(e);
      return -1;
    }
  }

  private void requireAction(Span name) {
    signature.requireSound(name.text());
    if (name.text().equals("tau")) {
      throw name.error(
          "'tau' cannot be listed here", "It always passes; 'hide' turns actions into it.");
    }
    if (signature.action(name.text()).isEmpty()) {
      throw name.error(
          "unknown action " + name.quoted(),
          Signature.didYouMean(new TreeSet<>(signature.actionNames()), name.text(), settings));
    }
  }

  private void requireCommonSorts(ActionOperator.Kind kind, ProcessExpr.Entry entry, Span result) {
    List<List<Sort>> common = new ArrayList<>(signature.action(entry.names().get(0).text()));
    for (Span name : entry.names()) {
      common.retainAll(signature.action(name.text()));
    }
    List<List<Sort>> undeclared = new ArrayList<>(common);
    undeclared.removeAll(signature.action(result.text()));
    if (undeclared.size() == common.size()) {
      throw entry.span().error("these actions do not take the same sorts", "Declare them alike.");
    }
    // As in mCRL2, 'rename' is content with one sort in common.
    if (kind == ActionOperator.Kind.COMM && !undeclared.isEmpty()) {
      String sorts = Joiner.on(" # ").join(undeclared.get(0));
      throw result.error(
          (result.quoted()
                  + " is not declared "
                  + (sorts.isEmpty() ? "without data" : "for " + sorts))
              + ", as the actions on the left are",
          "Add: act " + result.text() + (sorts.isEmpty() ? "" : ": " + sorts) + ";");
    }
  }

  private static void requireOnlyRule(
      ProcessExpr.Entry entry, Map<String, ProcessExpr.Entry> onLeft, String keyword) {
    for (Span name : entry.names()) {
      ProcessExpr.Entry other = onLeft.put(name.text(), entry);
      if (other != null && other.span().start() != entry.span().start()) {
        throw name.error(
            name.quoted() + " is on the left of " + other.span().quoted() + " too",
            "One '"
                + keyword
                + "' may have only one rule for a name; give the action a second name.");
      }
    }
  }

  private void checkNoFeeding(
      List<ProcessExpr.Entry> entries, Map<String, ProcessExpr.Entry> onLeft) {
    for (ProcessExpr.Entry entry : entries) {
      Span result = requireNonNull(entry.result());
      ProcessExpr.Entry other = onLeft.get(result.text());
      if (other != null && !other.span().compact().equals(entry.span().compact())) {
        errors.add(
            result.error(
                "the result " + result.quoted() + " is on the left of " + other.span().quoted(),
                "Results do not communicate again; put that rule in a second 'comm' around this one."));
      }
    }
  }
}
