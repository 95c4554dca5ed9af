package org.paritykit.temporal.ltl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;

/** A formula without negations. {@link LtlFactory} makes each once, together with its opposite. */
public final class Ltl implements Comparable<Ltl> {
  public enum Kind {
    /** A set of letters, which may be true or false. */
    LETTERS,
    NEXT,
    AND,
    OR,
    ALWAYS,
    EVENTUALLY,
    RELEASE,
    UNTIL,
    STRONG_RELEASE,
    WEAK_UNTIL;

    Kind dual() {
      return switch (this) {
        case LETTERS, NEXT -> this;
        case AND -> OR;
        case OR -> AND;
        case ALWAYS -> EVENTUALLY;
        case EVENTUALLY -> ALWAYS;
        case RELEASE -> UNTIL;
        case UNTIL -> RELEASE;
        case STRONG_RELEASE -> WEAK_UNTIL;
        case WEAK_UNTIL -> STRONG_RELEASE;
      };
    }

    /** Returns whether it waits for something that must come. */
    public boolean isStrong() {
      return this == EVENTUALLY || this == UNTIL || this == STRONG_RELEASE;
    }

    /** Returns whether it may wait for ever. */
    public boolean isWeak() {
      return dual().isStrong();
    }
  }

  public final int id;
  public final Kind kind;
  public final List<Ltl> operands;

  /** The diagram of a set of letters. */
  public final int letters;

  /** Whether it holds if it holds later on, so that {@code F} adds nothing to it. */
  public final boolean isEventual;

  /** Whether it goes on holding once it does, so that {@code G} adds nothing to it. */
  public final boolean isUniversal;

  /**
   * Whether it has no operator that must end, so that a finite start of a word shows any violation.
   */
  public final boolean isSafety;

  /** Whether no operator that must end stands under one that may go on for ever. */
  public final boolean settles;

  private @Nullable Ltl opposite;

  Ltl(int id, Kind kind, List<Ltl> operands, int letters) {
    this.id = id;
    this.kind = kind;
    this.operands = operands;
    this.letters = letters;
    boolean eventual = kind != Kind.LETTERS || letters <= Diagrams.TRUE;
    boolean universal = eventual;
    boolean safety = !kind.isStrong();
    boolean settling = !kind.isWeak();
    for (Ltl operand : operands) {
      eventual &= operand.isEventual;
      universal &= operand.isUniversal;
      safety &= operand.isSafety;
      settling &= operand.settles;
    }
    isSafety = safety;
    settles = safety || settling;
    isEventual = eventual || kind == Kind.EVENTUALLY;
    isUniversal = universal || kind == Kind.ALWAYS;
  }

  static void pair(Ltl one, Ltl other) {
    one.opposite = other;
    other.opposite = one;
  }

  public Ltl not() {
    return requireNonNull(opposite);
  }

  /** Returns the first operand. */
  public Ltl left() {
    return operands.get(0);
  }

  /** Returns the last operand. */
  public Ltl right() {
    return operands.get(operands.size() - 1);
  }

  public boolean is(boolean truth) {
    return kind == Kind.LETTERS && letters == (truth ? Diagrams.TRUE : Diagrams.FALSE);
  }

  /** Returns whether no finite start of a word matters to it, as to {@code G F a}. */
  public boolean isPrefixIndependent() {
    return isEventual && isUniversal;
  }

  /** Returns its operands as a conjunction or a disjunction, which may be just itself. */
  public List<Ltl> operandsOf(Kind junction) {
    return kind == junction ? operands : List.of(this);
  }

  @Override
  public int compareTo(Ltl other) {
    return Integer.compare(id, other.id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ltl same && id == same.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
