package org.paritykit.lts.files;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/** A model as it was given: a state space, or else a specification. */
public final class Source {
  /** How messages call it. */
  public final String name;

  private final @Nullable Lts stateSpace;
  private final @Nullable StateGraph specification;

  public Source(Lts stateSpace, String name) {
    this.name = name;
    this.stateSpace = requireNonNull(stateSpace);
    this.specification = null;
  }

  public Source(StateGraph specification, String name) {
    this.name = name;
    this.stateSpace = null;
    this.specification = requireNonNull(specification);
  }

  public @Nullable StateGraph specification() {
    return specification;
  }

  /** Returns all transitions, and explores a specification for that. */
  public Lts stateSpace() {
    return stateSpace != null ? stateSpace : Lts.explore(requireNonNull(specification));
  }

  /** Does work that may explore this and another model, which other threads then leave alone. */
  public <T> T exclusivelyWith(Source other, Supplier<T> work) {
    Object one = specification == null ? this : specification;
    Object two = other.specification == null ? other : other.specification;
    boolean isInOrder = System.identityHashCode(one) < System.identityHashCode(two);
    synchronized (isInOrder ? one : two) {
      synchronized (isInOrder ? two : one) {
        return work.get();
      }
    }
  }
}
