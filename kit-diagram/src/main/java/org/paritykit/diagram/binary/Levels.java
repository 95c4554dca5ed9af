package org.paritykit.diagram.binary;

import java.util.Arrays;
import java.util.BitSet;

/** The order of the variables. Level 0 is on top, and a variable starts at its own number. */
final class Levels {
  /** Variables from this number on stay where they are. */
  static final int MOVABLE = 1 << 20;

  private int[] levels = {};
  private int[] variables = {};

  /** The levels at which a block begins. No variable leaves its block. */
  private final BitSet blockStarts = new BitSet();

  int of(int variable) {
    return variable < levels.length ? levels[variable] : variable;
  }

  int variableAt(int level) {
    return level < variables.length ? variables[level] : level;
  }

  void startBlock(int level) {
    blockStarts.set(level);
  }

  boolean areInOneBlock(int upper, int lower) {
    return blockStarts.previousSetBit(lower) <= upper;
  }

  /** Moves the variable of each level that is an index of the array to the level found there. */
  void permute(int[] targets) {
    int[] moved = new int[Math.max(targets.length, variables.length)];
    for (int level = 0; level < moved.length; level++) {
      moved[level < targets.length ? targets[level] : level] = variableAt(level);
    }
    variables = moved;
    levels = Arrays.copyOf(levels, moved.length);
    for (int level = 0; level < moved.length; level++) {
      levels[moved[level]] = level;
    }
  }
}
