package org.paritykit.mucalc.family;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.ObjLongConsumer;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.rows.Bounds;
import org.paritykit.mucalc.rows.Rows;
import org.paritykit.mucalc.rows.RowsBuilder;

/** A model whose states are packed into a {@code long}, the initial one being 0. */
public abstract class PackedModel {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  /**
   * Returns a lower bound on the number of states. It passes every limit well before a state
   * outgrows its 64 bits.
   */
  abstract double leastStateCount();

  /** Gives the label and the target of each transition that leaves a state. */
  abstract void successors(long state, ObjLongConsumer<String> transitions);

  /** Returns the reachable states, numbered breadth first. */
  public final Rows explore(Settings settings) {
    Search search = new Search(new Bounds("the model", settings));
    search.bounds.checkStates((long) leastStateCount());
    for (; search.source < search.states.size(); search.source++) {
      if ((search.source & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("generating", search.source, 0);
      }
      successors(search.states.getLong(search.source), search);
    }
    return search.rows.build(search.states.size(), 0, search.bounds);
  }

  private static final class Search implements ObjLongConsumer<String> {
    final Bounds bounds;
    final RowsBuilder rows = new RowsBuilder();
    final LongArrayList states = LongArrayList.of(0);
    final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(new long[] {0}, new int[] {0});
    int source;

    Search(Bounds bounds) {
      this.bounds = bounds;
    }

    @Override
    public void accept(String label, long target) {
      int number = numbers.getOrDefault(target, states.size());
      if (number == states.size()) {
        bounds.checkStates(number + 1L);
        numbers.put(target, number);
        states.add(target);
      }
      bounds.checkTransitions(rows.transitionCount() + 1L);
      rows.add(source, label, number);
    }
  }
}
