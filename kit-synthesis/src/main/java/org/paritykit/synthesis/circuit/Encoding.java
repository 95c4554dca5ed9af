package org.paritykit.synthesis.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.game.Player;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * Turns a machine into a circuit. Its states are numbered in binary, and each output and latch gets
 * a simple function among those that the machine allows. Several ways are tried, and the smallest
 * is kept.
 */
public final class Encoding {
  /** A circuit of more gates is made in one way only. */
  private static final int MOST_GATES_RETRIED = 20_000;

  private final Signals signals;
  private final Diagrams diagrams;
  private final Walks walks;
  private final IntList steps;
  private final BitSet own;
  private final int firstLatch;
  private final int latchCount;
  private final Simplifier simplifier;

  /** The function of each variable that the machine sets, and of each latch's next value. */
  private final Int2IntMap functions = new Int2IntLinkedOpenHashMap();

  private Encoding(
      IntList steps, Signals signals, BitSet own, boolean latchesFirst, boolean reusesOutputs) {
    this.signals = signals;
    this.diagrams = signals.diagrams;
    this.walks = new Walks(diagrams);
    this.steps = steps;
    this.own = own;
    firstLatch = latchesFirst ? 0 : signals.end;
    latchCount = Integer.SIZE - Integer.numberOfLeadingZeros(steps.size() - 1);
    simplifier = new Simplifier(diagrams);
    int allowed = where(leaf -> leaf != Diagrams.FALSE);
    BitSet later = (BitSet) own.clone();
    for (int output = own.nextSetBit(0); output >= 0; output = own.nextSetBit(output + 1)) {
      later.clear(output);
      int possible = walks.without(later, diagrams::or).applyAsInt(allowed);
      int mayBeOn = diagrams.restrict(possible, output, true);
      int mayBeOff = diagrams.restrict(possible, output, false);
      int function =
          simplifier.between(
              diagrams.without(mayBeOn, mayBeOff), diagrams.without(mayBeOff, mayBeOn));
      functions.put(output, function);
      allowed = withOutput(allowed, output, reusesOutputs);
    }
    for (int latch = 0; latch < latchCount; latch++) {
      int bit = latch;
      int on = where(leaf -> leaf > Diagrams.TRUE && (diagrams.low(leaf) >> bit & 1) == 1);
      int off = where(leaf -> leaf > Diagrams.TRUE && (diagrams.low(leaf) >> bit & 1) == 0);
      for (int output : own.stream().toArray()) {
        on = withOutput(on, output, reusesOutputs);
        off = withOutput(off, output, reusesOutputs);
      }
      functions.put(firstLatch + latch, simplifier.between(on, off));
    }
  }

  /** Returns the circuit of the machine with which a player wins. */
  public static Circuit of(IntList machine, Signals signals, Player player) {
    BitSet own = signals.of(player);
    IntList steps = StateMerging.reduce(machine, signals.diagrams, own);
    IntFunction<Circuit> encoded =
        way ->
            signals.diagrams.scoped(
                () -> new Encoding(steps, signals, own, way % 2 == 0, way >= 2).circuit());
    Circuit best = encoded.apply(0);
    for (int way = 1;
        way < 4 && best.gateCount() > 0 && best.gateCount() < MOST_GATES_RETRIED;
        way++) {
      Circuit other = encoded.apply(way);
      best = other.gateCount() < best.gateCount() ? other : best;
    }
    return best;
  }

  /** Returns the states and letters whose leaf passes a test. */
  private int where(IntPredicate test) {
    Combination passing =
        Combination.from(
            Diagrams.LEAF,
            diagrams,
            (leaf, unused) -> test.test(leaf) ? Diagrams.TRUE : Diagrams.FALSE);
    return where(passing, latchCount, 0);
  }

  private int where(Combination passing, int bits, int first) {
    if (first >= steps.size() || bits == 0) {
      return first >= steps.size()
          ? Diagrams.FALSE
          : passing.of(steps.getInt(first), Diagrams.TRUE);
    }
    int low = where(passing, bits - 1, first);
    return diagrams.choose(
        diagrams.literal(firstLatch + latchCount - bits, true),
        where(passing, bits - 1, first + (1 << (bits - 1))),
        low);
  }

  /** Narrows a set to where an output is what its function says, and keeps its variable or not. */
  private int withOutput(int set, int output, boolean keepsVariable) {
    int function = functions.get(output);
    if (keepsVariable) {
      return diagrams.and(
          set,
          diagrams.choose(
              function, diagrams.literal(output, true), diagrams.literal(output, false)));
    }
    return diagrams.choose(
        function, diagrams.restrict(set, output, true), diagrams.restrict(set, output, false));
  }

  private Circuit circuit() {
    Wiring wiring = new Wiring();
    Int2IntMap wires = new Int2IntOpenHashMap();
    for (int latch = 0; latch < latchCount; latch++) {
      wires.put(firstLatch + latch, wiring.latch());
    }
    Gates gates =
        new Gates(
            diagrams,
            wiring,
            variable ->
                wires.containsKey(variable)
                    ? wires.get(variable)
                    : wiring.input(signals.name(variable)));
    List<String> outputs = new ArrayList<>();
    for (int output : own.stream().toArray()) {
      wires.put(output, gates.of(functions.get(output)));
      wiring.drive(signals.name(output), wires.get(output));
      outputs.add(signals.name(output));
    }
    for (int bit = 0; bit < latchCount; bit++) {
      // The highest bit of a state's number is the first latch.
      wiring.feed(
          wires.get(firstLatch + latchCount - 1 - bit), gates.of(functions.get(firstLatch + bit)));
    }
    return wiring.finish(null, outputs);
  }
}
