package org.paritykit.synthesis.circuit;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Circuit}. Equal gates are one, and what no output needs is left out. */
public final class Wiring {
  static final int OFF = 0;
  static final int ON = 1;

  private static final int INPUT = -1;
  private static final int LATCH = -2;

  /** For each source: the two wires of a gate, or one of the kinds and a latch's next wire. */
  private final IntArrayList sources = IntArrayList.of(0, 0);

  private final Map<String, Integer> inputs = new LinkedHashMap<>();
  private final Map<String, Integer> outputs = new HashMap<>();
  private final Long2IntOpenHashMap gates = new Long2IntOpenHashMap();

  private int source(int first, int second) {
    sources.add(first);
    sources.add(second);
    return sources.size() - 2;
  }

  int input(String name) {
    return inputs.computeIfAbsent(name, key -> source(INPUT, 0));
  }

  int latch() {
    return source(LATCH, OFF);
  }

  void feed(int latch, int wire) {
    sources.set(latch + 1, wire);
  }

  void drive(String output, int wire) {
    outputs.put(output, wire);
  }

  public void fix(String output, boolean value) {
    drive(output, value ? ON : OFF);
  }

  int and(int one, int other) {
    int least = Math.min(one, other);
    int most = Math.max(one, other);
    if (least == OFF || least == (most ^ 1)) {
      return OFF;
    }
    if (least == ON || least == most) {
      return most;
    }
    long key = (long) most << 32 | least;
    if (!gates.containsKey(key)) {
      gates.put(key, source(most, least));
    }
    return gates.get(key);
  }

  int or(int one, int other) {
    return and(one ^ 1, other ^ 1) ^ 1;
  }

  /** Adds a whole circuit, with latches of its own. */
  public void add(Circuit circuit) {
    IntArrayList wires = IntArrayList.of(OFF);
    IntUnaryOperator here = wire -> wires.getInt(wire / 2) ^ (wire & 1);
    circuit.inputs.forEach(name -> wires.add(input(name)));
    for (int latch = 0; latch < circuit.latchCount(); latch++) {
      wires.add(latch());
    }
    for (int index = 0; index < circuit.gateWires.length; index += 2) {
      wires.add(
          and(
              here.applyAsInt(circuit.gateWires[index]),
              here.applyAsInt(circuit.gateWires[index + 1])));
    }
    for (int latch = 0; latch < circuit.latchCount(); latch++) {
      feed(
          wires.getInt(1 + circuit.inputs.size() + latch),
          here.applyAsInt(circuit.nextWires[latch]));
    }
    for (int output = 0; output < circuit.outputs.size(); output++) {
      drive(circuit.outputs.get(output), here.applyAsInt(circuit.outputWires[output]));
    }
  }

  /**
   * Ends the work. An output that nothing drives is off. Without names of inputs, it has those it
   * reads.
   */
  public Circuit finish(@Nullable List<String> inputNames, List<String> outputNames) {
    int[] outputWires =
        outputNames.stream().mapToInt(name -> outputs.getOrDefault(name, OFF)).toArray();
    BitSet needed = neededBy(outputWires);
    List<String> names =
        inputNames != null
            ? inputNames
            : inputs.keySet().stream().filter(name -> needed.get(input(name) / 2)).toList();
    int[] latches = needed.stream().filter(source -> sources.getInt(2 * source) == LATCH).toArray();
    int[] kept =
        needed.stream().filter(source -> source > 0 && sources.getInt(2 * source) >= 0).toArray();
    int[] order =
        Ints.concat(names.stream().mapToInt(name -> input(name) / 2).toArray(), latches, kept);
    int[] numbers = new int[sources.size() / 2];
    for (int index = 0; index < order.length; index++) {
      numbers[order[index]] = index + 1;
    }
    IntUnaryOperator moved = wire -> 2 * numbers[wire / 2] + (wire & 1);
    return new Circuit(
        names,
        outputNames,
        Arrays.stream(outputWires).map(moved).toArray(),
        Arrays.stream(latches)
            .map(latch -> moved.applyAsInt(sources.getInt(2 * latch + 1)))
            .toArray(),
        IntStream.range(0, 2 * kept.length)
            .map(index -> moved.applyAsInt(sources.getInt(2 * kept[index / 2] + index % 2)))
            .toArray());
  }

  private BitSet neededBy(int[] wires) {
    BitSet needed = new BitSet();
    IntArrayList pending = new IntArrayList(wires);
    while (!pending.isEmpty()) {
      int source = pending.popInt() / 2;
      if (!needed.get(source)) {
        needed.set(source);
        pending.add(Math.max(OFF, sources.getInt(2 * source)));
        pending.add(sources.getInt(2 * source + 1));
      }
    }
    return needed;
  }
}
