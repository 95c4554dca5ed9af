package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.NodeStore.HEADER;
import static org.paritykit.diagram.table.OperationCache.MISSING;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.paritykit.diagram.table.OperationCache;

/**
 * Diagrams that share their nodes, with the operations of sets. One thread at a time may use it,
 * and it needs a stack of a few calls for each level.
 *
 * <p>Whatever a public method of this package returns stays valid until the {@link #scope} in which
 * it was made is {@linkplain #release released}, and for as long as it is in a list of {@link
 * #newRoots}. So code that forgets both wastes memory, but is right.
 */
public final class Forest {
  /** The empty set, and the relation without moves. */
  public static final int EMPTY = 0;

  /** The set of the vector of no levels, and the relation that changes nothing. */
  public static final int ONE = 2;

  /** The overseer is called whenever operations have passed about this many edges. */
  public static final int WORK_BETWEEN_CALLS = 1 << 14;

  /** A system property for tests. While it is true, new forests {@link #collectEagerly}. */
  public static final String STRESS = "paritykit.diagram.stress";

  /** It takes fresh memory, and makes the tables grow. */
  private static final int WORK_OF_NEW_NODE = 16;

  private static final int UNION = 1;
  private static final int MINUS = 2;
  private static final int INTERSECTION = 3;

  private static final int FIRST_CACHE_ENTRIES = 1 << 16;
  private static final long CACHE_ENTRIES_PER_NODE = 12;
  private static final long BYTES_OF_HEAP_PER_CACHE_ENTRY = 400;

  /** A collection also loses results that would have been used again, so it starts late. */
  private static final long BYTES_OF_HEAP_PER_CELL = 64;

  private static final long MOST_CELLS_WITHOUT_COLLECTING = 1 << 25;

  final NodeStore store = new NodeStore();
  final OperationCache cache;

  private final IntArrayList kept = new IntArrayList();
  private final List<Consumer<IntList>> holders = new ArrayList<>();
  private final Consumer<Forest> overseer;
  private int operations = INTERSECTION;
  private final long mostEntries;
  private long work;
  private long leastToCollect;
  private long collectAt;

  /** The overseer is called now and then during long operations. It may throw, to end one. */
  public Forest(Consumer<Forest> overseer) {
    this.overseer = overseer;
    long heap = Runtime.getRuntime().maxMemory();
    mostEntries = Math.min(1 << 24, heap / BYTES_OF_HEAP_PER_CACHE_ENTRY);
    cache = new OperationCache(FIRST_CACHE_ENTRIES);
    leastToCollect = Math.min(MOST_CELLS_WITHOUT_COLLECTING, heap / BYTES_OF_HEAP_PER_CELL);
    collectAt = leastToCollect;
    if (Boolean.getBoolean(STRESS)) {
      collectEagerly();
    }
  }

  /** Collects at every chance from now on, so that a test finds a node that is freed too soon. */
  public void collectEagerly() {
    leastToCollect = 0;
    collectAt = 0;
  }

  /** Returns how many nodes are stored, with those that wait to be collected. */
  public int nodeCount() {
    return store.nodeCount();
  }

  /** Counts the edges of those nodes at each of so many levels. */
  public long[] edgesByLevel(int levels) {
    return store.edgesByLevel(levels);
  }

  public int union(int first, int second) {
    return keep(unite(first, second));
  }

  public int minus(int first, int second) {
    return keep(subtract(first, second));
  }

  public int intersection(int first, int second) {
    return keep(intersect(first, second));
  }

  /** Opens a scope. */
  public int scope() {
    return kept.size();
  }

  /** Gives up all that was made since a scope was opened, but for some survivors. */
  public void release(int scope, int... survivors) {
    kept.size(scope);
    kept.addElements(scope, survivors);
    collectIfDue();
  }

  /** Returns a list whose diagrams are valid whatever scopes are released. */
  public IntArrayList newRoots() {
    IntArrayList roots = new IntArrayList();
    addHolder(all -> all.addAll(roots));
    return roots;
  }

  /** Returns the level of a node; those of {@link #EMPTY} and {@link #ONE} are past all others. */
  public int level(int node) {
    return store.cells[node + 1];
  }

  /** Returns the number of a node's edges. */
  public int width(int node) {
    return store.cells[node];
  }

  /** Returns the value on an edge. They rise. */
  public int value(int node, int edge) {
    return store.cells[node + HEADER + 2 * edge];
  }

  public int child(int node, int edge) {
    return store.cells[node + HEADER + 2 * edge + 1];
  }

  /** Returns the child for a value, or {@link #EMPTY}. */
  public int childFor(int node, int value) {
    int[] cells = store.cells;
    int low = 0;
    int high = Math.min(cells[node] - 1, value);
    // Values are often all there, and then the first guess is right.
    for (int edge = high; low <= high; edge = (low + high) >>> 1) {
      int found = cells[node + HEADER + 2 * edge];
      if (found == value) {
        return cells[node + HEADER + 2 * edge + 1];
      }
      if (found < value) {
        low = edge + 1;
      } else {
        high = edge - 1;
      }
    }
    return EMPTY;
  }

