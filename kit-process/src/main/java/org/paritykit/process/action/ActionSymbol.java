package org.paritykit.process.action;

import java.util.List;
import org.paritykit.data.term.Sort;

/**
 * One overload of an action, and the head of its values. A multi-action is such a value, or else
 * has the head {@link Alphabet#SEVERAL}.
 */
public final class ActionSymbol {
  public final String text;

  /** The number of its name, which all overloads share. */
  public final int name;

  public final List<Sort> sorts;

  /** Orders the symbols in the same way in every run. */
  final int rank;

  ActionSymbol(String text, int name, List<Sort> sorts, int rank) {
    this.text = text;
    this.name = name;
    this.sorts = sorts;
    this.rank = rank;
  }

  /** Differs from the default only in being quick. */
  @Override
  public int hashCode() {
    return rank;
  }

  @Override
  public String toString() {
    return text;
  }
}
