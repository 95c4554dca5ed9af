package org.paritykit.mucalc.data.action;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.value.Value;

/** The labels that have the same action names, as terms, with indices to look them up by value. */
public final class LabelGroup {
  private final IntArrayList labels = new IntArrayList();
  private final Int2ObjectOpenHashMap<List<LabelTerm>> terms = new Int2ObjectOpenHashMap<>();
  private final Map<Place, Column> columns = new HashMap<>();

  void add(int label, List<LabelTerm> parts) {
    labels.add(label);
    terms.put(label, parts);
  }

  IntList labels() {
    return labels;
  }

  /** Returns the actions of a label in the order of their names; null if it is not in here. */
  @Nullable List<LabelTerm> terms(int label) {
    return terms.get(label);
  }

  /** Returns the labels that may have an exact value at a place. */
  IntList withValueAt(Place place, Value value) {
    Column column = columns.computeIfAbsent(place, this::column);
    IntList exact = column.exact().getOrDefault(value, IntList.of());
    if (column.others().isEmpty()) {
      return exact;
    }
    IntList all = new IntArrayList(exact);
    all.addAll(column.others());
    return all;
  }

  private Column column(Place place) {
    Column column = new Column(new HashMap<>(), new IntArrayList());
    for (int label : labels.toIntArray()) {
      Value[] values = terms.get(label).get(place.part()).readings().get(place.sorts());
      Value value = null;
      for (int index = 0; values != null && index < place.path().size(); index++) {
        int step = place.path().getInt(index);
        value = step < values.length ? values[step] : null;
        values = value != null && value.isExact ? value.parts : null;
      }
      if (value != null && value.isExact) {
        column.exact().computeIfAbsent(value, key -> new IntArrayList(1)).add(label);
      } else if (value != null) {
        column.others().add(label);
      }
    }
    return column;
  }

  /** An action of a label, an argument of that, and then on through parts of constructors. */
  record Place(int part, List<Sort> sorts, IntList path) {
    Place then(int index) {
      IntList longer = new IntArrayList(path);
      longer.add(index);
      return new Place(part, sorts, longer);
    }
  }

  private record Column(Map<Value, IntList> exact, IntList others) {}
}
