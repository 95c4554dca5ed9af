package org.paritykit.process.explore;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Composer;
import org.paritykit.process.step.LocalState;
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

  /** For each part, its local states by their numbers, as far as they have been needed. */
  private final LocalState[][] locals;

  private final int[] localCounts;
  private Packing packing;
  private long[][] pages = new long[1][];
  private NumberTable table = new NumberTable();
  private long[] target;

  /** How far {@link #number} has read the changes of its chunk. */
  private int changesRead;

  VectorStore(Semantics semantics) {
    this.semantics = semantics;
    this.network = (Network) semantics.initial.head;
    this.parts = semantics.initial.parts.length;
    places = new Place[parts];
    locals = new LocalState[parts][0];
    localCounts = new int[parts];
    for (int part = 0; part < parts; part++) {
      places[part] = semantics.newPlaceOfPart();
      places[part].local(semantics.initial.parts[part]);
      catchUp(part);
    }
    packing = new Packing(localCounts);
    target = new long[packing.words];
    numberTarget();
  }

  private void catchUp(int part) {
    for (LocalState local : places[part].localsFrom(localCounts[part])) {
      locals[part] = ObjectArrays.grow(locals[part], localCounts[part] + 1);
      locals[part][localCounts[part]++] = local;
    }
  }

  private LocalState local(int state, int part) {
    int number = packing.get(pages[state >>> PAGE_BITS], (state & IN_PAGE) * packing.words, part);
    if (number >= localCounts[part]) {
      catchUp(part);
    }
    return locals[part][number];
  }

  @Override
  Value term(int state, Values values) {
    Value[] terms = new Value[parts];
    for (int part = 0; part < parts; part++) {
      terms[part] = local(state, part).term;
    }
    return terms[0] == semantics.terms.terminated ? terms[0] : values.make(network, terms);
  }

  @Override
  void load(Chunk chunk) {
    chunk.sources = ObjectArrays.grow(chunk.sources, chunk.size * parts);
    for (int index = 0; index < chunk.size; index++) {
      for (int part = 0; part < parts; part++) {
        chunk.sources[index * parts + part] = local(chunk.states[index], part);
      }
    }
  }

  /** A transition's changes are their count, and then each part with its new local state. */
  @Override
  void expand(Chunk chunk, Stepper stepper) {
    Composer composer = stepper.composer(network, semantics.outermost);
    Composer.Listener listener =
        (match, movers) -> {
          chunk.addTransition(requireNonNull(match.action));
          int[] changes = room(chunk, movers.count);
          int next = chunk.changeCount;
          changes[next++] = movers.count;
          for (int mover = 0; mover < movers.count; mover++) {
            changes[next++] = movers.movers[mover];
            changes[next++] = requireNonNull(movers.targets[mover]).number;
          }
          chunk.changeCount = next;
        };
    stepper.evaluator.fuel.need(2 * parts);
    LocalState[] source = new LocalState[parts];
    for (int index = 0; index < chunk.size; index++) {
      System.arraycopy(chunk.sources, index * parts, source, 0, parts);
      if (hasEnded(source)) {
        terminate(chunk, stepper);
      } else {
        composer.steps(source, listener);
      }
      chunk.finishState(stepper);
    }
  }

  private static int[] room(Chunk chunk, int movers) {
    if (chunk.changeCount + 2 * movers >= chunk.changes.length) {
      chunk.changes = Arrays.copyOf(chunk.changes, 2 * (chunk.changeCount + 2 * movers + 1));
    }
    return chunk.changes;
  }

  private boolean hasEnded(LocalState[] state) {
    for (LocalState local : state) {
      if (local.term != semantics.terms.done) {
        return false;
      }
    }
    return true;
  }

  private void terminate(Chunk chunk, Stepper stepper) {
    chunk.addTransition(semantics.terminate(stepper.values));
    int[] changes = room(chunk, 1);
    changes[chunk.changeCount++] = 1;
    changes[chunk.changeCount++] = 0;
    changes[chunk.changeCount++] = places[0].local(semantics.terms.terminated).number;
  }

  @Override
  void number(Chunk chunk, int index, int[] targets, int offset) {
    int source = chunk.states[index];
    int[] changes = chunk.changes;
    int next = index == 0 ? 0 : changesRead;
    int transitions = chunk.ends[index] - (index == 0 ? 0 : chunk.ends[index - 1]);
    for (int transition = 0; transition < transitions; transition++) {
      int end = next + 1 + 2 * changes[next];
      while (!build(source, changes, next + 1, end)) {
        repack();
      }
      targets[offset + transition] = numberTarget();
      next = end;
    }
    changesRead = next;
  }

  /** Makes the target of some changes, unless a number has outgrown its bits. */
  private boolean build(int source, int[] changes, int from, int to) {
    long[] page = pages[source >>> PAGE_BITS];
    long[] words = target;
    for (int word = 0, start = (source & IN_PAGE) * words.length; word < words.length; word++) {
      words[word] = page[start + word];
    }
    for (int change = from; change < to; change += 2) {
      if (!packing.fits(changes[change], changes[change + 1])) {
        return false;
      }
      packing.set(words, 0, changes[change], changes[change + 1]);
    }
    return true;
  }

  private int numberTarget() {
    long[] words = target;
    long hash = 0;
    for (long word : words) {
      hash = (hash ^ word) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    int mixed = (int) ((hash * 0xd6e8feb86659fd93L) >>> 32);
    for (int state = table.first(mixed); state >= 0; state = table.next()) {
      if (isTarget(state)) {
        return state;
      }
    }
    int page = count >>> PAGE_BITS;
    int start = (count & IN_PAGE) * words.length;
    if (start == 0) {
      pages = ObjectArrays.grow(pages, page + 1);
      pages[page] = new long[page == 0 ? 0 : words.length << PAGE_BITS];
    }
    if (page == 0) {
      pages[0] = LongArrays.grow(pages[0], start + words.length);
    }
    for (int word = 0; word < words.length; word++) {
      pages[page][start + word] = words[word];
    }
    table.add(count);
    return count++;
  }

  private boolean isTarget(int state) {
    long[] page = pages[state >>> PAGE_BITS];
    long[] words = target;
    for (int word = 0, start = (state & IN_PAGE) * words.length; word < words.length; word++) {
      if (words[word] != page[start + word]) {
        return false;
      }
    }
    return true;
  }

  /** Widens the fields. The counts must double before that is needed again. */
  private void repack() {
    for (int part = 0; part < parts; part++) {
      catchUp(part);
    }
    Packing before = packing;
    long[][] old = pages;
    int states = count;
    packing = new Packing(localCounts);
    pages = new long[1][];
    table = new NumberTable();
    target = new long[packing.words];
    count = 0;
    for (int state = 0; state < states; state++) {
      for (int part = 0; part < parts; part++) {
        int number = before.get(old[state >>> PAGE_BITS], (state & IN_PAGE) * before.words, part);
        packing.set(target, 0, part, number);
      }
      numberTarget();
    }
  }
}
