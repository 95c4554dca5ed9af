package org.paritykit.bes.instantiate;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.data.growth.Sizes;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueText;
import org.paritykit.model.explore.PackedVectors;

/** The instances that have been met, numbered from 0 for the query, and their names. */
final class InstanceTable implements Symbols<String> {
  /** Stands for a parameter that was dropped since nothing reads it. */
  private static final String ANY = "_";

  private static final int MOST_IN_VALUE = 2_000;
  private static final int SHOWN_IN_FULL = 60;
  private static final int MOST_SHOWN = 600;

  PackedVectors vectors;

  private final SystemCode system;
  private final Map<Sort, Map<Value, String>> texts = new HashMap<>();
  private final Map<Sort, Set<String>> textsTaken = new HashMap<>();
  private final Object2IntOpenHashMap<String> byName = new Object2IntOpenHashMap<>();

  InstanceTable(SystemCode system) {
    this.system = system;
    this.vectors = system.firstVectors();
  }

  void widen() {
    vectors = vectors.widened(system.slots.counts());
  }

  int equationOf(int instance) {
    return vectors.get(instance, Slots.EQUATION);
  }

  private PredicateVariable variableOf(int instance) {
    return system.equations[equationOf(instance)].variable;
  }

  private @Nullable Value value(int instance, int parameter) {
    EquationCode equation = system.equations[equationOf(instance)];
    Slot slot = equation.slots[parameter];
    return slot == null
        ? equation.constants[parameter]
        : slot.value(vectors.get(instance, slot.part));
  }

  Instance instance(int number) {
    EquationCode equation = system.equations[equationOf(number)];
    List<Value> values = new ArrayList<>();
    for (Slot slot : equation.slots) {
      if (slot != null) {
        values.add(slot.value(vectors.get(number, slot.part)));
      }
    }
    return new Instance(equation.variable, values);
  }

  @Override
  public String get(int instance) {
    return variableOf(instance).applied(arguments(instance));
  }

  private synchronized List<String> arguments(int instance) {
    List<String> arguments = new ArrayList<>();
    for (Variable parameter : variableOf(instance).parameters) {
      Value value = value(instance, arguments.size());
      arguments.add(value == null ? ANY : text(value, parameter.sort));
    }
    return arguments;
  }

  /** Two values that are cut off may read the same, but two instances must not. */
  private String text(Value value, Sort sort) {
    if (value.small != Value.NOT_SMALL) {
      return Integer.toString(value.small);
    }
    Map<Value, String> known = texts.computeIfAbsent(sort, key -> new HashMap<>());
    String text = known.get(value);
    if (text == null) {
      text = ValueText.of(value, MOST_IN_VALUE, system.namedFunctions);
      if (!textsTaken.computeIfAbsent(sort, key -> new HashSet<>()).add(text)) {
        text += " #" + known.size();
      }
      known.put(value, text);
    }
    return text;
  }

  @Override
  public synchronized int find(Object name) {
    if (name.equals(get(0))) {
      return 0;
    }
    for (int instance = byName.size(); instance < vectors.count(); instance++) {
      byName.put(get(instance), instance);
    }
    return byName.getOrDefault(name, NONE);
  }

  /** Of dozens of arguments, only those that differ from the other instance's are worth reading. */
  @Override
  public String shown(int instance, int beside) {
    String name = get(instance);
    if (beside == NONE || name.length() <= SHOWN_IN_FULL) {
      return Symbols.abridged(name, MOST_SHOWN);
    }
    Set<String> others = new HashSet<>(assignments(beside));
    List<String> differences = assignments(instance);
    if (differences.removeAll(others)) {
      differences.add("...");
    }
    return Symbols.abridged(variableOf(instance).applied(differences), MOST_SHOWN);
  }

  private List<String> assignments(int instance) {
    List<String> assignments = arguments(instance);
    for (int index = 0; index < assignments.size(); index++) {
      assignments.set(
          index, variableOf(instance).parameters.get(index).name + " = " + assignments.get(index));
    }
    return assignments;
  }

  /** Returns about the number of nodes in the values of an instance's parameters. */
  int weight(int instance) {
    int weight = 0;
    for (int index = 0; index < variableOf(instance).parameters.size(); index++) {
      Value value = value(instance, index);
      weight += value == null ? 1 : value.weight;
    }
    return weight;
  }

  /**
   * Returns a hash of the equation of another instance, and of the parameters that differ there.
   *
   * @param withValues whether their values count, or only whether they grow
   */
  int change(int instance, int other, boolean withValues) {
    int count =
        Math.min(variableOf(instance).parameters.size(), variableOf(other).parameters.size());
    int hash = equationOf(other);
    for (int index = 0; index < count; index++) {
      Value before = value(instance, index);
      Value after = value(other, index);
      if (before != after && before != null && after != null) {
        boolean grows = after.small > before.small || after.weight > before.weight;
        hash = (hash + index + 1) * 0x9e3779b1 + (withValues ? after.hash : grows ? 1 : 0);
      }
    }
    return hash;
  }

  void measure(int instance, Sizes sizes) {
    PredicateVariable variable = variableOf(instance);
    for (int index = 0; index < variable.parameters.size(); index++) {
      Value value = value(instance, index);
      if (value != null) {
        sizes.note(variable.parameters.get(index), variable.name, value);
      }
    }
  }
}
