package org.paritykit.mucalc.report;

/** The steps in the middle of a run that are left out: those at {@code from <= index < to}. */
record Gap(int from, int to) {
  static final Gap NO_GAP = new Gap(-1, -1);

  /** A shorter gap would take nearly as much room as its steps. */
  private static final int SHORTEST = 4;

  /** Returns the gap that leaves about {@code kept} steps of a run, half at each end. */
  static Gap keeping(int kept, int length) {
    return length - kept < SHORTEST ? NO_GAP : new Gap(kept / 2, length - (kept - kept / 2));
  }

  int length() {
    return to - from;
  }

  boolean contains(int index) {
    return from <= index && index < to;
  }
}
