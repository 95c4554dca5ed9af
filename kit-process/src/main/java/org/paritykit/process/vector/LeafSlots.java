package org.paritykit.process.vector;

import static org.paritykit.model.vector.VectorSystem.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Dependencies;
import org.paritykit.process.step.SummandPath;
import org.paritykit.process.step.Terms;
import org.paritykit.process.tree.Leaf;

/**
 * The slots of one leaf. Its control slot holds its term. If it is split, each variable at the end
 * of that term has a slot of its own, and a placeholder in the term: {@code a . P(3, true)} is then
 * {@code a . P(#0, #1)}, 3 and true. A variable's slot holds 0 where the variable does not exist.
 */
final class LeafSlots {
  private static final int ABSENT = 0;

  final Leaf leaf;

  /** The slot of the first variable; the others follow. */
  private final int first;

  /** After the variables; {@code NONE} if the leaf is always at one location. */
  private final int control;

  private final SplitLeaf split;
  private final Values values;
  private final Value[] placeholders;
  private final Numbering<Value> controls = new Numbering<>();
  private final List<Numbering<Value>> variables = new ArrayList<>();
  private int width = -1;

  /**
   * Steps that are found together.
   *
   * @param summands those of one location that read the same slots, or null for all steps of the
   *     terms that are not just a location
   */
  record LeafGroup(LeafSlots leaf, Group slots, @Nullable List<SummandPath> summands) {}

  /** What a step writes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Change(int[] slots, int[] written) {
    static final Change NOTHING = new Change(new int[0], new int[0]);
  }

  LeafSlots(Leaf leaf, SplitLeaf split, int first, Values values) {
    this.leaf = leaf;
    this.split = split;
    this.first = first;
    this.values = values;
    placeholders = new Value[split.slotNames.size()];
    for (int slot = 0; slot < placeholders.length; slot++) {
      placeholders[slot] = values.make("slot", values.number(slot));
      variables.add(new Numbering<>());
      variables.get(slot).add(placeholders[slot]);
    }
    for (ControlLocation location : split.locations.objects()) {
      controls.add(withPlaceholders(location));
    }
    boolean staysPut = split.staysAtLocations && controls.objects().size() == 1;
    control = staysPut && placeholders.length > 0 ? NONE : first + placeholders.length;
  }

  boolean isSplit() {
    return split != SplitLeaf.WHOLE;
  }

  /** Returns whether a split would give it more than one slot for its data. */
  boolean maySplit() {
    width = width < 0 ? SplitLeaf.width(leaf) : width;
    return width > 1;
  }

  int slotCount() {
    return placeholders.length + (control == NONE ? 0 : 1);
  }

  int valueCount(int slot) {
    return slot == control
        ? controls.objects().size()
        : variables.get(slot - first).objects().size() - 1;
  }

  int controlCount() {
    return controls.objects().size();
  }

  String slotName(int slot) {
    if (slot != control) {
      return split.slotNames.get(slot - first);
    }
    Value term = leaf.initial();
    while (!(term.head instanceof ControlLocation) && term.parts.length > 0) {
      term = term.parts[0];
    }
    return "the state of " + (term.head instanceof ControlLocation at ? at.process.name : "init");
  }

  List<LeafGroup> groups() {
    List<LeafGroup> groups = new ArrayList<>();
    Map<List<Object>, List<SummandPath>> alike = new LinkedHashMap<>();
    for (Map.Entry<SummandPath, Dependencies> entry : split.summands.entrySet()) {
      List<Object> key =
          List.of(entry.getKey().start, entry.getValue().reads, entry.getValue().writes);
      List<SummandPath> paths = alike.get(key);
      if (paths == null) {
        paths = new ArrayList<>();
        alike.put(key, paths);
        groups.add(new LeafGroup(this, group(entry.getKey().start, entry.getValue()), paths));
      }
      paths.add(entry.getKey());
    }
    if (!split.staysAtLocations) {
      groups.add(
          new LeafGroup(this, new Group(new int[] {control}, new int[] {NONE}, new int[0]), null));
    }
    return groups;
  }

