package org.paritykit.synthesis.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.synthesis.symbolic.Signals;

/** The Mealy machine that a circuit is. Its states are numbered as they are met, from 0. */
public final class CircuitStates {
  public final Circuit circuit;
  public final Signals signals;

  private final Diagrams diagrams;
  private final Numbering<BitSet> states = new Numbering<>();
  private final Int2ObjectOpenHashMap<Reaction> reactions = new Int2ObjectOpenHashMap<>();

  /**
   * What a state does, as sets of inputs.
   *
   * @param outputs for each output, where it is on
   * @param targets for each next state, where it comes
   */
  public record Reaction(IntList outputs, Int2IntMap targets) {}

  /** Takes signals among which are all those of the circuit. */
  public CircuitStates(Circuit circuit, Signals signals) {
    this.circuit = circuit;
    this.signals = signals;
    this.diagrams = signals.diagrams;
    states.add(new BitSet());
  }

  /** Returns how many have been met. */
  public int count() {
    return states.objects().size();
  }

  /** Meets them all, and returns how many there are. */
  public int countAll() {
    for (int state = 0; state < count(); state++) {
      of(state);
    }
    return count();
  }

  public BitSet latchesOf(int state) {
    return states.objects().get(state);
  }

  public Reaction of(int state) {
    Reaction reaction = reactions.get(state);
    if (reaction == null) {
      reaction = diagrams.restartable(() -> react(latchesOf(state)));
      reactions.put(state, reaction);
    }
    return reaction;
  }

  /** Returns the letters in which the outputs are what a state makes of the inputs. */
  public int letters(int state) {
    IntList outputs = of(state).outputs;
    return diagrams.restartable(() -> diagrams.keep(lettersWith(outputs)));
  }

  private int lettersWith(IntList outputs) {
    int letters = Diagrams.TRUE;
    for (int output = circuit.outputs.size() - 1; output >= 0; output--) {
      int variable = signals.variable(circuit.outputs.get(output));
      letters =
          diagrams.and(
              letters,
              diagrams.choose(
                  outputs.getInt(output),
                  diagrams.literal(variable, true),
                  diagrams.literal(variable, false)));
    }
    return letters;
  }

  private Reaction react(BitSet latches) {
    int[] values = new int[2 * (circuit.firstGate() + circuit.gateCount())];
    Arrays.fill(values, -1);
    values[0] = Diagrams.FALSE;
    for (int input = 0; input < circuit.inputs.size(); input++) {
      values[2 + 2 * input] = diagrams.literal(signals.variable(circuit.inputs.get(input)), true);
    }
    for (int latch = 0; latch < circuit.latchCount(); latch++) {
      values[2 * (1 + circuit.inputs.size() + latch)] =
          latches.get(latch) ? Diagrams.TRUE : Diagrams.FALSE;
    }
    Map<BitSet, Integer> cases = Map.of(new BitSet(), Diagrams.TRUE);
    for (int latch = 0; latch < circuit.latchCount(); latch++) {
      cases = split(cases, latch, value(circuit.nextWires[latch], values));
    }
    int[] outputs =
        Arrays.stream(circuit.outputWires)
            .map(wire -> diagrams.keep(value(wire, values)))
            .toArray();
    Int2IntMap targets = new Int2IntLinkedOpenHashMap();
    cases.forEach((next, inputs) -> targets.put(states.add(next), diagrams.keep(inputs)));
    return new Reaction(IntList.of(outputs), targets);
  }

  /** Follows the latches first, which mostly spares the other wire of a gate. */
  private int value(int wire, int[] values) {
    if (values[wire] < 0 && wire % 2 == 1) {
      values[wire] = diagrams.not(value(wire - 1, values));
    } else if (values[wire] < 0) {
      int index = wire - 2 * circuit.firstGate();
      int earlier = value(Math.min(circuit.gateWires[index], circuit.gateWires[index + 1]), values);
      values[wire] =
          earlier == Diagrams.FALSE
              ? earlier
              : diagrams.and(
                  earlier,
                  value(Math.max(circuit.gateWires[index], circuit.gateWires[index + 1]), values));
    }
    return values[wire];
  }

  private Map<BitSet, Integer> split(Map<BitSet, Integer> cases, int latch, int on) {
    Map<BitSet, Integer> finer = new LinkedHashMap<>();
    cases.forEach(
        (next, inputs) -> {
          diagrams.tick();
          if (!diagrams.implies(inputs, on)) {
            finer.put(next, diagrams.without(inputs, on));
          }
          if (diagrams.intersect(inputs, on)) {
            BitSet with = (BitSet) next.clone();
            with.set(latch);
            finer.put(with, diagrams.and(inputs, on));
          }
        });
    if (finer.size() + count() > diagrams.settings.limit(Limit.AUTOMATON_SIZE)) {
      throw new LimitException(
          Limit.AUTOMATON_SIZE,
          diagrams.settings.limit(Limit.AUTOMATON_SIZE),
          "the controller has too many states to list; a circuit has no need to");
    }
    return finer;
  }
}
