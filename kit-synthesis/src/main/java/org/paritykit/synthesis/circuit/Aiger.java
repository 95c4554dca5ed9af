package org.paritykit.synthesis.circuit;

import java.util.List;
import org.paritykit.model.io.text.TextWriter;

/** Writes a circuit in the AIGER format, with the names of its inputs and outputs. */
public final class Aiger {
  private Aiger() {}

  /** The binary form leaves out what its order implies, and has the differences between wires. */
  public static void write(Circuit circuit, boolean isBinary, TextWriter out) {
    int inputs = circuit.inputs.size();
    out.text(isBinary ? "aig" : "aag");
    for (int count :
        new int[] {
          circuit.firstGate() + circuit.gateCount() - 1,
          inputs,
          circuit.latchCount(),
          circuit.outputs.size(),
          circuit.gateCount()
        }) {
      out.ascii(' ').number(count);
    }
    out.ascii('\n');
    for (int input = 1; input <= inputs && !isBinary; input++) {
      out.number(2L * input).ascii('\n');
    }
    for (int latch = 0; latch < circuit.latchCount(); latch++) {
      out.text(isBinary ? "" : 2 * (1 + inputs + latch) + " ")
          .number(circuit.nextWires[latch])
          .ascii('\n');
    }
    for (int wire : circuit.outputWires) {
      out.number(wire).ascii('\n');
    }
    for (int gate = 0; gate < circuit.gateCount(); gate++) {
      int own = 2 * (circuit.firstGate() + gate);
      int most = Math.max(circuit.gateWires[2 * gate], circuit.gateWires[2 * gate + 1]);
      int least = Math.min(circuit.gateWires[2 * gate], circuit.gateWires[2 * gate + 1]);
      if (isBinary) {
        difference(own - most, out);
        difference(most - least, out);
      } else {
        out.number(own).ascii(' ').number(most).ascii(' ').number(least).ascii('\n');
      }
    }
    names('i', circuit.inputs, out);
    names('o', circuit.outputs, out);
  }

  /** Seven bits a byte, the lowest first. */
  private static void difference(int number, TextWriter out) {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      out.bytes(new byte[] {(byte) (rest | 0x80)});
    }
    out.bytes(new byte[] {(byte) rest});
  }

  private static void names(char kind, List<String> names, TextWriter out) {
    for (int index = 0; index < names.size(); index++) {
      out.ascii(kind)
          .number(index)
          .ascii(' ')
          .text(names.get(index).replace('\n', ' '))
          .ascii('\n');
    }
  }
}
