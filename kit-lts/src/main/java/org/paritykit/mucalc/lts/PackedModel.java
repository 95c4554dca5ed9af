package org.paritykit.mucalc.lts;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.ObjLongConsumer;
import org.paritykit.lts.transitions.ExploredModel;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.run.Settings;

/** A model whose states are packed into a {@code long}, the initial one being 0. */
abstract class PackedModel {
  /**
   * Returns a lower bound on the number of states. It passes every limit well before a state
   * outgrows its 64 bits.
   */
  abstract double leastStateCount();

  /** Gives the label and the target of each transition that leaves a state. */
  abstract void successors(long state, ObjLongConsumer<String> transitions);

  /** Returns the reachable states, numbered breadth first. */
  final LtsRows explore(Settings settings) {
    return new Search(settings).completeToRows();
  }

  private final class Search extends ExploredModel implements ObjLongConsumer<String> {
    private final LongArrayList states = LongArrayList.of(0);
    private final Long2IntOpenHashMap numbers =
        new Long2IntOpenHashMap(new long[] {0}, new int[] {0});

    Search(Settings settings) {
      super(settings);
      bounds.checkStates((long) leastStateCount());
    }

    @Override
    protected void explore(int state) {
      successors(states.getLong(state), this);
    }

    @Override
    public void accept(String label, long target) {
      int number = numbers.getOrDefault(target, states.size());
      if (number == states.size()) {
        numbers.put(target, number);
        states.add(target);
      }
      addTransition(label, number);
    }

    @Override
    public StateNames names() {
      return StateNames.NONE;
    }
  }
}
