package org.paritykit.process.explore;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.explore.PackedVectors;
import org.paritykit.model.explore.Packing;
import org.paritykit.process.step.Composer;
import org.paritykit.process.step.LocalState;
import org.paritykit.process.step.CombinedStep;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/** The states of processes in parallel: for each part the number of its local state, packed. */
final class VectorStore extends StateStore {
  private final Semantics semantics;
  private final Network network;
  private final int parts;
  private final Context[] contexts;
  private PackedVectors vectors;

  VectorStore(Semantics semantics) {
    this.semantics = semantics;
    this.network = (Network) semantics.initial.head;
    this.parts = semantics.initial.parts.length;
    contexts = new Context[parts];
    for (int part = 0; part < parts; part++) {
      contexts[part] = semantics.newContextOfPart();
      contexts[part].local(semantics.initial.parts[part]);
    }
    vectors = new PackedVectors(localCounts());
    vectors.number(new int[parts]);
  }

  private int[] localCounts() {
    int[] counts = new int[parts];
    for (int part = 0; part < parts; part++) {
      counts[part] = contexts[part].localCount();
    }
    return counts;
  }

  @Override
  int count() {
    return vectors.count();
  }

  @Override
  void prefetch(Chunk chunk) {
    vectors.prefetch(chunk.hashes, chunk.transitionCount);
  }

  @Override
  Value term(int state, Values values) {
    Value[] terms = new Value[parts];
    for (int part = 0; part < parts; part++) {
      terms[part] = contexts[part].local(vectors.get(state, part)).term;
    }
    return terms[0] == semantics.terms.terminated ? terms[0] : values.make(network, terms);
  }

  /** A chunk's words are those of its states, and then those of their targets. */
  @Override
  void load(Chunk chunk) {
    int words = vectors.packing.words;
    chunk.packing = vectors.packing;
    chunk.words = LongArrays.grow(chunk.words, chunk.size * words);
    for (int index = 0; index < chunk.size; index++) {
      vectors.copyTo(chunk.states[index], chunk.words, index * words);
    }
  }

  @Override
  void expand(Chunk chunk, Stepper stepper) {
    Composer composer = stepper.composer(network, semantics.outermost);
    Targets targets = new Targets(chunk);
    stepper.evaluator.fuel.need(2 * parts);
    LocalState[] source = new LocalState[parts];
    for (int index = 0; index < chunk.size; index++) {
      boolean hasEnded = true;
      for (int part = 0; part < parts; part++) {
        source[part] =
            contexts[part].local(targets.layout.get(chunk.words, index * targets.words, part));
        hasEnded &= source[part].term == semantics.terms.done;
      }
      if (hasEnded) {
        int offset = targets.start();
        targets.set(offset, 0, contexts[0].local(semantics.terms.terminated));
        targets.finish(offset, semantics.terminate(stepper.values));
      } else {
        composer.steps(source, targets);
      }
      chunk.finishState(stepper);
    }
  }

  /** Packs the target of each step of the state that a chunk is at. */
  private static final class Targets implements Composer.Listener {
    final Packing layout;
    final int words;
    private final Chunk chunk;

    Targets(Chunk chunk) {
      this.chunk = chunk;
      this.layout = requireNonNull(chunk.packing);
      this.words = layout.words;
      chunk.overflows = false;
    }

    @Override
    public void step(CombinedStep combined, Composer composer) {
      int offset = start();
      for (int mover = 0; mover < composer.count; mover++) {
        set(offset, composer.movers[mover], requireNonNull(composer.targets[mover]));
      }
      finish(offset, requireNonNull(combined.action));
    }

    int start() {
      int offset = (chunk.size + chunk.transitionCount) * words;
      if (offset + words > chunk.words.length) {
        chunk.words = Arrays.copyOf(chunk.words, 2 * (offset + words));
      }
      layout.copy(chunk.words, chunk.finished * words, chunk.words, offset);
      return offset;
    }

    void set(int offset, int part, LocalState local) {
      chunk.overflows |= !layout.fits(part, local.number);
      layout.set(chunk.words, offset, part, local.number);
    }

    void finish(int offset, Value action) {
      chunk.addTransition(action, layout.hash(chunk.words, offset));
    }
  }

  @Override
  boolean accepts(Chunk chunk) {
    if (chunk.packing != vectors.packing) {
      return false;
    }
    if (chunk.overflows) {
      vectors = vectors.widened(localCounts());
    }
    return !chunk.overflows;
  }

  @Override
  int number(Chunk chunk, int index, int transition) {
    int offset = (chunk.size + transition) * vectors.packing.words;
    return vectors.number(chunk.words, offset, chunk.hashes[transition]);
  }
}
