package org.paritykit.bes.instantiate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.data.growth.Growth;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.PackedVectors;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.parallel.Crew;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.Settings;

/**
 * The game of a system's instances. Threads work out right sides ahead of the explorer, and the
 * caller numbers their targets in the explorer's order, so the game is the same however many there
 * are. A node is an instance or a nested part of a right side.
 */
final class InstanceGame implements Unfolding, AutoCloseable {
  private static final int CHUNKS_BETWEEN_LOOKS = 8;

  final InstanceTable instances;
  final Doubts doubts;
  final Growth growth;

  private final Settings settings;
  private final Tally tally;
  private int chunkCount;
  private final List<Instantiator> threads = new ArrayList<>();
  private final Crew<Instantiator, InstanceChunk> crew;
  private final Deque<InstanceChunk> spare = new ArrayDeque<>();
  private final int[] priorities;

  /** For each node: its instance, or else the complement of where its row starts in the parts. */
  private final IntArrayList meanings = new IntArrayList();

  private final IntArrayList nodeOfInstance = new IntArrayList();

  /** The rows of nested parts, each after its length, until the explorer asks for them. */
  private final IntArrayList parts = new IntArrayList();

  private final IntArrayList operands = new IntArrayList();
  private final BitSet expanded = new BitSet();

  private @Nullable InstanceChunk current;
  private int position;
  private int lastAsked;

  /** The first node that has not been considered for a chunk. */
  private int ahead;

  InstanceGame(SystemCode system, Doubts doubts, Settings settings) {
    this.instances = new InstanceTable(system);
    this.doubts = doubts;
    this.settings = settings;
    this.tally = settings.tally();
    this.growth =
        new Growth(new InstanceSearch(system, instances, settings), system.program, system.span);
    for (int thread = 0; thread < settings.threads(); thread++) {
      threads.add(new Instantiator(system, settings));
    }
    crew = new Crew<>(threads);
    priorities =
        SystemToGame.priorities(system.signs(), system.equations.length, system.equations.length);
  }

  /** Returns the instance that a node is, or a negative number for a nested part. */
  int instanceOf(int node) {
    return meanings.getInt(node);
  }

  @Override
  public void start(GrowingGame game) {
    addInstance(0, game);
  }

  private int addInstance(int instance, GrowingGame game) {
    int node = game.addNode(Equations.OR, priorities[instances.equationOf(instance)]);
    meanings.add(instance);
    nodeOfInstance.add(node);
    tally.instances = nodeOfInstance.size();
    return node;
  }

  @Override
  public void expand(int node, GrowingGame game) {
    int meaning = meanings.getInt(node);
    if (meaning < 0) {
      for (int index = 1; index <= parts.getInt(~meaning); index++) {
        game.addEdge(parts.getInt(~meaning + index));
      }
      return;
    }
    InstanceChunk chunk = chunkAt(node);
    expanded.set(node);
    int target = chunk.targetStarts[position];
    int end = chunk.itemStarts[position + 1];
    for (int index = chunk.itemStarts[position]; index < end; index++) {
      int item = chunk.items[index];
      if (item == InstanceChunk.TARGET) {
        int instance =
            instances.vectors.number(chunk.words, chunk.offsetOf(target), chunk.hashes[target]);
        target++;
        operands.add(
            instance < nodeOfInstance.size()
                ? nodeOfInstance.getInt(instance)
                : addInstance(instance, game));
      } else if (item < 0) {
        addPart(
            doubts.assume(chunk.doubt(item), instances.get(meaning)) ? Equations.AND : Equations.OR,
            0,
            game);
      } else if (index < end - 1) {
        addPart(item & 1, item >> 1, game);
      } else {
        game.setOwner(node, item & 1);
      }
    }
    int[] row = operands.elements();
    for (int index = 0; index < operands.size(); index++) {
      game.addEdge(row[index]);
    }
    doubts.spend(end - chunk.itemStarts[position]);
    operands.clear();
  }

  /** Replaces the last so many operands by a node for them. */
  private void addPart(int operator, int count, GrowingGame game) {
    int first = operands.size() - count;
    int node = game.addNode(operator, priorities[priorities.length - 1]);
    meanings.add(~parts.size());
    parts.add(count);
    parts.addElements(parts.size(), operands.elements(), first, count);
    operands.size(first);
    operands.add(node);
  }

  /** Returns the chunk that has a node's right side at {@link #position}. */
  private InstanceChunk chunkAt(int node) {
    if (node < lastAsked) {
      // The explorer has started another round, among nodes that it passed over before.
      while (!crew.isIdle()) {
        spare.push(crew.take());
      }
      current = null;
      ahead = node;
    }
    lastAsked = node;
    ahead = Math.max(ahead, node);
    InstanceChunk chunk = current;
    while (chunk == null || !moveTo(node, chunk)) {
      if (chunk != null) {
        spare.push(chunk);
      }
      if (chunkCount++ % CHUNKS_BETWEEN_LOOKS == 0) {
        growth.watch(settings);
        tally.growth = growth.description();
      }
      workAhead();
      chunk = crew.take();
      position = 0;
      instances.vectors.prefetch(chunk.hashes, chunk.targetCount);
    }
    current = chunk;
    while (position >= chunk.finished
        || chunk.overflows
        || chunk.packing != instances.vectors.packing) {
      fillAgain(chunk);
    }
    return chunk;
  }

  private boolean moveTo(int node, InstanceChunk chunk) {
    while (position < chunk.size && chunk.nodes[position] < node) {
      position++;
    }
    return position < chunk.size;
  }

  private void workAhead() {
    while (ahead < meanings.size() && crew.hasRoom()) {
      InstanceChunk chunk =
          spare.isEmpty() ? new InstanceChunk(instances.vectors.packing) : spare.pop();
      int most = Math.min(InstanceChunk.MOST_INSTANCES, crew.share(meanings.size() - ahead));
      for (chunk.size = 0; chunk.size < most && ahead < meanings.size(); ahead++) {
        if (meanings.getInt(ahead) >= 0 && !expanded.get(ahead)) {
          chunk.nodes[chunk.size++] = ahead;
        }
      }
      load(chunk, 0);
      crew.add(chunk);
    }
  }

  private void load(InstanceChunk chunk, int first) {
    PackedVectors vectors = instances.vectors;
    int words = vectors.packing.words;
    chunk.first = first;
    chunk.packing = vectors.packing;
    chunk.words = LongArrays.grow(chunk.words, chunk.size * words);
    for (int index = first; index < chunk.size; index++) {
      vectors.copyTo(meanings.getInt(chunk.nodes[index]), chunk.words, index * words);
    }
  }

  /** Takes up a chunk that stopped early or whose vectors are too narrow, unless it has to fail. */
  private void fillAgain(InstanceChunk chunk) {
    if (chunk.failure instanceof Error error) {
      throw error;
    }
    if (chunk.failure instanceof RuntimeException failure && position == chunk.finished) {
      throw failure;
    }
    if (chunk.overflows && chunk.packing == instances.vectors.packing) {
      instances.widen();
    }
    load(chunk, position);
    chunk.fill(threads.get(0));
  }

  @Override
  public void close() {
    crew.close();
    spare.clear();
    threads.clear();
  }
}
