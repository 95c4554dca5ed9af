package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/** The labels that have the same action names, as terms, with indices to look them up by value. */
public final class LabelGroup {
  /** The first action of the formula that needs these labels. */
  final Span use;

  private final IntArrayList labels = new IntArrayList();
  private final List<List<LabelTerm>> terms = new ArrayList<>();

  /** For each label, its place in whichever group has it; all groups share this. */
  private final IntArrayList places;

  private final Map<Place, Column> columns = new HashMap<>();

  LabelGroup(Span use, IntArrayList places) {
    this.places = places;
    this.use = use;
  }

  void add(int label, List<LabelTerm> parts) {
    while (places.size() <= label) {
      places.add(0);
    }
    places.set(label, labels.size());
    labels.add(label);
    terms.add(parts);
  }

  IntList labels() {
    return labels;
  }

  /** Returns the actions of a label in the order of their names; null if it is not in here. */
  @Nullable List<LabelTerm> terms(int label) {
    int place = label < places.size() ? places.getInt(label) : 0;
    return place < labels.size() && labels.getInt(place) == label ? terms.get(place) : null;
  }

  /** Returns the labels that may have an exact value at a place. */
  IntList withValueAt(Place place, Value value) {
    Column column = columns.computeIfAbsent(place, key -> new Column());
    for (; column.count < labels.size(); column.count++) {
      index(labels.getInt(column.count), place, column);
    }
    IntList exact = column.exact.getOrDefault(value, IntList.of());
    if (column.others.isEmpty()) {
      return exact;
    }
    IntList all = new IntArrayList(exact);
    all.addAll(column.others);
    return all;
  }

  private void index(int label, Place place, Column column) {
    LabelTerm term = terms.get(places.getInt(label)).get(place.part());
    Value[] values = term.sorts().equals(place.sorts()) ? term.values() : null;
    Value value = null;
    for (int index = 0; values != null && index < place.path().size(); index++) {
      int step = place.path().getInt(index);
      value = step < values.length ? values[step] : null;
      values = value != null && value.isExact ? value.parts : null;
    }
    if (value != null && value.isExact) {
      column.exact.computeIfAbsent(value, key -> new IntArrayList(1)).add(label);
    } else if (value != null) {
      column.others.add(label);
    }
  }

  /** An action of a label, an argument of that, and then on through parts of constructors. */
  record Place(int part, List<Sort> sorts, IntList path) {
    // Written out, since the JVM takes as long to make a record's own as a small check takes.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place
          && part == place.part
          && sorts.equals(place.sorts)
          && path.equals(place.path);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * part + sorts.hashCode()) + path.hashCode();
    }

    Place then(int index) {
      IntList longer = new IntArrayList(path);
      longer.add(index);
      return new Place(part, sorts, longer);
    }
  }

  private static final class Column {
    final Map<Value, IntList> exact = new HashMap<>();
    final IntList others = new IntArrayList();
    int count;
  }
}
