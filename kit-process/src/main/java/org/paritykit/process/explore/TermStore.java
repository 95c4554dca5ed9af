package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.explore.NumberTable;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/** The states of a specification in which one process holds everything. */
final class TermStore extends StateStore {
  private final Semantics semantics;
  private final Network network;
  private final NumberTable table = new NumberTable();
  private Value[] terms = new Value[64];
  private int count;

  TermStore(Semantics semantics) {
    this.semantics = semantics;
    this.network = (Network) semantics.initial.head;
    number(semantics.initial);
  }

  @Override
  int count() {
    return count;
  }

  @Override
  void prefetch(Chunk chunk) {
    table.prefetch(chunk.hashes, chunk.transitionCount);
  }

  @Override
  Value term(int state, Values values) {
    Value term = terms[state];
    return term == semantics.terms.terminated ? term : values.make(network, term);
  }

  @Override
  int number(Value term) {
    Value part = term == semantics.terms.terminated ? term : term.parts[0];
    return number(part, part.hash);
  }

  /** A chunk's terms are those of its states, and then those of their targets. */
  @Override
  void load(Chunk chunk) {
    chunk.terms = ObjectArrays.grow(chunk.terms, chunk.size);
    for (int index = 0; index < chunk.size; index++) {
      chunk.terms[index] = terms[chunk.states[index]];
    }
  }

  @Override
  void expand(Chunk chunk, Stepper stepper) {
    BiConsumer<Value, Value> listener =
        (action, target) -> {
          int index = chunk.size + chunk.transitionCount;
          if (index == chunk.terms.length) {
            chunk.terms = Arrays.copyOf(chunk.terms, 2 * index);
          }
          chunk.terms[index] = target;
          chunk.addTransition(action, target.hash);
        };
    Consumer<Value> steps = stepper.alone(network, listener);
    for (int index = 0; index < chunk.size; index++) {
      steps.accept(chunk.terms[index]);
      chunk.finishState(stepper);
    }
  }

  @Override
  int number(Chunk chunk, int index, int transition) {
    Value target = chunk.terms[chunk.size + transition];
    return target == chunk.terms[index]
        ? chunk.states[index]
        : number(target, chunk.hashes[transition]);
  }

  private int number(Value term, int hash) {
    for (int state = table.first(hash); state >= 0; state = table.next()) {
      if (terms[state] == term) {
        return state;
      }
    }
    if (count == terms.length) {
      terms = Arrays.copyOf(terms, count + count / 2);
    }
    terms[count] = term;
    table.add(count);
    return count++;
  }
}
