package org.paritykit.lts.files;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.transitions.Relabelling;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/** A model as it was given: a state space, or else a specification. */
public final class Source {
  /** How messages call it. */
  public final String name;

  private final @Nullable Lts stateSpace;
  private final @Nullable StateGraph specification;

  /** What is still to be hidden in the state space. */
  private final @Nullable Hiding hiding;

  public Source(Lts stateSpace, String name) {
    this(stateSpace, null, name);
  }

  Source(Lts stateSpace, @Nullable Hiding hiding, String name) {
    this.name = name;
    this.hiding = hiding;
    this.stateSpace = requireNonNull(stateSpace);
    this.specification = null;
  }

  public Source(StateGraph specification, String name) {
    this.name = name;
    this.hiding = null;
    this.stateSpace = null;
    this.specification = requireNonNull(specification);
  }

  public @Nullable StateGraph specification() {
    return specification;
  }

  /** Returns all transitions, and explores a specification for that. */
  public Lts stateSpace(Settings settings) {
    return hiding == null
        ? beforeHiding()
        : Lts.of(Relabelling.of(beforeHiding().rows(), hiding, settings));
  }

  /** Returns the same without a pass over them: their labels are to go through {@link #hiding}. */
  public Lts beforeHiding() {
    return stateSpace != null ? stateSpace : Lts.explore(requireNonNull(specification));
  }

  public @Nullable Hiding hiding() {
    return hiding;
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
