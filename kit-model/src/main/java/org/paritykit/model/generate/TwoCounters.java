package org.paritykit.model.generate;

/**
 * The game of Tom van Dijk, "A parity game tale of two counters" (GandALF 2019). The construction
 * follows his generator {@code tc} in Oink.
 *
 * <p>Each player has a counter, with bit 0 the highest. A bit is set once its player has learnt the
 * tangle inside it, and reset when a higher bit changes.
 *
 * <p>A bit is entered at its input, which leads to its tangle node. From there the opponent either
 * leaves by the high node, for the next higher bit, or walks a chain with a link for each higher
 * bit: the player picks a side, and the opponent may leave for that side's counter. The chain's
 * last node goes back to the tangle node, or to the inputs of the opponent's lower bits, which
 * distract.
 */
record TwoCounters(int bits) implements Blueprint {
  // A bit's nodes, counted from its first.
  private static final int HIGH = 0;
  private static final int INPUT = 1;
  private static final int TANGLE = 2;
  private static final int CHAIN = 3;
  private static final int LINK_SIZE = 3;

  @Override
  public int nodeCount() {
    return first(bits, 0);
  }

  @Override
  public long edgeCount() {
    return 7L * bits * bits + 4L * bits;
  }

  private static int first(int bit, int player) {
    return 3 * bit * bit + 5 * bit + player * (CHAIN + LINK_SIZE * bit + 1);
  }

  private static int input(int bit, int player) {
    return first(bit, player) + INPUT;
  }

  @Override
  public void emit(NodeSink sink) {
    for (int bit = 0; bit < bits; bit++) {
      for (int player = 0; player < 2; player++) {
        emitCore(sink, bit, player);
        emitChain(sink, bit, player);
      }
    }
  }

  /** Inputs are good for the opponent and high nodes, above all inputs, for the bit's player. */
  private void emitCore(NodeSink sink, int bit, int player) {
    int first = first(bit, player);
    int inputPriority = 2 * (bits - bit) + 1 + player;
    int higherBit = (bit + bits - 1) % bits;
    emit(sink, first + HIGH, inputPriority + 2 * bits + 1, player, input(higherBit, player));
    emit(sink, first + INPUT, inputPriority, 1 - player, first + TANGLE);
    emit(sink, first + TANGLE, 2 - player, 1 - player, first + HIGH, first + CHAIN);
  }

  private void emitChain(NodeSink sink, int bit, int player) {
    int priority = 1 - player;
    int node = first(bit, player) + CHAIN;
    for (int higher = 0; higher < bit; higher++, node += LINK_SIZE) {
      emit(sink, node, priority, player, node + 1, node + 2);
      emit(sink, node + 1, priority, 1 - player, node + LINK_SIZE, input(higher, player));
      emit(sink, node + 2, priority, 1 - player, node + LINK_SIZE, input(higher, 1 - player));
    }
    // Of two equal bits Odd's counts as the higher, so Even's distracts it.
    int firstLower = bit + 1 - player;
    int[] successors = new int[1 + bits - firstLower];
    successors[0] = first(bit, player) + TANGLE;
    for (int lower = firstLower; lower < bits; lower++) {
      successors[1 + lower - firstLower] = input(lower, 1 - player);
    }
    emit(sink, node, priority, player, successors);
  }

  private static void emit(NodeSink sink, int node, int priority, int owner, int... successors) {
    sink.node(node, priority, owner, successors, successors.length);
  }
}
