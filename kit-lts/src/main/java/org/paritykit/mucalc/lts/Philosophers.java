package org.paritykit.mucalc.lts;

import java.util.function.ObjLongConsumer;

/** Dijkstra's dining philosophers. Philosopher p sits between fork p and the next fork. */
final class Philosophers extends PackedModel {
  static final String ACTIONS = "act take, put: Pos # Pos;\n    eat: Pos;\ninit delta;\n";

  /** A philosopher's phase is named after what comes next. */
  private static final int TAKE_FIRST = 0;

  private static final int TAKE_SECOND = 1;
  private static final int EAT = 2;
  private static final int PUT_FIRST = 3;
  private static final int PUT_SECOND = 4;
  private static final int PHASE_BITS = 3;

  private final int count;
  private final boolean ordered;

  /** Seats some philosophers. If {@code ordered}, each takes the fork of lower number first. */
  Philosophers(int count, boolean ordered) {
    this.count = count;
    this.ordered = ordered;
  }

  @Override
  double leastStateCount() {
    return Math.pow(3.3, count - 1);
  }

  @Override
  void successors(long state, ObjLongConsumer<String> transitions) {
    int taken = takenForks(state);
    for (int who = 0; who < count; who++) {
      int phase = phase(state, who);
      int fork = phase == TAKE_FIRST || phase == PUT_FIRST ? firstFork(who) : secondFork(who);
      if (phase > TAKE_SECOND || ((taken >> fork) & 1) == 0) {
        long advance = phase == PUT_SECOND ? -PUT_SECOND : 1;
        transitions.accept(
            label(phase, who + 1, fork + 1), state + (advance << (who * PHASE_BITS)));
      }
    }
  }

  private int takenForks(long state) {
    int taken = 0;
    for (int who = 0; who < count; who++) {
      int phase = phase(state, who);
      if (phase > TAKE_FIRST && phase <= PUT_FIRST) {
        taken |= 1 << firstFork(who);
      }
      if (phase > TAKE_SECOND) {
        taken |= 1 << secondFork(who);
      }
    }
    return taken;
  }

  private int firstFork(int who) {
    return ordered && who == count - 1 ? 0 : who;
  }

  private int secondFork(int who) {
    return ordered && who == count - 1 ? who : (who + 1) % count;
  }

  private static int phase(long state, int who) {
    return (int) (state >> (who * PHASE_BITS)) & ((1 << PHASE_BITS) - 1);
  }

  private static String label(int phase, int who, int fork) {
    return phase == EAT
        ? "eat(" + who + ")"
        : (phase < EAT ? "take(" : "put(") + who + ", " + fork + ")";
  }
}
