package org.paritykit.process.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Dependencies;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.SummandPath;
import org.paritykit.process.tree.Leaf;

/**
 * How a leaf is taken apart: its control locations, a slot for each of their variables, and what
 * each summand does with those. Variables of one name and sort share a slot, since a process that
 * hands one on to another mostly keeps its name.
 */
final class SplitLeaf implements Function<ControlLocation, int[]> {
  /** A leaf that is not taken apart. */
  static final SplitLeaf WHOLE = new SplitLeaf();

  final Numbering<ControlLocation> locations = new Numbering<>();

  /** For each slot, counting from 0, the variable and its process. */
  final List<String> slotNames = new ArrayList<>();

  final Map<SummandPath, Dependencies> summands = new LinkedHashMap<>();

  /** Whether the leaf is always at one of the locations, with nothing before it. */
  boolean staysAtLocations;

  private final Map<Key, Integer> slots = new HashMap<>();
  private final Map<ControlLocation, int[]> slotsByLocation = new HashMap<>();

  /** A variable that hides another of its name is the next occurrence. */
  private static final class Key {
    final String name;
    final Sort sort;
    final int occurrence;

    Key(Variable variable, int occurrence) {
      this.name = variable.name;
      this.sort = variable.sort;
      this.occurrence = occurrence;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && name.equals(key.name)
          && sort.equals(key.sort)
          && occurrence == key.occurrence;
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + occurrence;
    }
  }

  private SplitLeaf() {}

  SplitLeaf(Leaf leaf, Semantics semantics) {
    Value initial = leaf.initial();
    if (initial.head instanceof ControlLocation start) {
      locations.add(start);
      staysAtLocations = true;
      analyseFrom(0, leaf, semantics);
    }
    if (!staysAtLocations) {
      int known = locations.objects().size();
      for (ControlLocation location : leaf.locations()) {
        locations.add(location);
      }
      analyseFrom(known, leaf, semantics);
    }
  }

  private void analyseFrom(int first, Leaf leaf, Semantics semantics) {
    for (int next = first; next < locations.objects().size(); next++) {
      ControlLocation location = locations.objects().get(next);
      slotsOf(location);
      for (SummandPath path : SummandPath.from(location, leaf.context, semantics)) {
        Dependencies dependencies = new Dependencies(path, this);
        summands.put(path, dependencies);
        staysAtLocations &= !dependencies.leadsElsewhere;
        for (ControlLocation target : dependencies.targets) {
          locations.add(target);
        }
      }
    }
  }

  /** Returns the most variables that a leaf has at any place in its text. */
  static int width(Leaf leaf) {
    int width = 0;
    for (ControlLocation location : leaf.locations()) {
      width = Math.max(width, location.variables.size());
    }
    return width;
  }

  @Override
  public int[] apply(ControlLocation location) {
    return slotsOf(location);
  }

  int[] slotsOf(ControlLocation location) {
    int[] own = slotsByLocation.get(location);
    if (own == null) {
      own = new int[location.variables.size()];
      Map<Key, Integer> seen = new HashMap<>();
      for (int index = 0; index < own.length; index++) {
        Variable variable = location.variables.get(index);
        int occurrence = seen.getOrDefault(new Key(variable, 0), 0);
        seen.put(new Key(variable, 0), occurrence + 1);
        Integer known = slots.putIfAbsent(new Key(variable, occurrence), slotNames.size());
        own[index] = known == null ? slotNames.size() : known;
        if (known == null) {
          slotNames.add("'" + variable.name + "' of " + location.process.name);
        }
      }
      slotsByLocation.put(location, own);
    }
    return own;
  }
}
