package org.paritykit.lts.read;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Bounds;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.model.io.text.Chunks;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;

/**
 * Reads the Aldebaran format in one pass. Threads parse chunks side by side, and the batches join
 * the rows in the order of the file, so labels get the same numbers on any number of threads.
 */
final class AutReader implements Chunks.Parser {
  private final Text text;
  private final AutHeader header;
  private final Bounds bounds;
  private final LtsRowsBuilder rows = new LtsRowsBuilder();
  private final ArrayDeque<AutBatch> spare = new ArrayDeque<>();
  private final @Nullable AutBatch[] waiting;
  private int nextChunk;
  private long firstSpacedLabel = AutLines.NONE;

  private AutReader(Text text, AutHeader header, int chunks) {
    this.text = text;
    this.header = header;
    this.bounds = new Bounds(text.name() + ": the model", text.settings());
    this.waiting = new AutBatch[chunks + 1];
  }

  /** Reads a text whose cursor stands at the header. */
  static LtsRows read(Text text, Cursor cursor) {
    AutHeader header = AutHeader.read(text, cursor);
    Chunks chunks = Chunks.ofLines(text, header.end());
    AutReader reader = new AutReader(text, header, chunks.count());
    chunks.parse(reader);
    reader.compareWithHeader();
    if (reader.firstSpacedLabel != AutLines.NONE) {
      text.warn(
          reader.firstSpacedLabel,
          "this label keeps its blanks, but mCRL2 would drop them, since it has no quotes",
          "Put labels of several words between quotes.");
    }
    return reader.rows.buildWithin(header.states(), header.initial(), reader.bounds);
  }

  @Override
  public void parse(Cursor cursor, int chunk, int thread) {
    AutBatch batch = emptyBatch();
    AutLines lines = new AutLines(text, cursor, header.states(), batch);
    lines.parse();
    synchronized (this) {
      firstSpacedLabel = Math.min(firstSpacedLabel, lines.firstSpacedLabel);
    }
    deliver(chunk, batch);
  }

  private synchronized AutBatch emptyBatch() {
    return spare.isEmpty() ? new AutBatch() : spare.pop();
  }

  private synchronized void deliver(int chunk, AutBatch parsed) {
    waiting[chunk] = parsed;
    for (AutBatch batch; (batch = waiting[nextChunk]) != null; nextChunk++) {
      waiting[nextChunk] = null;
      bounds.checkTransitions((long) rows.transitionCount() + batch.count());
      if (nextChunk == 0) {
        reserve(batch.count());
      }
      batch.moveTo(rows);
      spare.push(batch);
    }
  }

  /** Believes the header only if the file's size and its first chunk bear it out. */
  private void reserve(int inFirstChunk) {
    long credible =
        Math.min(2L * inFirstChunk * waiting.length, text.settings().limit(Limit.EDGES));
    if (header.transitions() <= credible) {
      rows.reserve(header.states(), (int) header.transitions());
    }
  }

  private void compareWithHeader() {
    int found = rows.transitionCount();
    if (found == header.transitions()) {
      return;
    }
    String message =
        "the header declares "
            + header.transitions()
            + (header.transitions() == 1 ? " transition" : " transitions")
            + ", but the file has "
            + found;
    if (found < header.transitions()) {
      throw text.error(
          header.transitionsOffset(),
          message,
          "The file may be cut short: make it again. If it is whole, mend the header.");
    }
    text.warn(header.transitionsOffset(), message, "All of them are used. Mend the header.");
  }
}
