package org.paritykit.process.action;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.paritykit.data.term.Sort;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;
import org.paritykit.data.value.ValueText;
import org.paritykit.data.value.Values;

/** The actions of a specification, and the multi-actions over them. Threads may share it. */
public final class Alphabet {
  /** The head of {@code tau}, and of two actions or more. */
  static final String SEVERAL = "|";

  private static final Comparator<Value> ORDER =
      new Comparator<>() {
        @Override
        public int compare(Value left, Value right) {
          int order = symbol(left).rank - symbol(right).rank;
          for (int index = 0; order == 0 && index < left.parts.length; index++) {
            order = ValueOrder.INSTANCE.compare(left.parts[index], right.parts[index]);
          }
          return order;
        }
      };

  private final List<String> names;
  private final Map<List<Sort>, Integer> signatures = new HashMap<>();
  private final Map<Integer, ActionSymbol> symbols = new ConcurrentHashMap<>();
  private final Map<List<ActionSymbol>, ActionNames> knownNames = new ConcurrentHashMap<>();

  /** The step that a process takes once it has ended. No operator names it. */
  public final ActionSymbol terminate;

  public Alphabet(Signature signature, String terminate) {
    SortedSet<String> all = new TreeSet<>(signature.actionNames());
    all.add(terminate);
    this.names = new ArrayList<>(all);
    signatures.put(List.of(), 0);
    for (String name : names) {
      for (List<Sort> sorts : signature.action(name)) {
        signatures.putIfAbsent(sorts, signatures.size());
      }
    }
    this.terminate = symbol(number(terminate), List.of());
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  public int nameCount() {
    return names.size();
  }

  /** Returns the number of a name, or a negative one if no action has it. */
  public int number(String name) {
    return Collections.binarySearch(names, name);
  }

  public String name(int number) {
    return names.get(number);
  }

  public ActionSymbol symbol(int name, List<Sort> sorts) {
    int rank = name * signatures.size() + requireNonNull(signatures.get(sorts));
    symbols.putIfAbsent(rank, new ActionSymbol(names.get(name), name, sorts, rank));
    return requireNonNull(symbols.get(rank));
  }

  static ActionSymbol symbol(Value action) {
    return (ActionSymbol) action.head;
  }

  /** Returns the multi-action of some actions, which it may reorder. */
  public static Value join(List<Value> actions, Values values) {
    if (actions.size() == 1) {
      return actions.get(0);
    }
    Value[] parts = actions.toArray(Value.NO_PARTS);
    Arrays.sort(parts, ORDER);
    return values.make(SEVERAL, parts);
  }

  /** Returns some actions in the order of their {@link ActionNames}, whatever their data. */
  public static List<Value> byNames(List<Value> actions) {
    List<Value> sorted = new ArrayList<>();
    for (Value action : actions) {
      int index = sorted.size();
      while (index > 0 && symbol(sorted.get(index - 1)).rank > symbol(action).rank) {
        index--;
      }
      sorted.add(index, action);
    }
    return sorted;
  }

  /** Returns the actions of a multi-action. */
  public static List<Value> actions(Value multiAction) {
    return multiAction.head instanceof ActionSymbol
        ? List.of(multiAction)
        : Arrays.asList(multiAction.parts);
  }

  public ActionNames namesOf(Value multiAction) {
    List<ActionSymbol> some = new ArrayList<>();
    for (Value action : actions(multiAction)) {
      some.add(symbol(action));
    }
    return namesOf(some);
  }

  public ActionNames namesOf(List<ActionSymbol> unordered) {
    ActionNames known = knownNames.get(unordered);
    return known != null ? known : newNames(unordered);
  }

  private synchronized ActionNames newNames(List<ActionSymbol> unordered) {
    List<ActionSymbol> inOrder = new ArrayList<>();
    for (ActionSymbol symbol : unordered) {
      int index = 0;
      while (index < inOrder.size() && inOrder.get(index).rank < symbol.rank) {
        index++;
      }
      inOrder.add(index, symbol);
    }
    knownNames.putIfAbsent(inOrder, new ActionNames(inOrder, knownNames.size()));
    return requireNonNull(knownNames.get(inOrder));
  }

  /** Returns a label as mCRL2 writes it, with {@code _} for an argument that is not known. */
  public static String text(Value multiAction, int most, Map<String, Value> functions) {
    List<String> texts = new ArrayList<>();
    for (Value action : actions(multiAction)) {
      StringBuilder text = new StringBuilder(symbol(action).text);
      for (int index = 0; index < action.parts.length; index++) {
        Value argument = action.parts[index];
        text.append(index == 0 ? "(" : ", ");
        text.append(argument.isGround ? ValueText.of(argument, most, functions) : "_");
      }
      texts.add(text.append(action.parts.length == 0 ? "" : ")").toString());
    }
    Collections.sort(texts);
    return texts.isEmpty() ? "tau" : String.join("|", texts);
  }
}
