package org.paritykit.model.format.pgsolver;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.text.Text;

/**
 * Numbers the nodes of a file whose ids have gaps or come out of order, by rising id. Memory goes
 * by the number of nodes, whatever the ids are.
 */
final class Numbering {
  private static final int NONE = -1;

  /** By node. */
  final long[] ids;

  final int[] statementOfNode;

  private final Text text;
  private final Layout layout;
  private final Statements statements;

  /** Ids are looked up by bisection, among those that share their high bits. */
  private final int[] firstOfBucket;

  private final int bucketShift;

  /** Turns the statements' targets from ids into nodes, or throws for the first faulty id. */
  Numbering(Text text, Layout layout, Statements statements) {
    this.text = text;
    this.layout = layout;
    this.statements = statements;
    ids = sortedIds(statements);
    long span = ids[ids.length - 1] - ids[0];
    bucketShift =
        Math.max(0, Long.numberOfLeadingZeros(ids.length) - Long.numberOfLeadingZeros(span));
    firstOfBucket = new int[(int) (span >> bucketShift) + 2];
    for (long id : ids) {
      firstOfBucket[bucket(id) + 1]++;
    }
    for (int bucket = 1; bucket < firstOfBucket.length; bucket++) {
      firstOfBucket[bucket] += firstOfBucket[bucket - 1];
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

  private static long[] sortedIds(Statements statements) {
    long[] ids = new long[statements.count];
    boolean sorted = true;
    for (int statement = 0; statement < ids.length; statement++) {
      ids[statement] = statements.id(statement);
      sorted &= statement == 0 || ids[statement - 1] <= ids[statement];
    }
    if (!sorted) {
      LongArrays.radixSort(ids);
    }
    return ids;
  }

  private int bucket(long id) {
    return (int) ((id - ids[0]) >> bucketShift);
  }

  /** Returns the node with an id, or a negative number. */
  int node(long id) {
    if (id < ids[0] || id > ids[ids.length - 1]) {
      return NONE;
    }
    int bucket = bucket(id);
    int first = firstOfBucket[bucket];
    int end = firstOfBucket[bucket + 1];
    return bucketShift == 0 && first < end ? first : Arrays.binarySearch(ids, first, end, id);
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
