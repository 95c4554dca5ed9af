package org.paritykit.process.explore;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.explore.PackedVectors;
import org.paritykit.model.explore.Packing;
import org.paritykit.process.step.LocalState;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.TreeComposer;
import org.paritykit.process.tree.Slots;

/**
 * The states of processes in parallel, as packed vectors of the numbers of local states.
 *
 * <p>A subsystem starts out in one slot. While its local states are few, each is met again and
 * again, and it pays to keep their steps. Once they are nearly as many as the states of the whole,
 * the slot is split into one for each of its parts. That changes no state's number or transitions.
 */
final class VectorStore extends StateStore {
  /** A subsystem may have this many local states in any case. */
  static final int FEW_LOCAL_STATES = 512;

  /**
   * Beyond that, each has to serve so many states of the whole. A search meets local states first
   * and their combinations later, so less is asked while they are at most so many times that few.
   */
  private static final int STATES_PER_LOCAL_STATE = 32;

  private static final int STATES_PER_EARLY_LOCAL_STATE = 6;
  private static final int EARLY = 16;

  private final int fewLocalStates;
  private Slots slots;
  private PackedVectors vectors;

  /** The composer of each thread, for the current slots. */
  private Map<Stepper, TreeComposer> composers = new ConcurrentHashMap<>();

  VectorStore(Semantics semantics, int fewLocalStates) {
    this.fewLocalStates = fewLocalStates;
    slots = Slots.outermost(semantics);
    vectors = new PackedVectors(localCounts(slots));
    vectors.number(new int[slots.count()]);
  }

  private static int[] localCounts(Slots slots) {
    int[] counts = new int[slots.count()];
    for (int slot = 0; slot < counts.length; slot++) {
      counts[slot] = slots.context(slot).localCount();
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
    int[] vector = new int[slots.count()];
    for (int slot = 0; slot < vector.length; slot++) {
      vector[slot] = vectors.get(state, slot);
    }
    return slots.term(vector, values);
  }

  @Override
  int number(Value term) {
    int[] vector = slots.vector(term);
    for (int slot = 0; slot < vector.length; slot++) {
      if (!vectors.packing.fits(slot, vector[slot])) {
        vectors = vectors.widened(localCounts(slots));
      }
    }
    return vectors.number(vector);
  }

  /** A chunk's words are those of its states, and then those of their targets. */
  @Override
  void load(Chunk chunk) {
    int words = vectors.packing.words;
    chunk.packing = vectors.packing;
    chunk.slots = slots;
    chunk.composers = composers;
    chunk.words = LongArrays.grow(chunk.words, chunk.size * words);
    for (int index = 0; index < chunk.size; index++) {
      vectors.copyTo(chunk.states[index], chunk.words, index * words);
    }
  }

  @Override
  void expand(Chunk chunk, Stepper stepper) {
    Slots loaded = requireNonNull(chunk.slots);
    TreeComposer composer = chunk.composers.get(stepper);
    if (composer == null) {
      composer = loaded.newComposer(stepper);
      chunk.composers.put(stepper, composer);
    }
    Targets targets = new Targets(chunk);
    LocalState[] source = new LocalState[loaded.count()];
    for (int index = 0; index < chunk.size; index++) {
      for (int slot = 0; slot < source.length; slot++) {
        int number = targets.packing.get(chunk.words, index * targets.words, slot);
        source[slot] = loaded.context(slot).local(number);
      }
      composer.steps(source, targets);
      chunk.finishState(stepper);
    }
  }

  /** Packs the target of each step of the state that a chunk is at. */
  private static final class Targets implements TreeComposer.Listener {
    final Packing packing;
    final int words;
    private final Chunk chunk;

    Targets(Chunk chunk) {
      this.chunk = chunk;
      this.packing = requireNonNull(chunk.packing);
      this.words = packing.words;
      chunk.overflows = false;
    }

    @Override
    public void step(Value action, long[] changes, int from, int to) {
      int offset = (chunk.size + chunk.transitionCount) * words;
      if (offset + words > chunk.words.length) {
        chunk.words = Arrays.copyOf(chunk.words, 2 * (offset + words));
      }
      packing.copy(chunk.words, chunk.finished * words, chunk.words, offset);
      for (int index = from; index < to; index++) {
        int slot = TreeComposer.slot(changes[index]);
        int number = TreeComposer.localNumber(changes[index]);
        chunk.overflows |= !packing.fits(slot, number);
        packing.set(chunk.words, offset, slot, number);
      }
      chunk.addTransition(action, packing.hash(chunk.words, offset));
    }
  }

  @Override
  boolean accepts(Chunk chunk) {
    splitLargeSubsystems();
    if (chunk.packing != vectors.packing) {
      return false;
    }
    if (chunk.overflows) {
      vectors = vectors.widened(localCounts(slots));
    }
    return !chunk.overflows;
  }

  private void splitLargeSubsystems() {
    long early = Math.min((long) EARLY * fewLocalStates, count() / STATES_PER_EARLY_LOCAL_STATE);
    long most = Math.max(Math.max(fewLocalStates, early), count() / STATES_PER_LOCAL_STATE);
    for (int slot = 0; slot < slots.count(); slot++) {
      while (slots.context(slot).localCount() > most && slots.canSplit(slot)) {
        split(slot);
      }
    }
  }

  private void split(int slot) {
    Slots finer = slots.split(slot);
    int[][] parts = new int[slots.context(slot).localCount()][];
    for (int number = 0; number < parts.length; number++) {
      Value[] terms = slots.context(slot).local(number).term.parts;
      parts[number] = new int[terms.length];
      for (int part = 0; part < terms.length; part++) {
        int target = part == 0 ? slot : slots.count() + part - 1;
        parts[number][part] = finer.context(target).local(terms[part]).number;
      }
    }
    PackedVectors repacked = new PackedVectors(localCounts(finer));
    int[] vector = new int[finer.count()];
    for (int state = 0; state < count(); state++) {
      for (int old = 0; old < slots.count(); old++) {
        vector[old] = vectors.get(state, old);
      }
      int[] own = parts[vector[slot]];
      vector[slot] = own[0];
      System.arraycopy(own, 1, vector, slots.count(), own.length - 1);
      repacked.number(vector);
    }
    composers = new ConcurrentHashMap<>();
    slots = finer;
    vectors = repacked;
  }

  @Override
  int number(Chunk chunk, int index, int transition) {
    int offset = (chunk.size + transition) * vectors.packing.words;
    return vectors.number(chunk.words, offset, chunk.hashes[transition]);
  }
}
