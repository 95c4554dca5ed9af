package org.paritykit.bes.instantiate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.data.growth.Growth;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.explore.MoveKinds;
import org.paritykit.model.explore.MoveKinds.Aspect;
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

  /** An instance that has grown by so many nodes is taken to cost one edge more for each. */
  private static final int WEIGHT_OF_EDGE = 16;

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
  private @Nullable InstanceChunk single;

  private @Nullable InstanceChunk current;
  private int position;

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
    if (game.visit() == Visit.IN_ORDER) {
      InstanceChunk chunk = chunkAt(node, game);
      doubts.spend(addRow(node, chunk, position, game));
      return;
    }
    InstanceChunk chunk = chunkFor(node);
    if (game.visit() == Visit.OUT_OF_ORDER) {
      doubts.spend(addRow(node, chunk, 0, game));
    } else if (chunk.doubts.isEmpty()) {
      int growth = instances.weight(meaning) - 2 * instances.weight(0);
      game.spend((long) addRow(node, chunk, 0, game) * Math.max(0, growth) / WEIGHT_OF_EDGE);
    } else {
      // A doubt bounds the rest of the search, which must not suffer for a mere probe.
      throw chunk.doubts.get(0).refusal(instances.get(meaning));
    }
  }

  /** Adds the right side at some place in a chunk, and returns its size. */
  private int addRow(int node, InstanceChunk chunk, int place, GrowingGame game) {
    int meaning = meanings.getInt(node);
    int target = chunk.targetStarts[place];
    int end = chunk.itemStarts[place + 1];
    for (int index = chunk.itemStarts[place]; index < end; index++) {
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
    operands.clear();
    return end - chunk.itemStarts[place];
  }

  /** A move is told by the parameters that it changes, or else by its place and equation. */
  @Override
  public void classifyMoves(int node, IntList targets, MoveKinds kinds) {
    int source = meanings.getInt(node);
    for (int index = 0; index < targets.size(); index++) {
      int target = meanings.getInt(targets.getInt(index));
      int kind = target < 0 ? ~index : index + instances.equationOf(target) * (1 << 16);
      if (source >= 0 && target >= 0 && kinds.aspect() != Aspect.ACTION) {
        kind = instances.change(source, target, kinds.aspect() == Aspect.OUTCOME);
      }
      kinds.add(targets.getInt(index), kind);
    }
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
  private InstanceChunk chunkAt(int node, GrowingGame game) {
    ahead = Math.max(ahead, node);
    InstanceChunk chunk = current;
    while (chunk == null || !moveTo(node, chunk)) {
      if (chunk != null) {
        spare.push(chunk);
      }
      watchGrowth();
      workAhead(game);
      chunk = crew.take();
      position = 0;
      instances.vectors.prefetch(chunk.hashes, chunk.targetCount);
    }
    current = chunk;
    return finished(chunk, position);
  }

  /** Returns a chunk that has the right side of one node alone. */
  private InstanceChunk chunkFor(int node) {
    watchGrowth();
    InstanceChunk chunk = single == null ? new InstanceChunk(instances.vectors.packing) : single;
    single = chunk;
    chunk.size = 1;
    chunk.nodes[0] = node;
    load(chunk, 0);
    chunk.fill(threads.get(0));
    return finished(chunk, 0);
  }

  private void watchGrowth() {
    if (chunkCount++ % CHUNKS_BETWEEN_LOOKS == 0) {
      growth.watch(settings);
      tally.growth = growth.description();
    }
  }

  private InstanceChunk finished(InstanceChunk chunk, int place) {
    while (place >= chunk.finished
        || chunk.overflows
        || chunk.packing != instances.vectors.packing) {
      fillAgain(chunk, place);
    }
    return chunk;
  }

  private boolean moveTo(int node, InstanceChunk chunk) {
    while (position < chunk.size && chunk.nodes[position] < node) {
      position++;
    }
    return position < chunk.size;
  }

  private void workAhead(GrowingGame game) {
    while (ahead < meanings.size() && crew.hasRoom()) {
      InstanceChunk chunk =
          spare.isEmpty() ? new InstanceChunk(instances.vectors.packing) : spare.pop();
      int most = Math.min(InstanceChunk.MOST_INSTANCES, crew.share(meanings.size() - ahead));
      for (chunk.size = 0; chunk.size < most && ahead < meanings.size(); ahead++) {
        if (meanings.getInt(ahead) >= 0 && !game.isOutOfOrder(ahead)) {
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
  private void fillAgain(InstanceChunk chunk, int place) {
    if (chunk.failure instanceof Error error) {
      throw error;
    }
    if (chunk.failure instanceof RuntimeException failure && place == chunk.finished) {
      throw failure;
    }
    if (chunk.overflows && chunk.packing == instances.vectors.packing) {
      instances.widen();
    }
    load(chunk, place);
    chunk.fill(threads.get(0));
  }

  @Override
  public void close() {
    crew.close();
    spare.clear();
    threads.clear();
  }
}
