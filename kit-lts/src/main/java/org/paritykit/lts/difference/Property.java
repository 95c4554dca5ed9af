package org.paritykit.lts.difference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A formula of Hennessy-Milner logic with hidden steps and divergence. Formulas share their parts
 * and may nest very deeply, so nothing recurses over one without a bound.
 */
public final class Property {
  /** The step of a diamond that is any number of hidden steps. */
  public static final int UNSEEN = -1;

  /** The step of a diamond that is one hidden step, or none. */
  public static final int AT_MOST_ONE_UNSEEN = -2;

  /** The operator at the top. */
  public enum Kind {
    /** All parts hold. Without parts, this is {@code true}. */
    ALL,
    NOT,
    /** The step can lead to a state in which the part holds. */
    DIAMOND,
    /** Hidden steps can go on for ever, through states in which the part holds. */
    DIVERGES
  }

  public static final Property TRUE = new Property(Kind.ALL, 0, List.of());

  public final Kind kind;

  /** Of a diamond: an action, or one of the constants above. */
  public final int step;

  public final List<Property> parts;

  private Property(Kind kind, int step, List<Property> parts) {
    this.kind = kind;
    this.step = step;
    this.parts = parts;
  }

  public static Property all(List<Property> conjuncts) {
    Set<Property> distinct = new LinkedHashSet<>();
    for (Property conjunct : conjuncts) {
      distinct.addAll(conjunct.conjuncts());
    }
    List<Property> parts = List.copyOf(distinct);
    return parts.isEmpty()
        ? TRUE
        : parts.size() == 1 ? parts.get(0) : new Property(Kind.ALL, 0, parts);
  }

  /** Returns that a state can take some step. */
  public static Property can(int step) {
    return TRUE.after(step);
  }

  public Property negated() {
    return kind == Kind.NOT ? part() : new Property(Kind.NOT, 0, List.of(this));
  }

  /** Returns that a step can lead to where this holds. */
  public Property after(int before) {
    boolean addsNothing = before < 0 && (this == TRUE || (kind == Kind.DIAMOND && step == UNSEEN));
    return addsNothing ? this : new Property(Kind.DIAMOND, before, List.of(this));
  }

  /** Returns that hidden steps can go on for ever while this holds. */
  public Property forEver() {
    return new Property(Kind.DIVERGES, 0, List.of(this));
  }

  public List<Property> conjuncts() {
    return kind == Kind.ALL ? parts : List.of(this);
  }

  /** Returns the only part. */
  public Property part() {
    return parts.get(0);
  }

  /** Adds the steps of the diamonds that this starts with to a list, and returns what follows. */
  public Property afterSteps(IntArrayList steps) {
    Property rest = this;
    for (; rest.kind == Kind.DIAMOND; rest = rest.part()) {
      steps.add(rest.step);
    }
    return rest;
  }
}
