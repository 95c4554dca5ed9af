package org.paritykit.lts.refine;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.graph.Pairs;

/**
 * States in blocks, which are split in rounds. A round sorts some states of some blocks into
 * groups; the states of a block that are in no group are its rest. The largest of these parts keeps
 * the block's number, so a state moves at most log n times.
 */
final class Partition {
  static final int NONE = -1;

  final int[] blockOf;

  /** For each state its group in this round, or {@link #NONE}. */
  final int[] groupOf;

  int blockCount = 1;
  int[] sizes;

  /** For each block, the one that it was split from. */
  int[] parents = {NONE};

  /** The states that the last round moved to a new block. */
  final int[] moved;

  int movedCount;

  /** The blocks that had groups in the last round. */
  final IntArrayList touched = new IntArrayList();

  /** For each of those, the block that now holds its rest, or {@link #NONE} if it had none. */
  final IntArrayList rests = new IntArrayList();

  /** The signature of each group. */
  final SignatureTable signatures = new SignatureTable();

  private final Pairs single = new Pairs();
  private final int[] grouped;
  private int groupedCount;
  private int groupCount;
  private int[] groupSizes = new int[16];

  /** For each group its block: first the old one, and after the split the new one. */
  private int[] groupBlocks = new int[16];

  /** For each block during a split: its largest group, or {@link #NONE}. */
  private int[] largest = {NONE};

  private @Nullable Members members;

  Partition(int stateCount) {
    blockOf = new int[stateCount];
    groupOf = new int[stateCount];
    Arrays.fill(groupOf, NONE);
    sizes = new int[] {stateCount};
    moved = new int[stateCount];
    grouped = new int[stateCount];
  }

  /** Returns the group for a signature within a block. Groups are numbered from 0 in each round. */
  int group(int block, Pairs signature) {
    int group = signatures.number(block, signature);
    return group < groupCount ? group : newGroup(block);
  }

  /** Does the same for a signature that is one number. */
  int group(int block, int signature) {
    single.packed[0] = signature;
    single.size = 1;
    return group(block, single);
  }

  private int newGroup(int block) {
    if (groupCount == groupSizes.length) {
      groupSizes = Arrays.copyOf(groupSizes, 2 * groupCount);
      groupBlocks = Arrays.copyOf(groupBlocks, 2 * groupCount);
    }
    groupSizes[groupCount] = 0;
    groupBlocks[groupCount] = block;
    return groupCount++;
  }

  void assign(int state, int group) {
    groupOf[state] = group;
    groupSizes[group]++;
    grouped[groupedCount++] = state;
  }

  /** Ends the round, and makes a block of each group and of each rest. */
  void split() {
    makeRoom(blockCount + groupCount);
    movedCount = 0;
    touched.clear();
    rests.clear();
    for (int group = 0; group < groupCount; group++) {
      int block = groupBlocks[group];
      if (largest[block] == NONE) {
        touched.add(block);
      }
      if (largest[block] == NONE || groupSizes[group] > groupSizes[largest[block]]) {
        largest[block] = group;
      }
      sizes[block] -= groupSizes[group];
    }
    for (int index = 0; index < touched.size(); index++) {
      rests.add(placeRest(touched.getInt(index)));
    }
    for (int group = 0; group < groupCount; group++) {
      int block = groupBlocks[group];
      groupBlocks[group] = largest[block] == group ? block : newBlock(block);
      sizes[groupBlocks[group]] = groupSizes[group];
    }
    for (int index = 0; index < touched.size(); index++) {
      largest[touched.getInt(index)] = NONE;
    }
    moveGroups();
  }

  private void moveGroups() {
    if (groupedCount > blockOf.length / 2) {
      // To list the members again, if they are needed, costs no more than this round has.
      members = null;
    }
    for (int index = 0; index < groupedCount; index++) {
      int state = grouped[index];
      int block = groupBlocks[groupOf[state]];
      groupOf[state] = NONE;
      if (block != blockOf[state]) {
        move(state, block);
      }
    }
    groupedCount = 0;
    groupCount = 0;
    signatures.clear();
  }

  /** Takes a block whose size has come down to that of its rest, and returns where that goes. */
  private int placeRest(int block) {
    if (sizes[block] == 0) {
      return NONE;
    }
    if (sizes[block] >= groupSizes[largest[block]]) {
      largest[block] = NONE;
      return block;
    }
    int rest = newBlock(block);
    sizes[rest] = sizes[block];
    for (int state = firstMember(block), next; state != NONE; state = next) {
      next = nextMember(state);
      if (groupOf[state] == NONE) {
        move(state, rest);
      }
    }
    return rest;
  }

  int firstMember(int block) {
    if (members == null) {
      members = new Members(blockOf);
    }
    return members.firsts[block];
  }

  /** Returns the next state of the same block, or {@link #NONE}. */
  int nextMember(int state) {
    return requireNonNull(members).nexts[state];
  }

  private void move(int state, int block) {
    if (members != null) {
      members.remove(state, blockOf[state]);
      members.add(state, block);
    }
    blockOf[state] = block;
    moved[movedCount++] = state;
  }

  private int newBlock(int parent) {
    parents[blockCount] = parent;
    return blockCount++;
  }

  private void makeRoom(int blocks) {
    int known = sizes.length;
    if (blocks > known) {
      sizes = IntArrays.grow(sizes, blocks);
      parents = Arrays.copyOf(parents, sizes.length);
      largest = Arrays.copyOf(largest, sizes.length);
      Arrays.fill(largest, known, largest.length, NONE);
    }
  }

  /** The states of each block, as doubly linked lists. */
  private static final class Members {
    final int[] firsts;
    final int[] nexts;
    private final int[] previous;

    Members(int[] blockOf) {
      firsts = new int[blockOf.length];
      nexts = new int[blockOf.length];
      previous = new int[blockOf.length];
      Arrays.fill(firsts, NONE);
      for (int state = blockOf.length - 1; state >= 0; state--) {
        add(state, blockOf[state]);
      }
    }

    void add(int state, int block) {
      int first = firsts[block];
      nexts[state] = first;
      previous[state] = NONE;
      firsts[block] = state;
      if (first != NONE) {
        previous[first] = state;
      }
    }

    void remove(int state, int block) {
      if (previous[state] == NONE) {
        firsts[block] = nexts[state];
      } else {
        nexts[previous[state]] = nexts[state];
      }
      if (nexts[state] != NONE) {
        previous[nexts[state]] = previous[state];
      }
    }
  }
}
