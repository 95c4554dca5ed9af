package org.paritykit.model.format.pgsolver;

import java.util.Arrays;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.io.text.Text;

/**
 * Numbers the nodes of a file whose ids have gaps or come out of order, by rising id. Memory goes
 * by the number of nodes, whatever the ids are.
 */
final class SortedIds {
  private static final int NONE = -1;

  /** By node. */
  final long[] ids;

  final int[] statementOfNode;

  private final Text text;
  private final Layout layout;
  private final Statements statements;
  private final long lowestId;

  /** The highest id less the lowest. */
  private final long span;

  /** Ids are looked up by bisection, among those that share their high bits. */
  private final int[] firstOfBucket;

  private final int bucketShift;

  /** Turns the statements' targets from ids into nodes, or throws for the first faulty id. */
  SortedIds(Text text, Layout layout, Statements statements) {
    this.text = text;
    this.layout = layout;
    this.statements = statements;
    long low = Long.MAX_VALUE;
    long high = 0;
    for (int statement = 0; statement < statements.count; statement++) {
      low = Math.min(low, statements.id(statement));
      high = Math.max(high, statements.id(statement));
    }
    lowestId = low;
    span = high - low;
    ids = new long[statements.count];
    bucketShift =
        Math.max(0, Long.numberOfLeadingZeros(ids.length) - Long.numberOfLeadingZeros(span));
    firstOfBucket = new int[hasNoGaps() ? 0 : (int) (span >> bucketShift) + 2];
    if (hasNoGaps()) {
      Arrays.setAll(ids, node -> lowestId + node);
    } else {
      sortIdsIntoBuckets();
    }
    statementOfNode = new int[ids.length];
    Arrays.fill(statementOfNode, NONE);
    for (int statement = 0; statement < ids.length; statement++) {
      define(statement);
    }
    for (int statement = 0; statement < ids.length; statement++) {
      resolveTargets(statement);
    }
  }

  /** True too if an id that is missing makes up for one that is defined twice, which is refused. */
  private boolean hasNoGaps() {
    return span == ids.length - 1;
  }

  private void sortIdsIntoBuckets() {
    for (int statement = 0; statement < ids.length; statement++) {
      firstOfBucket[bucket(statements.id(statement))]++;
    }
    for (int bucket = 1; bucket < firstOfBucket.length; bucket++) {
      firstOfBucket[bucket] += firstOfBucket[bucket - 1];
    }
    for (int statement = ids.length - 1; statement >= 0; statement--) {
      checkpoint(statement);
      long id = statements.id(statement);
      ids[--firstOfBucket[bucket(id)]] = id;
    }
    for (int bucket = 1; bucket < firstOfBucket.length; bucket++) {
      if (firstOfBucket[bucket] - firstOfBucket[bucket - 1] > 1) {
        Arrays.sort(ids, firstOfBucket[bucket - 1], firstOfBucket[bucket]);
      }
    }
  }

  private int bucket(long id) {
    return (int) ((id - lowestId) >> bucketShift);
  }

  /** Returns the node with an id, or a negative number. */
  int node(long id) {
    if (id < lowestId || id - lowestId > span) {
      return NONE;
    }
    if (hasNoGaps()) {
      return (int) (id - lowestId);
    }
    int bucket = bucket(id);
    return Arrays.binarySearch(ids, firstOfBucket[bucket], firstOfBucket[bucket + 1], id);
  }

  private void define(int statement) {
    checkpoint(statement);
    int node = node(statements.id(statement));
    if (statementOfNode[node] != NONE) {
      long line = text.locate(layout.offsetOfStatement(statements, statementOfNode[node])).line();
      throw text.error(
          layout.offsetOfStatement(statements, statement),
          "node " + ids[node] + " is defined twice",
          "Remove this definition or that on line " + line + ", or give one another id.");
    }
    statementOfNode[node] = statement;
  }

  private void resolveTargets(int statement) {
    checkpoint(statement);
    for (int edge = statements.offsets[statement];
        edge < statements.offsets[statement + 1];
        edge++) {
      int node = node(statements.target(edge));
      if (node < 0) {
        throw text.error(
            layout.offsetOfEdge(statement, edge),
            "this edge leads to node " + statements.target(edge) + ", which is not defined",
            "Define that node or remove the edge. The file may be cut short.");
      }
      statements.targets[edge] = node;
    }
  }

  /** Puts rows that are in the file's order into that of the nodes. */
  Arena sort(Arena rows) {
    int inPlace = 0;
    while (inPlace < ids.length && statementOfNode[inPlace] == inPlace) {
      inPlace++;
    }
    if (inPlace == ids.length) {
      return rows;
    }
    int[] offsets = new int[ids.length + 1];
    int[] targets = new int[rows.edgeCount()];
    int[] priorities = new int[ids.length];
    byte[] owners = new byte[ids.length];
    for (int node = 0; node < ids.length; node++) {
      checkpoint(node);
      int row = statementOfNode[node];
      int degree = rows.offsets[row + 1] - rows.offsets[row];
      System.arraycopy(rows.targets, rows.offsets[row], targets, offsets[node], degree);
      offsets[node + 1] = offsets[node] + degree;
      priorities[node] = rows.priorities[row];
      owners[node] = rows.owners[row];
    }
    return new Arena(ids.length, offsets, targets, priorities, owners);
  }

  private void checkpoint(int done) {
    if ((done & 0xfff) == 0) {
      text.settings().checkpoint("numbering", done, ids.length);
    }
  }
}
