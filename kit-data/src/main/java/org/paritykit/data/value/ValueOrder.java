package org.paritykit.data.value;

import java.util.Comparator;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;

/**
 * The order of the parts of sets, bags and updates. It depends on the form of values alone, so it
 * is the same in every run, and on numbers, lists and structured sorts it is that of {@code <}.
 */
public final class ValueOrder implements Comparator<Value> {
  public static final ValueOrder INSTANCE = new ValueOrder();

  private static final int SCANNED = 16;

  private ValueOrder() {}

  @Override
  public int compare(Value first, Value second) {
    Value left = first;
    Value right = second;
    // Equal parts are the same object, so only the first that differ need a look.
    while (left != right) {
      if (left.small != Value.NOT_SMALL && right.small != Value.NOT_SMALL) {
        return Integer.compare(left.small, right.small);
      }
      if (left instanceof Unknown one && right instanceof Unknown other) {
        return Long.compare(one.serial, other.serial);
      }
      if (left instanceof Symbol && right instanceof Symbol) {
        return Integer.compare(left.newestSymbol, right.newestSymbol);
      }
      int byHead = left.head == right.head ? 0 : compareHeads(left.head, right.head);
      int index = 0;
      int common = Math.min(left.parts.length, right.parts.length);
      while (byHead == 0 && index < common && left.parts[index] == right.parts[index]) {
        index++;
      }
      if (byHead != 0 || index == common) {
        return byHead != 0 ? byHead : left.parts.length - right.parts.length;
      }
      left = left.parts[index];
      right = right.parts[index];
    }
    return 0;
  }

  private static int compareHeads(Object left, Object right) {
    if (left instanceof Mapping one && right instanceof Mapping other) {
      return one.number - other.number;
    }
    if (left instanceof Shape one && right instanceof Shape other) {
      return one.compareTo(other);
    }
    if (left instanceof Rational one && right instanceof Rational other) {
      return one.compareTo(other);
    }
    return name(left).compareTo(name(right));
  }

  private static String name(Object head) {
    if (head instanceof Template template) {
      return "lambda " + template.key;
    }
    if (head instanceof Domain domain) {
      return "function " + Sort.product(domain.sorts);
    }
    return head instanceof String operation ? "undefined " + operation : head.getClass().getName();
  }

  /** Returns where an exact value stands among every so many parts, or {@code ~} where it would. */
  public static int search(Value[] parts, int from, int step, Value wanted) {
    // A short run of numbers is gone through sooner than the processor can guess at its halves.
    if (wanted.small != Value.NOT_SMALL && parts.length <= SCANNED * step) {
      int index = from;
      while (index < parts.length
          && parts[index].small != Value.NOT_SMALL
          && parts[index].small < wanted.small) {
        index += step;
      }
      if (index >= parts.length || parts[index].small >= wanted.small) {
        return index < parts.length && parts[index].small == wanted.small ? index : ~index;
      }
    }
    int low = 0;
    int high = (parts.length - from) / step - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = INSTANCE.compare(parts[from + middle * step], wanted);
      if (order == 0) {
        return from + middle * step;
      }
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~(from + low * step);
  }
}
