package org.paritykit.synthesis.circuit;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gates that each give the conjunction of two wires, and latches that start at false. Wires are
 * numbered as in AIGER: twice a source, plus one if it is negated. Source 0 is false; then come the
 * inputs, the latches, and the gates, each after those that it reads. Immutable.
 */
public final class Circuit {
  public final List<String> inputs;
  public final List<String> outputs;

  /** The wire of each output, of each latch's next value, and the two of each gate. */
  final int[] outputWires;

  final int[] nextWires;
  final int[] gateWires;

  Circuit(
      List<String> inputs,
      List<String> outputs,
      int[] outputWires,
      int[] nextWires,
      int[] gateWires) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.outputWires = outputWires;
    this.nextWires = nextWires;
    this.gateWires = gateWires;
  }

  public int latchCount() {
    return nextWires.length;
  }

  public int gateCount() {
    return gateWires.length / 2;
  }

  /** Returns the number of the first source that is a gate. */
  int firstGate() {
    return 1 + inputs.size() + latchCount();
  }

  /** Takes one step: returns the outputs that are on, and gives the latches their next values. */
  public List<String> step(Set<String> inputsOn, BitSet latches) {
    BitSet on = new BitSet();
    for (int input = 0; input < inputs.size(); input++) {
      on.set(1 + input, inputsOn.contains(inputs.get(input)));
    }
    latches.stream().forEach(latch -> on.set(1 + inputs.size() + latch));
    IntPredicate isOn = wire -> on.get(wire / 2) != (wire % 2 == 1);
    for (int gate = 0; gate < gateCount(); gate++) {
      on.set(
          firstGate() + gate, isOn.test(gateWires[2 * gate]) && isOn.test(gateWires[2 * gate + 1]));
    }
    for (int latch = 0; latch < latchCount(); latch++) {
      latches.set(latch, isOn.test(nextWires[latch]));
    }
    return IntStream.range(0, outputs.size())
        .filter(output -> isOn.test(outputWires[output]))
        .mapToObj(outputs::get)
        .toList();
  }

  /** Returns the part that some of the outputs need, with those of its inputs that it reads. */
  public Circuit driving(Set<String> some) {
    Wiring wiring = new Wiring();
    wiring.add(this);
    return wiring.finish(null, outputs.stream().filter(some::contains).toList());
  }

  /**
   * Returns the wires of the outputs, of the latches and of the gates, for a page that runs them.
   */
  public List<int[]> wires() {
    return List.of(outputWires, nextWires, gateWires);
  }
}
