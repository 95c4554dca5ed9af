package org.paritykit.data.value;

import java.util.Set;

/**
 * A way to divide the class of a symbol so that a result may become known.
 *
 * @param values the values to set apart, or the one number to cut at
 */
public record Split(Symbol symbol, Kind kind, Set<Value> values) {

  /** The more promising come later. */
  public enum Kind {
    /** Take apart a class without end, by constructors or from its least number on. */
    UNFOLD,
    /** Take a finite class apart. */
    ENUMERATE,
    /** Cut a range below and above a number. */
    CUT,
    /** Set some values apart from the rest. */
    VALUES,
    /** Set apart the values that labels have. */
    LABELS
  }

  /** Returns whether this is the better one to try first. */
  boolean beats(Split other) {
    return kind == other.kind
        ? symbol.newestSymbol > other.symbol.newestSymbol
        : kind.compareTo(other.kind) > 0;
  }
}
