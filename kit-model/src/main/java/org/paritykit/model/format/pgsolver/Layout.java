package org.paritykit.model.format.pgsolver;

import java.util.function.Consumer;
import org.paritykit.model.io.text.Chunks;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;

/** The first pass over a game: which statements and edges lie in which chunk of the text. */
final class Layout implements Chunks.Parser {
  /** An id, a priority and an owner. */
  private static final int NUMBERS_BEFORE_SUCCESSORS = 3;

  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  final Chunks chunks;
  private final Text text;
  private final Tally[] tallies;
  private final int[] firstStatements;
  private final int[] firstEdges;

  private Layout(Text text, long from) {
    this.text = text;
    chunks = Chunks.of(text, from, new ToEndOfStatement());
    tallies = new Tally[chunks.count()];
    firstStatements = new int[chunks.count() + 1];
    firstEdges = new int[chunks.count() + 1];
  }

  static Layout of(Text text, long from) {
    Layout layout = new Layout(text, from);
    layout.chunks.parse(layout);
    layout.addUp();
    return layout;
  }

  @Override
  public void parse(Cursor cursor, int chunk, int thread) {
    tallies[chunk] = Tally.of(cursor);
  }

  private void addUp() {
    long statements = 0;
    long edges = 0;
    long numbers = 0;
    long semicolons = 0;
    for (int chunk = 0; chunk < tallies.length; chunk++) {
      Tally tally = tallies[chunk];
      long here = statementsIn(tally.numbers, tally.semicolons);
      statements += here;
      edges += tally.numbers - NUMBERS_BEFORE_SUCCESSORS * here;
      numbers += tally.numbers;
      semicolons += tally.semicolons;
      firstStatements[chunk + 1] = (int) statements;
      firstEdges[chunk + 1] = (int) edges;
    }
    // In a malformed text, only the counts of the whole are the same wherever it is cut.
    long inWhole = statementsIn(numbers, semicolons);
    check(Limit.NODES, inWhole, statements, " nodes");
    check(Limit.EDGES, numbers - NUMBERS_BEFORE_SUCCESSORS * inWhole, edges, " edges");
  }

  private static long statementsIn(long numbers, long semicolons) {
    return Math.min(semicolons, numbers / NUMBERS_BEFORE_SUCCESSORS);
  }

  private void check(Limit limit, long count, long allocated, String things) {
    if (count > text.settings().limit(limit) || allocated > MAX_ARRAY) {
      throw text.pastLimit(chunks.start(0), limit, "the game has " + count + things);
    }
  }

  /** Returns a chunk's first statement; for the number of chunks, the number of statements. */
  int firstStatement(int chunk) {
    return firstStatements[chunk];
  }

  int firstEdge(int chunk) {
    return firstEdges[chunk];
  }

  int nameBytes(int chunk) {
    if (tallies[chunk].nameBytes > MAX_ARRAY) {
      throw text.error(chunks.start(chunk), "one line has over 2 GB of names", "Break it up.");
    }
    return (int) tallies[chunk].nameBytes;
  }

  /** Finds the offset of a statement's id in a text that has been parsed. */
  long offsetOfStatement(Statements statements, int statement) {
    return offsetOfNumber(statement, statements.offsets[statement], 0);
  }

  /** Finds the offset of one of a statement's successors. */
  long offsetOfEdge(int statement, int edge) {
    return offsetOfNumber(statement, edge, NUMBERS_BEFORE_SUCCESSORS);
  }

  private long offsetOfNumber(int statement, int edgesBefore, int othersBefore) {
    int chunk = 0;
    while (firstStatements[chunk + 1] <= statement) {
      chunk++;
    }
    long others = (long) NUMBERS_BEFORE_SUCCESSORS * (statement - firstStatements[chunk]);
    Cursor cursor = text.cursor(chunks.start(chunk));
    Tally.skipNumbers(cursor, others + othersBefore + edgesBefore - firstEdges[chunk]);
    return cursor.offset();
  }

  /** A class, since a lambda would be linked at every start. */
  private static final class ToEndOfStatement implements Consumer<Cursor> {
    @Override
    public void accept(Cursor cursor) {
      Tally.skipStatement(cursor);
    }
  }
}
