package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/** The states of a specification in which one process holds everything, packed as bytes. */
final class TermStore extends StateStore {
  private final Semantics semantics;
  private final Network network;
  private final TermPacking packing;
  private final PackedTerms states = new PackedTerms();

  /** Takes how many values a position of a term may have before they are taken apart. */
  TermStore(Semantics semantics, int dictionarySize) {
    this.semantics = semantics;
    this.network = (Network) semantics.initial.head;
    this.packing = new TermPacking(dictionarySize);
    number(semantics.initial);
  }

  @Override
  int count() {
    return states.count();
  }

  @Override
  void prefetch(Chunk chunk) {
    states.prefetch(chunk.hashes, chunk.transitionCount);
  }

  @Override
  Value term(int state, Values values) {
    Bytes bytes = new Bytes();
    states.copyTo(state, bytes);
    bytes.position = 0;
    Value term = packing.read(bytes, values);
    return term == semantics.terms.terminated ? term : values.make(network, term);
  }

  @Override
  int number(Value term) {
    Value part = term == semantics.terms.terminated ? term : term.parts[0];
    Bytes bytes = new Bytes();
    packing.write(part, bytes, semantics.program.evaluator().values);
    return states.number(bytes.array, 0, bytes.position, part.hash);
  }

  @Override
  void load(Chunk chunk) {
    chunk.sources.position = 0;
    for (int index = 0; index < chunk.size; index++) {
      states.copyTo(chunk.states[index], chunk.sources);
    }
  }

  @Override
  void expand(Chunk chunk, Stepper stepper) {
    chunk.sources.position = 0;
    chunk.targets.position = 0;
    TermPacking.Cursor cursor = packing.new Cursor(chunk.sources, stepper.values);
    BiConsumer<Value, Value> listener =
        (action, target) -> {
          cursor.write(target, chunk.targets);
          chunk.addTransition(action, target.hash);
          if (chunk.transitionCount == chunk.targetStarts.length) {
            chunk.targetStarts = IntArrays.grow(chunk.targetStarts, chunk.transitionCount + 1);
          }
          chunk.targetStarts[chunk.transitionCount] = chunk.targets.position;
        };
    Consumer<Value> steps = stepper.alone(network, listener);
    for (int index = 0; index < chunk.size; index++) {
      steps.accept(cursor.next());
      chunk.finishState(stepper);
    }
  }

  @Override
  int number(Chunk chunk, int index, int transition) {
    int[] starts = chunk.targetStarts;
    return states.number(
        chunk.targets.array, starts[transition], starts[transition + 1], chunk.hashes[transition]);
  }
}
