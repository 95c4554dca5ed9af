package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/**
 * Picks the options of a long choice that may be enabled, by the parameters that their conditions
 * test. A linear process has hundreds of summands such as {@code (s == 13 && t == 2 && ...) ->
 * ...}, of which a few fit any one state. The index grows as states ask for it, and what a race
 * between threads loses is worked out again.
 */
final class ChoiceIndex {
  /** Fewer options are as quickly tried. */
  static final int FEW = 8;

  private static final int MOST_TAGS = 1 << 12;
  private static final int MOST_DEPTH = 3;

  /** An option, with the tags that it needs in some slots. */
  private record Option(Branch branch, Int2IntMap needs) {}

  /** The options that are left, in their order. */
  final Branch[] branches;

  private final List<Option> options;

  /** The slots whose tags have led here. */
  private final List<Integer> used;

  /** The slot that narrows them down further, or -1. */
  private final int slot;

  /** By the tag in that slot; the last is for all higher ones. */
  private final @Nullable ChoiceIndex[] byTag;

  static ChoiceIndex of(Branch[] branches) {
    List<Option> options = new ArrayList<>();
    for (Branch branch : branches) {
      Int2IntMap needs = new Int2IntOpenHashMap(2);
      branch.addNeededTags(needs);
      options.add(new Option(branch, needs));
    }
    return new ChoiceIndex(options, List.of());
  }

  private ChoiceIndex(List<Option> options, List<Integer> used) {
    this.options = options;
    this.used = used;
    this.branches = new Branch[options.size()];
    Int2IntOpenHashMap tests = new Int2IntOpenHashMap();
    int best = -1;
    for (int index = 0; index < branches.length; index++) {
      branches[index] = options.get(index).branch;
      for (int tested : options.get(index).needs.keySet().toIntArray()) {
        if (!used.contains(tested) && tests.addTo(tested, 1) >= tests.get(best)) {
          best = tested;
        }
      }
    }
    this.slot = used.size() < MOST_DEPTH && tests.get(best) >= FEW / 2 ? best : -1;
    int highest = 0;
    for (Option option : options) {
      highest = Math.max(highest, option.needs.getOrDefault(slot, 0));
    }
    this.byTag = new ChoiceIndex[slot < 0 ? 0 : Math.min(highest, MOST_TAGS) + 2];
  }

  /** Returns the part of this index for a frame. */
  ChoiceIndex narrow(Value[] frame) {
    ChoiceIndex index = this;
    while (index.slot >= 0 && frame[index.slot].tag >= 0) {
      int tag = Math.min(frame[index.slot].tag, index.byTag.length - 1);
      ChoiceIndex known = index.byTag[tag];
      index = known != null ? known : index.add(tag);
    }
    return index;
  }

  private ChoiceIndex add(int tag) {
    List<Option> left = new ArrayList<>();
    for (Option option : options) {
      if (Math.min(option.needs.getOrDefault(slot, tag), byTag.length - 1) == tag) {
        left.add(option);
      }
    }
    List<Integer> further = new ArrayList<>(used);
    further.add(slot);
    ChoiceIndex index = new ChoiceIndex(left, further);
    byTag[tag] = index;
    return index;
  }
}
