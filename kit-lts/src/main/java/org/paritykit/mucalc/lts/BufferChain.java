package org.paritykit.mucalc.lts;

import java.util.function.ObjLongConsumer;

/** A row of one-place buffers, each empty or holding one of two values, that make one queue. */
final class BufferChain extends PackedModel {
  static final String ACTIONS = "sort D = struct d1 | d2;\nact put, get: D;\ninit delta;\n";

  private static final int EMPTY = 0;
  private static final int CELL_BITS = 2;

  private final int length;

  BufferChain(int length) {
    this.length = length;
  }

  @Override
  double leastStateCount() {
    return Math.pow(3, length);
  }

  @Override
  void successors(long state, ObjLongConsumer<String> transitions) {
    if (content(state, 0) == EMPTY) {
      transitions.accept("put(d1)", state + inCell(1, 0));
      transitions.accept("put(d2)", state + inCell(2, 0));
    }
    for (int cell = 0; cell < length; cell++) {
      int value = content(state, cell);
      long emptied = state - inCell(value, cell);
      if (value != EMPTY && cell == length - 1) {
        transitions.accept(value == 1 ? "get(d1)" : "get(d2)", emptied);
      } else if (value != EMPTY && content(state, cell + 1) == EMPTY) {
        transitions.accept("tau", emptied + inCell(value, cell + 1));
      }
    }
  }

  private static int content(long state, int cell) {
    return (int) (state >> (cell * CELL_BITS)) & ((1 << CELL_BITS) - 1);
  }

  private static long inCell(long value, int cell) {
    return value << (cell * CELL_BITS);
  }
}