  private Group group(ControlLocation location, Dependencies dependencies) {
    IntArrayList reads = slotsOf(dependencies.reads);
    int[] required = new int[reads.size() + (control == NONE ? 0 : 1)];
    Arrays.fill(required, NONE);
    if (control != NONE) {
      required[reads.size()] = split.locations.find(location);
      reads.add(control);
    }
    return new Group(reads.toIntArray(), required, slotsOf(dependencies.writes).toIntArray());
  }

  private IntArrayList slotsOf(BitSet own) {
    IntArrayList slots = new IntArrayList();
    for (int slot = own.nextSetBit(0); slot >= 0; slot = own.nextSetBit(slot + 1)) {
      slots.add(first + slot);
    }
    return slots;
  }

  /** Returns the term of some values of a group's slots, or null if other groups have its steps. */
  @Nullable Value term(LeafGroup group, int[] read) {
    if (group.summands == null) {
      return read[0] < split.locations.objects().size() ? null : controls.objects().get(read[0]);
    }
    ControlLocation location = group.summands.get(0).start;
    int[] own = split.slotsOf(location);
    Value[] parts = new Value[own.length];
    for (int index = 0; index < own.length; index++) {
      int at = Arrays.binarySearch(group.slots.reads(), first + own[index]);
      parts[index] = variables.get(own[index]).objects().get(at < 0 ? ABSENT : read[at]);
    }
    return values.make(location, parts);
  }

  /** Returns what a step writes, given its two terms. They have placeholders for what is unread. */
  Change change(Value source, Value target) {
    if (source == target) {
      return Change.NOTHING;
    }
    if (!isSplit()) {
      return new Change(new int[] {control}, new int[] {controls.add(target)});
    }
    @Nullable Value[] before = valuesOfVariables(source);
    @Nullable Value[] after = valuesOfVariables(target);
    IntArrayList slots = new IntArrayList();
    IntArrayList written = new IntArrayList();
    for (int slot = 0; slot < after.length; slot++) {
      Value value = after[slot];
      if (value != before[slot]) {
        slots.add(first + slot);
        written.add(value == null ? ABSENT : variables.get(slot).add(value));
      }
    }
    if (control != NONE) {
      slots.add(control);
      written.add(controls.add(controlOf(target)));
    }
    return new Change(slots.toIntArray(), written.toIntArray());
  }

  /** Writes a term into a vector. A value without a number gets one if it may, and else is -1. */
  void encode(Value term, int[] vector, boolean mayNumber) {
    @Nullable Value[] own = valuesOfVariables(term);
    for (int slot = 0; slot < own.length; slot++) {
      Value value = own[slot];
      vector[first + slot] = value == null ? ABSENT : number(variables.get(slot), value, mayNumber);
    }
    if (control != NONE) {
      vector[control] = number(controls, controlOf(term), mayNumber);
    }
  }

  private static int number(Numbering<Value> numbering, Value value, boolean mayNumber) {
    return mayNumber ? numbering.add(value) : numbering.find(value);
  }

  private @Nullable Value[] valuesOfVariables(Value term) {
    @Nullable Value[] own = new Value[placeholders.length];
    Value last = term;
    while (Terms.isSequence(last)) {
      last = last.parts[1];
    }
    if (last.head instanceof ControlLocation location && isKnown(location)) {
      int[] slots = split.slotsOf(location);
      for (int index = 0; index < slots.length; index++) {
        own[slots[index]] = last.parts[index];
      }
    }
    return own;
  }

  private Value controlOf(Value term) {
    List<Value> sequence = new ArrayList<>();
    Value last = term;
    for (; Terms.isSequence(last); last = last.parts[1]) {
      sequence.add(last);
    }
    if (!(last.head instanceof ControlLocation location) || !isKnown(location)) {
      return term;
    }
    Value rebuilt = controls.objects().get(split.locations.find(location));
    for (int index = sequence.size() - 1; index >= 0; index--) {
      rebuilt = values.make(term.head, sequence.get(index).parts[0], rebuilt);
    }
    return rebuilt;
  }

  private boolean isKnown(ControlLocation location) {
    return split.locations.find(location) != Numbering.NONE;
  }

  private Value withPlaceholders(ControlLocation location) {
    int[] own = split.slotsOf(location);
    Value[] parts = new Value[own.length];
    for (int index = 0; index < own.length; index++) {
      parts[index] = placeholders[own[index]];
    }
    return values.make(location, parts);
  }
}