  /** Returns the node with one edge. */
  int single(int level, int value, int child) {
    int start = store.start();
    store.add(value, child);
    return store.finish(level, start);
  }

  int keep(int node) {
    kept.add(node);
    return node;
  }

  /** Closes a scope without a collection, so that its last result may still be passed on. */
  void leave(int scope) {
    kept.size(scope);
  }

  /** Registers something that adds the nodes that it holds to a list. */
  void addHolder(Consumer<IntList> holder) {
    holders.add(holder);
  }

  void removeHolder(Consumer<IntList> holder) {
    holders.remove(holder);
  }

  /** Returns a number under which results are cached. Their operands and results must be nodes. */
  int newOperation() {
    return ++operations;
  }

  void spend(int edges) {
    work += edges + 2;
    if (work + (long) WORK_OF_NEW_NODE * store.made >= WORK_BETWEEN_CALLS) {
      work = 0;
      store.made = 0;
      cache.allow(
          (int)
              Math.min(
                  mostEntries, FIRST_CACHE_ENTRIES + CACHE_ENTRIES_PER_NODE * store.nodeCount()));
      overseer.accept(this);
    }
  }

  /** Frees the nodes that nothing keeps, if there may be many. */
  void collectIfDue() {
    if (store.usedCells() <= collectAt) {
      return;
    }
    IntArrayList roots = new IntArrayList(kept);
    for (Consumer<IntList> holder : holders) {
      holder.accept(roots);
    }
    BitSet marks = store.mark(roots);
    store.sweep(marks);
    cache.sweep(
        (operation, a, b, c, result) ->
            NodeStore.isMarked(marks, result)
                && NodeStore.isMarked(marks, a)
                && NodeStore.isMarked(marks, b)
                && NodeStore.isMarked(marks, c));
    long live = store.usedCells();
    collectAt = leastToCollect == 0 ? live : Math.max(leastToCollect + live, 2 * live);
  }

  /** Unites sets, or relations: the two nodes of those may be at different levels. */
  int unite(int first, int second) {
    if (first == second || second == EMPTY) {
      return first;
    }
    if (first == EMPTY) {
      return second;
    }
    int a = Math.min(first, second);
    int b = Math.max(first, second);
    int known = cache.get(UNION, a, b, 0);
    if (known != MISSING) {
      return known;
    }
    int level = Math.min(level(a), level(b));
    return cache.put(UNION, a, b, 0, merge(level, atLevel(level, a), atLevel(level, b)));
  }

  private int atLevel(int level, int relation) {
    return level(relation) == level
        ? relation
        : single(level, Relations.ANY_CODE, single(level, Relations.SAME_CODE, relation));
  }

  private int merge(int level, int a, int b) {
    int[] cells = store.cells;
    int i = a + HEADER;
    int j = b + HEADER;
    int endOfA = i + 2 * cells[a];
    int endOfB = j + 2 * cells[b];
    spend(cells[a] + cells[b]);
    int start = store.start();
    // An array that the store has outgrown still has the nodes that were there before.
    while (i < endOfA && j < endOfB) {
      if (cells[i] < cells[j]) {
        store.add(cells[i], cells[i + 1]);
        i += 2;
      } else if (cells[i] > cells[j]) {
        store.add(cells[j], cells[j + 1]);
        j += 2;
      } else {
        int child = cells[i + 1];
        store.add(cells[i], child == cells[j + 1] ? child : unite(child, cells[j + 1]));
        i += 2;
        j += 2;
      }
    }
    for (; i < endOfA; i += 2) {
      store.add(cells[i], cells[i + 1]);
    }
    for (; j < endOfB; j += 2) {
      store.add(cells[j], cells[j + 1]);
    }
    return store.finish(level, start);
  }

  int subtract(int a, int b) {
    if (a == b || a == EMPTY) {
      return EMPTY;
    }
    return b == EMPTY ? a : filter(MINUS, a, b);
  }

  int intersect(int a, int b) {
    if (a == b) {
      return a;
    }
    return a == EMPTY || b == EMPTY ? EMPTY : filter(INTERSECTION, Math.min(a, b), Math.max(a, b));
  }

  /** Keeps the vectors of one set that another has, or those that it lacks. */
  private int filter(int operation, int a, int b) {
    int known = cache.get(operation, a, b, 0);
    if (known != MISSING) {
      return known;
    }
    int[] cells = store.cells;
    int j = b + HEADER;
    int endOfB = j + 2 * cells[b];
    spend(cells[a] + cells[b]);
    int start = store.start();
    for (int i = a + HEADER, endOfA = i + 2 * cells[a]; i < endOfA; i += 2) {
      while (j < endOfB && cells[j] < cells[i]) {
        j += 2;
      }
      int own = cells[i + 1];
      int other = j < endOfB && cells[j] == cells[i] ? cells[j + 1] : EMPTY;
      store.add(cells[i], operation == MINUS ? subtract(own, other) : intersect(own, other));
    }
    return cache.put(operation, a, b, 0, store.finish(cells[a + 1], start));
  }
}
