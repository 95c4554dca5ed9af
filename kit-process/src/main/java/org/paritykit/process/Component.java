package org.paritykit.process;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.value.Value;
import org.paritykit.model.Internal;
import org.paritykit.model.run.Location;
import org.paritykit.process.narrate.Narrator;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.typing.Behaviour;

/** One of the sequential processes that run in parallel in a state. Immutable. */
public final class Component {
  private final Narrator narrator;
  private final String name;
  private final Value term;

  Component(Narrator narrator, Narrator.Leaf leaf) {
    this.narrator = narrator;
    this.name = leaf.name();
    this.term = leaf.term();
  }

  /** {@return the process that it started as, with a number in brackets if others did too} */
  public String name() {
    return name;
  }

  /** {@return the process that it is in now; empty once it has ended} */
  public String process() {
    return Narrator.processOf(term);
  }

  /** {@return where in the text it goes on, unless it has ended} */
  public Optional<Location> location() {
    return term.head instanceof ControlLocation location
        ? Optional.of(location.behaviour.span.location())
        : Optional.empty();
  }

  /**
   * Returns the text of what it does next, or null once it has ended.
   *
   * @hidden
   */
  @Internal
  public @Nullable Span span() {
    return term.head instanceof ControlLocation location ? location.behaviour.span : null;
  }

  /** {@return the variables that still matter, with their values; long ones are abridged} */
  public ImmutableMap<String, String> values() {
    return ImmutableMap.copyOf(Maps.transformValues(variables(), narrator::text));
  }

  /** Compares the values themselves, since two that differ may be abridged to the same text. */
  ImmutableMap<String, String> valuesUnlike(Component other) {
    Map<String, Value> old = other.variables();
    ImmutableMap.Builder<String, String> values = ImmutableMap.builder();
    for (Map.Entry<String, Value> value : variables().entrySet()) {
      if (value.getValue() != old.get(value.getKey())) {
        values.put(value.getKey(), narrator.text(value.getValue()));
      }
    }
    return values.buildOrThrow();
  }

  private Map<String, Value> variables() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (int index = 0;
        term.head instanceof ControlLocation location && index < term.parts.length;
        index++) {
      values.put(location.variables.get(index).name, term.parts[index]);
    }
    return values;
  }

  /**
   * {@return the multi-actions that it is ready to do, whether or not they find a partner} An
   * argument that a partner is to give reads {@code _}.
   */
  public ImmutableList<String> offers() {
    return ImmutableList.copyOf(narrator.offers(term));
  }

  /** Says which process it is in, and what comes next there unless that is the start. */
  String whereabouts() {
    ControlLocation location = (ControlLocation) term.head;
    if (location.isStart() && !process().equals("init")) {
      return "in " + process();
    }
    Behaviour next = location.behaviour;
    while (next instanceof Behaviour.Sequence || next instanceof Behaviour.Sum) {
      next = next.operands().get(0);
    }
    return "in " + process() + " before " + next.span.quoted();
  }

  /** Returns its name, where it is, and its values. */
  @Override
  public String toString() {
    if (!(term.head instanceof ControlLocation location)) {
      return name + " has ended";
    }
    boolean isAtHome =
        location.isStart() && (name.equals(process()) || name.startsWith(process() + "["));
    String values = Joiner.on(", ").withKeyValueSeparator(" = ").join(values());
    return name
        + (isAtHome ? "" : " " + whereabouts())
        + (values.isEmpty() ? "" : " (" + values + ")");
  }
}
