package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds a first order from small groups of variables that are used together. A diagram has to
 * remember a variable until it has seen the rest of its groups, and may double with each that it
 * remembers. The most that it remembers at once is the width of an order.
 */
public final class VariableOrder {
  /** An order that is less wide does no harm. */
  public static final int LEAST_HARMFUL_WIDTH = 10;

  private final List<int[]> groups;

  /** For each variable, its groups that have not been placed on its behalf, the smallest last. */
  private final IntArrayList[] waiting;

  private final int[] degrees;
  private final int[] places;
  private final IntArrayList order = new IntArrayList();

  /** The placed variables with groups left. Those that can soon be forgotten come first. */
  private final Queue<Integer> open;

  private VariableOrder(int count, List<int[]> groups) {
    this.groups = new ArrayList<>(groups);
    this.groups.sort(Comparator.comparingInt(group -> group.length));
    waiting = new IntArrayList[count];
    Arrays.setAll(waiting, variable -> new IntArrayList());
    for (int group = groups.size() - 1; group >= 0; group--) {
      for (int variable : this.groups.get(group)) {
        waiting[variable].add(group);
      }
    }
    degrees = Arrays.stream(waiting).mapToInt(IntArrayList::size).toArray();
    places = new int[count];
    Arrays.fill(places, -1);
    open =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(variable -> degrees[variable])
                .thenComparingInt(variable -> places[variable]));
  }

  /**
   * Returns the variables from 0 to a count, from the top down. They stay in the order of their
   * numbers, which whoever numbered them may have had reasons for, unless another is far narrower.
   */
  public static int[] of(int count, List<int[]> groups) {
    int[] asNumbered = new int[count];
    Arrays.setAll(asNumbered, variable -> variable);
    int width = width(asNumbered, groups);
    if (width < LEAST_HARMFUL_WIDTH) {
      return asNumbered;
    }
    VariableOrder search = new VariableOrder(count, groups);
    search.placeAll();
    return 2 * width(search.places, groups) <= width ? search.order.toIntArray() : asNumbered;
  }

  /** Searches breadth first, as Cuthill and McKee do for the band of a matrix. */
  private void placeAll() {
    for (int start = 0; start < places.length; start++) {
      for (place(start); !open.isEmpty(); ) {
        IntArrayList left = waiting[open.element()];
        if (left.isEmpty()) {
          open.remove();
        } else {
          Arrays.stream(groups.get(left.popInt())).forEach(this::place);
        }
      }
    }
  }

  private void place(int variable) {
    if (places[variable] < 0) {
      places[variable] = order.size();
      order.add(variable);
      open.add(variable);
    }
  }

  private static int width(int[] places, List<int[]> groups) {
    int[] rememberedUntil = new int[places.length];
    for (int[] group : groups) {
      int last = 0;
      for (int variable : group) {
        last = Math.max(last, places[variable]);
      }
      for (int variable : group) {
        rememberedUntil[places[variable]] = Math.max(rememberedUntil[places[variable]], last);
      }
    }
    int[] forgottenAt = new int[places.length];
    int widest = 0;
    for (int place = 0, remembered = 0; place < places.length; place++) {
      remembered -= forgottenAt[place];
      if (rememberedUntil[place] > place) {
        remembered++;
        forgottenAt[rememberedUntil[place]]++;
      }
      widest = Math.max(widest, remembered);
    }
    return widest;
  }
}
