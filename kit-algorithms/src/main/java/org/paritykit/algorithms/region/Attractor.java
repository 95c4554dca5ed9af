package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.IncomingEdges;
import org.paritykit.justify.engine.NodeState;

/**
 * The paper's loop "while some node is justifiable for α with level at least p, justify it", in the
 * form of its discussion: a search backwards from the nodes known to have that level, or where that
 * is cheaper, a sweep over the others.
 */
public final class Attractor implements Attraction {
  /** Up to this degree, scanning all successors again is cheaper than remembering an escape. */
  private static final int SHORT_ROW = 8;

  private final Engine engine;
  private final int[] offsets;
  private final int[] targets;
  private final byte[] owners;
  private final IncomingEdges incoming;

  /** For attractions whose caller needs no list of the nodes. */
  private final IntArrayList queue = new IntArrayList();

  private final IntArrayList heads = new IntArrayList();

  /** The bits of a state that are compared with a level. */
  private final int mask;

  /** For a node with many successors, the one at which its last scan stopped. */
  private int[] lastEscapes = {};

  private boolean closesLoops;

  private Attractor(Engine engine, int mask) {
    this.engine = engine;
    this.mask = mask;
    offsets = engine.arena.offsets;
    targets = engine.arena.targets;
    owners = engine.arena.owners;
    incoming = new IncomingEdges(engine.index, engine.effort);
  }

  /** For an order that knows every justified node to have the level that it attracts to. */
  static Attractor ofUnjustified(Engine engine) {
    return new Attractor(engine, NodeState.BOUND | NodeState.DORMANT | NodeState.JUSTIFIED);
  }

  /** For an order that keeps regions: a justified node of a lower region is justified again. */
  static Attractor byBounds(Engine engine) {
    return new Attractor(engine, NodeState.BOUND | NodeState.DORMANT);
  }

  /** For level +∞, which holds for good and so may take nodes outside the scope. */
  static Attractor toSettled(Engine engine) {
    return new Attractor(engine, NodeState.BOUND);
  }

  /** From now on, a self-loop that its node's owner loses is no escape: a set step of one node. */
  void closeLoops() {
    closesLoops = true;
  }

  @Override
  public void attract(IntArrayList region, int from, int level) {
    attract(region, from, level, true);
  }

  private void attract(IntArrayList region, int from, int level, boolean listsAll) {
    for (int next = from; next < region.size(); ) {
      if (incoming.isBetweenRows() && engine.sweeps.pay(region.size() - next)) {
        next = engine.sweep().attract(mask, level, region, listsAll);
      } else {
        next = incoming.take(region, next);
        justifyCandidates(keepCandidates(level), region, level);
      }
    }
  }

  /** Attracts to the parameters of a priority, at that level. */
  void attractToHeads(Parameters parameters, int priority) {
    if (!sweptInPlaceOf(parameters.atMost(priority), priority)) {
      parameters.appendTo(queue, priority);
    }
    attract(queue, 0, priority, false);
  }

  /** Attracts at the next level when only the parameters of a priority can be the first to go. */
  void attractStartingWithHeads(Parameters parameters, int priority) {
    if (!sweptInPlaceOf(parameters.atMost(priority), priority + 1)) {
      justifyAndEnqueue(heads(parameters, priority), priority + 1);
    }
    attract(queue, 0, priority + 1, false);
  }

  /** Attracts when only some candidates can be the first to go. */
  void attractStartingWith(IntArrayList candidates, int level) {
    if (!sweptInPlaceOf(candidates.size(), level)) {
      justifyAndEnqueue(candidates, level);
    }
    attract(queue, 0, level, false);
  }

  /** Justifies those that can be among all parameters of one priority. */
  void justifyHeads(Parameters parameters, int priority) {
    if (engine.sweeps.isWide(parameters.atMost(priority))) {
      engine.sweep().justifyParameters(mask, priority);
    } else {
      for (int head = heads(parameters, priority).size() - 1; head >= 0; head--) {
        tryJustify(heads.getInt(head), priority);
      }
    }
  }

