package org.paritykit.bes.instantiate;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.value.Value;
import org.paritykit.model.explore.Packing;
import org.paritykit.model.parallel.Crew;
import org.paritykit.model.run.Settings;

/** What one thread needs to work out the right sides of instances. */
final class Instantiator implements Crew.Hand {
  final Evaluator evaluator;

  /** The vector of the instance that is being worked on. */
  final int[] numbers;

  final GuardIndex.@Nullable Findings[] findings;

  private final SystemCode system;
  private final Value[] @Nullable [] frames;

  Instantiator(SystemCode system, Settings settings) {
    this.system = system;
    evaluator = new Evaluator(system.program, new Fuel(system.span, settings));
    numbers = new int[system.slots.counts().length];
    findings = new GuardIndex.Findings[system.indexCount];
    frames = new Value[system.equations.length][];
  }

  @Override
  public void startHelping() {
    evaluator.fuel.trustThisThread();
  }

  /** Finds the right sides of a chunk's instances, or of the first few. */
  void fill(InstanceChunk chunk) {
    evaluator.fuel.run(
        system.span,
        () -> {
          chunk.clear();
          while (chunk.hasWorkLeft()) {
            chunk.finish(instantiateNext(chunk));
          }
          return chunk;
        });
  }

  private Residue instantiateNext(InstanceChunk chunk) {
    Packing packing = chunk.packing;
    int offset = chunk.finished * packing.words;
    int number = packing.get(chunk.words, offset, Slots.EQUATION);
    EquationCode equation = system.equations[number];
    Value[] frame = frames[number];
    if (frame == null) {
      frame = new Value[equation.frameSize];
      System.arraycopy(equation.constants, 0, frame, 0, equation.constants.length);
      frames[number] = frame;
    }
    for (int index = 0; index < equation.slots.length; index++) {
      Slot slot = equation.slots[index];
      if (slot != null) {
        int value = packing.get(chunk.words, offset, slot.part);
        numbers[slot.part] = value;
        frame[index] = slot.value(value);
      }
    }
    Fuel fuel = evaluator.fuel;
    evaluator.values.forgetSymbols();
    fuel.moveTo(equation.variable.span);
    fuel.refill();
    fuel.tick();
    fuel.need(equation.height);
    return equation.side.instantiate(frame, chunk, this);
  }
}
