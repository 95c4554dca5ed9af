package org.paritykit.symbolic.states;

import static org.paritykit.model.vector.VectorSystem.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.order.SlotOrder;
import org.paritykit.symbolic.turns.Effort;

/** Chooses an order of a system's slots, and starts afresh if the system is replaced. */
final class OrderedSearch {
  /**
   * At the bottom, a location costs saturation nothing. But each set of locations that some values
   * have needs nodes of its own there, and many locations can form exponentially many sets.
   */
  private static final int FEW_LOCATIONS = 16;

  private final boolean isUpsideDown;
  private KnownMoves known;
  private @Nullable Reachability search;

  OrderedSearch(VectorSystem system, boolean isUpsideDown) {
    this.known = new KnownMoves(system);
    this.isUpsideDown = isUpsideDown;
  }

  /** Returns a search that another thread may run, with the slots the other way up. */
  OrderedSearch turnedOver() {
    return new OrderedSearch(known.system.twin(), !isUpsideDown);
  }

  StateSet round(int valuesPerSlot, Effort effort) {
    while (true) {
      try {
        search = search == null ? new Reachability(known, levels(effort), effort) : search;
        return search.round(valuesPerSlot, effort);
      } catch (KnownMoves.Replaced replaced) {
        known = new KnownMoves(replaced.system);
        search = null;
      }
    }
  }

  /** The walk also asks each group about the initial state, those that read nothing included. */
  private int[] levels(Effort effort) {
    effort.searches(known.system, new int[0]);
    int slots = known.system.initial().length;
    int location = known.system.locationSlot();
    int[] levels = SlotOrder.levels(slots, RandomWalk.supports(known, effort));
    if (isUpsideDown) {
      Arrays.setAll(levels, slot -> slots - 1 - levels[slot]);
    }
    if (location != NONE) {
      boolean isOnTop = known.system.valueCount(location) > FEW_LOCATIONS && !isUpsideDown;
      int before = levels[location];
      Arrays.setAll(
          levels, slot -> levels[slot] - (levels[slot] > before ? 1 : 0) + (isOnTop ? 1 : 0));
      levels[location] = isOnTop ? 0 : slots - 1;
    }
    return levels;
  }
}