  /** Starts a new queue by a sweep, if that beats starting from so many nodes. */
  private boolean sweptInPlaceOf(int nodes, int level) {
    queue.clear();
    boolean pays = nodes > 0 && engine.sweeps.pay(nodes);
    if (pays) {
      engine.sweep().attract(mask, level, queue, false);
    }
    return pays;
  }

  private IntArrayList heads(Parameters parameters, int priority) {
    heads.clear();
    parameters.appendTo(heads, priority);
    return heads;
  }

  private void justifyAndEnqueue(IntArrayList candidates, int level) {
    for (int position = 0; position < candidates.size(); position++) {
      int node = candidates.getInt(position);
      if (isBelow(node, level) && tryJustify(node, level)) {
        queue.add(node);
      }
    }
  }

  /** Keeps the edges from nodes below a level. Without a branch, the look-ups overlap. */
  private int keepCandidates(int level) {
    int[] sources = incoming.sources;
    int[] members = incoming.targets;
    int kept = 0;
    for (int edge = 0, count = incoming.count; edge < count; edge++) {
      int node = sources[edge];
      sources[kept] = node;
      members[kept] = members[edge];
      kept += ((engine.state(node) & mask) - level) >>> 31;
    }
    return kept;
  }

  private void justifyCandidates(int count, IntArrayList region, int level) {
    int[] sources = incoming.sources;
    for (int edge = 0; edge < count; edge++) {
      int node = sources[edge];
      if (isBelow(node, level)) {
        boolean chooses = owners[node] == (level & 1);
        if (chooses || cannotEscape(node, level)) {
          engine.justify(node, chooses ? incoming.targets[edge] : Direct.ALL, level);
          region.add(node);
        }
      }
    }
  }

  /** Justifies a node for the winner of a level if its successors allow that, and says whether. */
  public boolean tryJustify(int node, int level) {
    int direct;
    if (owners[node] == (level & 1)) {
      int edge = entry(offsets[node], offsets[node + 1], level);
      direct = edge < offsets[node + 1] ? targets[edge] : Direct.NONE;
    } else {
      direct = cannotEscape(node, level) ? Direct.ALL : Direct.NONE;
    }
    engine.effort.spend(1 + offsets[node + 1] - offsets[node]);
    if (direct == Direct.NONE) {
      return false;
    }
    engine.justify(node, direct, level);
    return true;
  }

  /** Whether a node is in scope and not known to have a level. */
  public boolean isBelow(int node, int level) {
    return (engine.state(node) & mask) < level;
  }

  /** Whether a node is known to have a level, and its winner as hypothesis. */
  public boolean isAt(int node, int level) {
    int state = engine.state(node);
    return (state & mask) >= level && ((state ^ level) & 1) == 0;
  }

  /** Returns the first edge of a range that leads to a level, or the end of the range. */
  private int entry(int from, int to, int level) {
    int edge = from;
    while (edge < to && !isAt(targets[edge], level)) {
      edge++;
    }
    return edge;
  }

  private boolean cannotEscape(int node, int level) {
    int first = offsets[node];
    int end = offsets[node + 1];
    if (end - first > SHORT_ROW) {
      return cannotEscapeLongRow(node, first, end, level);
    }
    return escape(node, first, end, level) == end;
  }

  /** Goes round from the last escape, so that one attraction passes each edge at most twice. */
  private boolean cannotEscapeLongRow(int node, int first, int end, int level) {
    if (lastEscapes.length == 0) {
      lastEscapes = new int[engine.arena.nodeCount];
    }
    int start = first + lastEscapes[node];
    int found = escape(node, start, end, level);
    if (found == end) {
      found = escape(node, first, start, level);
      if (found == start) {
        return true;
      }
    }
    lastEscapes[node] = found - first;
    return false;
  }

  /** Returns the first edge of a range by which a node avoids a level, or the end of the range. */
  private int escape(int node, int from, int to, int level) {
    for (int edge = from; edge < to; edge++) {
      int target = targets[edge];
      if (!isAt(target, level) && !(target == node && winsLoop(node, level))) {
        return edge;
      }
    }
    return to;
  }

  private boolean winsLoop(int node, int level) {
    return closesLoops && ((engine.arena.priorities[node] ^ level) & 1) == 0;
  }
}
