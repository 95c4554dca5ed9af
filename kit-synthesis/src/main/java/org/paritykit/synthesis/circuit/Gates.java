package org.paritykit.synthesis.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.paritykit.diagram.binary.Diagrams;

/** Makes the gates for diagrams: three for a node, and fewer where one branch implies the other. */
final class Gates {
  private final Diagrams diagrams;
  private final Wiring wiring;
  private final IntUnaryOperator wireOfVariable;
  private final Int2IntOpenHashMap wires = new Int2IntOpenHashMap();

  Gates(Diagrams diagrams, Wiring wiring, IntUnaryOperator wireOfVariable) {
    this.diagrams = diagrams;
    this.wiring = wiring;
    this.wireOfVariable = wireOfVariable;
    wires.put(Diagrams.FALSE, Wiring.OFF);
    wires.put(Diagrams.TRUE, Wiring.ON);
  }

  int of(int node) {
    if (!wires.containsKey(node)) {
      int wire =
          make(
              wireOfVariable.applyAsInt(diagrams.variable(node)),
              diagrams.low(node),
              diagrams.high(node));
      wires.put(node, wire);
      wires.put(diagrams.not(node), wire ^ 1);
    }
    return wires.get(node);
  }

  private int make(int test, int low, int high) {
    if (diagrams.implies(low, high)) {
      return wiring.or(of(low), wiring.and(test, of(high)));
    }
    if (diagrams.implies(high, low)) {
      return wiring.or(of(high), wiring.and(test ^ 1, of(low)));
    }
    return wiring.or(wiring.and(test, of(high)), wiring.and(test ^ 1, of(low)));
  }
}
