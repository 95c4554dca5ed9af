package org.paritykit.synthesis.circuit;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;

/** Finds a small diagram that is true on one set of letters and false on another. */
final class Simplifier {
  private final Diagrams diagrams;
  private final Walks walks;
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();

  Simplifier(Diagrams diagrams) {
    this.diagrams = diagrams;
    this.walks = new Walks(diagrams);
  }

  /** First drops each variable that is not needed to keep the two apart. */
  int between(int on, int off) {
    int wideOn = on;
    int wideOff = off;
    BitSet variables = walks.support(on);
    variables.or(walks.support(off));
    for (int variable = variables.length() - 1;
        variable >= 0;
        variable = variables.previousSetBit(variable - 1)) {
      int widerOn = diagrams.exists(wideOn, variable);
      if (!diagrams.intersect(widerOn, wideOff)) {
        wideOn = widerOn;
        wideOff = diagrams.exists(wideOff, variable);
      }
    }
    return fitted(wideOn, wideOff);
  }

  /** Passes over a variable wherever one function will do for both of its branches. */
  private int fitted(int on, int off) {
    if (on == Diagrams.FALSE || off == Diagrams.FALSE) {
      return on == Diagrams.FALSE ? Diagrams.FALSE : Diagrams.TRUE;
    }
    long key = (long) on << 32 | off;
    if (!known.containsKey(key)) {
      int top = diagrams.topVariable(on, off);
      int[] ons = {diagrams.restrict(on, top, false), diagrams.restrict(on, top, true)};
      int[] offs = {diagrams.restrict(off, top, false), diagrams.restrict(off, top, true)};
      boolean oneWillDo =
          !diagrams.intersect(ons[0], offs[1]) && !diagrams.intersect(ons[1], offs[0]);
      known.put(
          key,
          oneWillDo
              ? fitted(diagrams.or(ons[0], ons[1]), diagrams.or(offs[0], offs[1]))
              : diagrams.node(top, fitted(ons[0], offs[0]), fitted(ons[1], offs[1])));
    }
    return known.get(key);
  }
}
