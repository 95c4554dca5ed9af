package org.paritykit.mucalc.lts;

import java.util.function.ObjLongConsumer;

/**
 * Stations that pass a token round. One that has asked to enter its critical section does so when
 * the token comes, and hands the token on as it leaves.
 */
final class TokenRing extends PackedModel {
  static final String ACTIONS = "act request, enter, leave, pass: Pos;\ninit delta;\n";

  /** Below this bit is one for each station, set from its request until it leaves. */
  private static final long INSIDE = 1L << 40;

  private static final int HOLDER_SHIFT = 41;

  private final int count;

  TokenRing(int count) {
    this.count = count;
  }

  @Override
  double leastStateCount() {
    return 1.5 * count * Math.pow(2, count);
  }

  @Override
  void successors(long state, ObjLongConsumer<String> transitions) {
    long requests = state & (INSIDE - 1);
    for (int station = 0; station < count; station++) {
      if ((requests & bit(station)) == 0) {
        transitions.accept(label("request", station), state | bit(station));
      }
    }
    int holder = (int) (state >> HOLDER_SHIFT);
    long handedOn = ((long) ((holder + 1) % count) << HOLDER_SHIFT) | (requests & ~bit(holder));
    if ((state & INSIDE) != 0) {
      transitions.accept(label("leave", holder), handedOn);
    } else if ((requests & bit(holder)) != 0) {
      transitions.accept(label("enter", holder), state | INSIDE);
    } else {
      transitions.accept(label("pass", holder), handedOn);
    }
  }

  private static long bit(int station) {
    return 1L << station;
  }

  private static String label(String action, int station) {
    return action + "(" + (station + 1) + ")";
  }
}
