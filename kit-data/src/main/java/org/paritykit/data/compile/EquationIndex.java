package org.paritykit.data.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.value.Value;

/** Picks the equations that may fit by the constructors and numbers among the arguments. */
final class EquationIndex {
  private static final int MOST_TAGS = 1 << 14;
  private static final int MOST_DEPTH = 3;

  /** Comparing each with each takes too long for more. */
  private static final int MOST_COMPARED = 16;

  /** The equations that may fit, in the order in which to try them. */
  final Equation[] equations;

  /** For each of them, whether a later one may fit too. */
  final boolean[] hasRivals;

  /** The argument whose tag narrows them down, or -1. */
  final int place;

  /** By the tag of that argument; the last is for all higher ones. */
  private final EquationIndex[] byTag;

  EquationIndex(List<Equation> equations, int arity) {
    this(equations, arity, new IntArrayList());
  }

  private EquationIndex(List<Equation> equations, int arity, IntList used) {
    this.equations = equations.toArray(new Equation[0]);
    this.place = used.size() == MOST_DEPTH ? -1 : mostTagged(equations, arity, used);
    List<List<Equation>> groups = place < 0 ? List.of() : group(equations, place);
    this.hasRivals = new boolean[equations.size()];
    for (int one = 0; one < hasRivals.length; one++) {
      for (int other = one + 1; other < hasRivals.length && !hasRivals[one]; other++) {
        hasRivals[one] =
            hasRivals.length > MOST_COMPARED
                || !Exclusion.holds(equations.get(one).rule, equations.get(other).rule);
      }
    }
    this.byTag = new EquationIndex[groups.size()];
    IntList further = new IntArrayList(used);
    further.add(place);
    for (int tag = byTag.length - 1; tag >= 0; tag--) {
      boolean isLikeLast =
          tag < byTag.length - 1 && groups.get(tag).size() == groups.get(byTag.length - 1).size();
      byTag[tag] =
          isLikeLast ? byTag[byTag.length - 1] : new EquationIndex(groups.get(tag), arity, further);
    }
  }

  private static int tagAt(Equation equation, int place, int count) {
    int tag = equation.tagAt(place);
    return tag < MOST_TAGS + count ? tag : -1;
  }

  private static int mostTagged(List<Equation> equations, int arity, IntList used) {
    int best = -1;
    int most = equations.size() > 1 ? 0 : 1;
    for (int place = 0; place < arity; place++) {
      int tagged = 0;
      for (Equation equation : equations) {
        tagged += tagAt(equation, place, equations.size()) >= 0 ? 1 : 0;
      }
      // The others are copied into every group.
      boolean pays = (long) tagged * (equations.size() - tagged) <= 16L * equations.size();
      if (tagged > most && pays && !used.contains(place)) {
        best = place;
        most = tagged;
      }
    }
    return best;
  }

  private static List<List<Equation>> group(List<Equation> equations, int place) {
    List<List<Equation>> groups = new ArrayList<>();
    for (Equation equation : equations) {
      while (groups.size() < tagAt(equation, place, equations.size()) + 2) {
        groups.add(new ArrayList<>(2));
      }
    }
    for (Equation equation : equations) {
      int tag = tagAt(equation, place, equations.size());
      for (List<Equation> group : tag < 0 ? groups : groups.subList(tag, tag + 1)) {
        group.add(equation);
      }
    }
    return groups;
  }

  /** Returns the part of this index for some arguments. */
  EquationIndex narrow(Value[] arguments) {
    EquationIndex index = this;
    while (index.place >= 0) {
      int tag = arguments[index.place].tag;
      if (tag < 0) {
        break;
      }
      index = index.byTag[tag < index.byTag.length ? tag : index.byTag.length - 1];
    }
    return index;
  }
}
