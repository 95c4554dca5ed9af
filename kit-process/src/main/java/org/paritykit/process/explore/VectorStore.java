package org.paritykit.process.explore;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Composer;
import org.paritykit.process.step.LocalState;
import org.paritykit.process.step.Match;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Place;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/** The states of processes in parallel: for each part the number of its local state, packed. */
final class VectorStore extends StateStore {
  private static final int PAGE_BITS = 14;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  private final Semantics semantics;
  private final Network network;
  private final int parts;
  private final Place[] places;
  private Packing packing;
  private long[][] pages = new long[1][];

  VectorStore(Semantics semantics) {
    this.semantics = semantics;
    this.network = (Network) semantics.initial.head;
    this.parts = semantics.initial.parts.length;
    places = new Place[parts];
    for (int part = 0; part < parts; part++) {
      places[part] = semantics.newPlaceOfPart();
      places[part].local(semantics.initial.parts[part]);
    }
    packing = roomForAll();
    long[] initial = new long[packing.words];
    number(initial, 0, hash(initial, 0, packing.words));
  }

  private Packing roomForAll() {
    int[] counts = new int[parts];
    for (int part = 0; part < parts; part++) {
      counts[part] = places[part].localCount();
    }
    return new Packing(counts);
  }

  @Override
  Value term(int state, Values values) {
    Value[] terms = new Value[parts];
    for (int part = 0; part < parts; part++) {
      int number = packing.get(pages[state >>> PAGE_BITS], (state & IN_PAGE) * packing.words, part);
      terms[part] = places[part].local(number).term;
    }
    return terms[0] == semantics.terms.terminated ? terms[0] : values.make(network, terms);
  }

  /** A chunk's words are those of its states, and then those of their targets. */
  @Override
  void load(Chunk chunk) {
    int words = packing.words;
    chunk.packing = packing;
    chunk.words = LongArrays.grow(chunk.words, chunk.size * words);
    for (int index = 0; index < chunk.size; index++) {
      int state = chunk.states[index];
      copy(
          pages[state >>> PAGE_BITS], (state & IN_PAGE) * words, chunk.words, index * words, words);
    }
  }

  /** A state is a word or two, for which this is quicker than a call of the library. */
  private static void copy(long[] from, int fromIndex, long[] to, int toIndex, int words) {
    for (int word = 0; word < words; word++) {
      to[toIndex + word] = from[fromIndex + word];
    }
  }

  private static int hash(long[] state, int offset, int words) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ state[offset + word]) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0xd6e8feb86659fd93L) >>> 32);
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
            places[part].local(targets.layout.get(chunk.words, index * targets.words, part));
        hasEnded &= source[part].term == semantics.terms.done;
      }
      if (hasEnded) {
        int offset = targets.start();
        targets.set(offset, 0, places[0].local(semantics.terms.terminated));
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
    public void step(Match match, Composer composer) {
      int offset = start();
      for (int mover = 0; mover < composer.count; mover++) {
        set(offset, composer.movers[mover], requireNonNull(composer.targets[mover]));
      }
      finish(offset, requireNonNull(match.action));
    }

    int start() {
      int offset = (chunk.size + chunk.transitionCount) * words;
      if (offset + words > chunk.words.length) {
        chunk.words = Arrays.copyOf(chunk.words, 2 * (offset + words));
      }
      copy(chunk.words, chunk.finished * words, chunk.words, offset, words);
      return offset;
    }

    void set(int offset, int part, LocalState local) {
      chunk.overflows |= !layout.fits(part, local.number);
      layout.set(chunk.words, offset, part, local.number);
    }

    void finish(int offset, Value action) {
      chunk.addTransition(action, hash(chunk.words, offset, words));
    }
  }

  @Override
  boolean accepts(Chunk chunk) {
    if (chunk.packing != packing) {
      return false;
    }
    if (chunk.overflows) {
      repack();
    }
    return !chunk.overflows;
  }

  @Override
  int number(Chunk chunk, int index, int transition) {
    return number(chunk.words, (chunk.size + transition) * packing.words, chunk.hashes[transition]);
  }

  private int number(long[] target, int offset, int hash) {
    int words = packing.words;
    for (int state = table.first(hash); state >= 0; state = table.next()) {
      long[] page = pages[state >>> PAGE_BITS];
      int start = (state & IN_PAGE) * words;
      int word = 0;
      while (word < words && page[start + word] == target[offset + word]) {
        word++;
      }
      if (word == words) {
        return state;
      }
    }
    int page = count >>> PAGE_BITS;
    int start = (count & IN_PAGE) * words;
    if (start == 0) {
      pages = ObjectArrays.grow(pages, page + 1);
      pages[page] = new long[page == 0 ? 0 : words << PAGE_BITS];
    }
    if (page == 0) {
      pages[0] = LongArrays.grow(pages[0], start + words);
    }
    copy(target, offset, pages[page], start, words);
    table.add(count);
    return count++;
  }

  /** Widens the fields. The counts must double before that is needed again. */
  private void repack() {
    Packing before = packing;
    long[][] old = pages;
    int states = count;
    packing = roomForAll();
    pages = new long[1][];
    table = new NumberTable();
    count = 0;
    long[] packed = new long[packing.words];
    for (int state = 0; state < states; state++) {
      for (int part = 0; part < parts; part++) {
        int number = before.get(old[state >>> PAGE_BITS], (state & IN_PAGE) * before.words, part);
        packing.set(packed, 0, part, number);
      }
      number(packed, 0, hash(packed, 0, packed.length));
    }
  }
}
