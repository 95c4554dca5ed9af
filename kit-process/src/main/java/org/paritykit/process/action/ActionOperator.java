package org.paritykit.process.action;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** One of the five operators that change or drop multi-actions by their names. */
public final class ActionOperator {
  /** Which operator it is. */
  public enum Kind {
    ALLOW,
    BLOCK,
    HIDE,
    RENAME,
    COMM
  }

  public final Kind kind;

  /** The names of each entry in order, with the name that they become, or -1. */
  public final Map<IntList, Integer> entries;

  /** The names that stand in an entry, before its arrow. */
  public final BitSet names = new BitSet();

  private final Alphabet alphabet;

  /** For each of those names, its entry; unused for {@code allow}. */
  private final IntList[] entryOf;

  public ActionOperator(Kind kind, Map<IntList, Integer> entries, Alphabet alphabet) {
    this.kind = kind;
    this.entries = entries;
    this.alphabet = alphabet;
    this.entryOf = new IntList[alphabet.nameCount()];
    for (IntList entry : entries.keySet()) {
      for (int name : entry.toIntArray()) {
        names.set(name);
        entryOf[name] = entry;
      }
    }
  }

  /** Returns the left side of the rule of {@code comm} that has a name. */
  public IntList entryOf(int name) {
    return entryOf[name];
  }

  /** Returns what {@code rename} or {@code comm} makes of a name. */
  public int resultOf(int name) {
    return names.get(name) ? requireNonNull(entries.get(entryOf[name])) : name;
  }

  /** Returns whether it may change what it has itself made. */
  public boolean feedsItself() {
    for (int result : entries.values()) {
      if (result >= 0 && names.get(result)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Changes some actions in place.
   *
   * @return true if the step goes on, false if it is dropped, and else why that is not known
   */
  public Value apply(List<Value> actions, Evaluator evaluator) {
    if (kind == Kind.ALLOW) {
      int[] sorted = new int[actions.size()];
      for (int index = 0; index < sorted.length; index++) {
        sorted[index] = nameOf(actions.get(index));
      }
      Arrays.sort(sorted);
      return Value.of(sorted.length == 0 || entries.containsKey(IntArrayList.wrap(sorted)));
    }
    if (kind == Kind.COMM) {
      return communicate(actions, evaluator);
    }
    for (int index = actions.size() - 1; index >= 0; index--) {
      Value action = actions.get(index);
      if (!names.get(nameOf(action))) {
        continue;
      }
      if (kind == Kind.BLOCK) {
        return Value.FALSE;
      }
      if (kind == Kind.HIDE) {
        actions.remove(index);
      } else {
        actions.set(index, renamed(action, evaluator));
      }
    }
    return Value.TRUE;
  }

  private static int nameOf(Value action) {
    return Alphabet.symbol(action).name;
  }

  private Value renamed(Value action, Evaluator evaluator) {
    ActionSymbol symbol = Alphabet.symbol(action);
    return evaluator.values.make(
        alphabet.symbol(resultOf(symbol.name), symbol.sorts), action.parts);
  }

  /** Equality is transitive, so it does not matter around which action a group is gathered. */
  private Value communicate(List<Value> actions, Evaluator evaluator) {
    List<Value> waiting = new ArrayList<>();
    for (int index = actions.size() - 1; index >= 0; index--) {
      if (names.get(nameOf(actions.get(index)))) {
        // Those whose data is known come first, since they can rule a group out.
        Value action = actions.remove(index);
        waiting.add(action.isGround ? 0 : waiting.size(), action);
      }
    }
    while (!waiting.isEmpty()) {
      Value first = waiting.remove(0);
      List<Value> others = new ArrayList<>(waiting);
      Value meets = gather(first, others, evaluator);
      if (!meets.isDecided()) {
        return meets;
      }
      waiting = meets == Value.TRUE ? others : waiting;
      actions.add(meets == Value.TRUE ? renamed(first, evaluator) : first);
    }
    return Value.TRUE;
  }

  /** Takes the partners of an action out of some others, and returns whether it has them all. */
  private Value gather(Value action, List<Value> others, Evaluator evaluator) {
    IntList needed = new IntArrayList(entryOf[nameOf(action)]);
    needed.rem(nameOf(action));
    Value all = Value.TRUE;
    for (int next = 0; next < needed.size() && all != Value.FALSE; next++) {
      Value some = Value.FALSE;
      for (int index = 0; index < others.size() && some != Value.TRUE; index++) {
        if (nameOf(others.get(index)) == needed.getInt(next)) {
          some = Logic.or(some, haveEqualData(action, others.get(index), evaluator));
          if (some == Value.TRUE) {
            others.remove(index);
          }
        }
      }
      all = Logic.and(all, some);
    }
    return all;
  }

  /** Returns whether two actions have the same arguments, or why that is not known. */
  public static Value haveEqualData(Value one, Value other, Evaluator evaluator) {
    List<Sort> sorts = Alphabet.symbol(one).sorts;
    Value equal = Value.of(sorts.equals(Alphabet.symbol(other).sorts));
    for (int index = 0; index < sorts.size() && equal != Value.FALSE; index++) {
      equal =
          Logic.and(
              equal, areEqual(one.parts[index], other.parts[index], sorts.get(index), evaluator));
    }
    return equal;
  }

  /** A term without a value, such as {@code head([])}, can still be handed to a partner's sum. */
  private static Value areEqual(Value one, Value other, Sort sort, Evaluator evaluator) {
    Value stuck = one.isGround && one.isVague ? one : other;
    Value partner = stuck == one ? other : one;
    if (stuck.isGround && stuck.isVague) {
      if (partner == stuck) {
        return Value.TRUE;
      }
      if (partner instanceof Symbol symbol && symbol.sort.equals(sort)) {
        return symbol.excludes(stuck)
            ? Value.FALSE
            : Unknown.until(symbol, Split.Kind.VALUES, Set.of(stuck));
      }
    }
    return evaluator.comparisons.equal(one, other, sort);
  }
}
