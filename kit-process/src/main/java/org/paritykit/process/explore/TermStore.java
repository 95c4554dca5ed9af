package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Stepper;

/** The states of a specification in which one term holds everything. */
final class TermStore extends StateStore {
  private Value[] terms = new Value[64];

  private final NumberTable table = new NumberTable();

  TermStore(Value initial) {
    number(initial);
  }

  @Override
  Value term(int state, Values values) {
    return terms[state];
  }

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
          chunk.addTransition(action);
        };
    for (int index = 0; index < chunk.size; index++) {
      stepper.outermostSteps(chunk.terms[index], listener);
      chunk.finishState(stepper);
    }
  }

  @Override
  void number(Chunk chunk, int index, int[] targets, int offset) {
    int first = index == 0 ? 0 : chunk.ends[index - 1];
    for (int transition = first; transition < chunk.ends[index]; transition++) {
      Value target = chunk.terms[chunk.size + transition];
      targets[offset + transition - first] =
          target == chunk.terms[index] ? chunk.states[index] : number(target);
    }
  }

  private int number(Value term) {
    for (int state = table.first(term.hash); state >= 0; state = table.next()) {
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
