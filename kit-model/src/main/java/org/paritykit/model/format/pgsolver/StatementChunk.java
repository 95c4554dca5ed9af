package org.paritykit.model.format.pgsolver;

/**
 * Writes the statements of one chunk of a file into its part of the {@link Statements} arrays. The
 * first pass's counts are right only if the chunk is well formed, so nothing is stored beyond them.
 */
final class StatementChunk {
  private static final int NO_NAME = -1;

  final int[] targets;
  final int endEdge;

  /** The number of the whole game's last statement. */
  final int lastNumber;

  /** Where the next successor goes. */
  int edge;

  /** Whether some successor's id is beyond the last statement's number. */
  boolean hasHighTarget;

  int deadEnds;

  private final Statements statements;
  private final int chunk;
  private final int endStatement;
  private final byte[] namePool;
  private int statement;
  private int nameStart = NO_NAME;
  private int nameEnd;
  private boolean overflowed;

  StatementChunk(Statements statements, Layout layout, int chunk) {
    this.statements = statements;
    this.chunk = chunk;
    targets = statements.targets;
    lastNumber = statements.count - 1;
    statement = layout.firstStatement(chunk);
    edge = layout.firstEdge(chunk);
    endStatement = layout.firstStatement(chunk + 1);
    endEdge = layout.firstEdge(chunk + 1);
    namePool = statements.names.newPool(chunk, layout.nameBytes(chunk));
  }

  void addSuccessor(long target) {
    if (edge == endEdge) {
      overflowed = true;
      return;
    }
    hasHighTarget |= target > lastNumber;
    if (target > Integer.MAX_VALUE) {
      statements.wideTargets.set(edge, target);
      targets[edge++] = Statements.WIDE;
    } else {
      targets[edge++] = (int) target;
    }
  }

  /** Takes the statement's name and its closing quote. */
  void setName(byte[] bytes, int from, int length) {
    if (length > namePool.length - nameEnd) {
      overflowed = true;
      return;
    }
    System.arraycopy(bytes, from, namePool, nameEnd, length);
    nameStart = nameEnd;
    nameEnd += length;
  }

  /** Ends the statement that the successors and the name belong to. */
  void endStatement(long id, long priority, int owner) {
    if (statement == endStatement) {
      overflowed = true;
      return;
    }
    if (id != statement) {
      statements.idShifts.set(statement, id - statement);
    }
    if (priority >= 0 && priority <= Integer.MAX_VALUE) {
      statements.priorities[statement] = (int) priority;
    } else {
      statements.priorities[statement] = Statements.WIDE;
      statements.widePriorities.set(statement, priority);
    }
    if (nameStart != NO_NAME) {
      statements.names.set(statement, chunk, nameStart);
      nameStart = NO_NAME;
    }
    statements.owners[statement] = (byte) owner;
    statements.offsets[++statement] = edge;
  }

  /** Returns whether the chunk held just what the first pass counted. */
  boolean isExactlyFull() {
    return !overflowed && statement == endStatement && edge == endEdge;
  }
}
