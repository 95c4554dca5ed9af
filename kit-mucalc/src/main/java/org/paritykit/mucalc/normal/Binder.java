package org.paritykit.mucalc.normal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declared;

/** A variable of a formula, told apart from others of its name: of data, or of a fixpoint. */
public final class Binder {
  /** Rises from outer to inner binders. */
  final int order;

  private final @Nullable Declared declared;

  /** The rest is for fixpoints. */
  List<Binder> parameters = List.of();

  boolean isNegated;
  @Nullable Node fixpoint;

  /** The highest priority and alternation depth among dependent least and greatest fixpoints. */
  int innerPriority;

  int innerLeastDepth;
  int innerGreatestDepth;

  Binder(int order, @Nullable Declared declared) {
    this.order = order;
    this.declared = declared;
  }

  public boolean isData() {
    return declared != null;
  }

  /** Returns the declaration of a data variable. */
  public Declared declared() {
    return requireNonNull(declared);
  }

  public List<Binder> parameters() {
    return parameters;
  }

  /** Returns the node that a fixpoint's variable stands for. */
  public Node fixpoint() {
    return requireNonNull(fixpoint);
  }
}
