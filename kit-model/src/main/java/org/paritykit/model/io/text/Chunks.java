package org.paritykit.model.io.text;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.parallel.Workers;

/**
 * A stretch of a {@link Text} cut into ranges that threads parse side by side. Where the ranges lie
 * does not depend on the number of threads. Of several failures, that of the first chunk is thrown,
 * so the error is the one that a single thread would meet.
 */
public final class Chunks {
  private final Text text;

  /** Chunk {@code k} is {@code [bounds[k], bounds[k + 1])}. */
  private final long[] bounds;

  private Chunks(Text text, long[] bounds) {
    this.text = text;
    this.bounds = bounds;
  }

  /** Cuts the text from an offset to its end into at least one chunk, each of whole lines. */
  public static Chunks ofLines(Text text, long from) {
    return of(text, from, null);
  }

  /**
   * Cuts the text likewise, but where a format's own units end.
   *
   * @param toCut moves a cursor from the start of a line on to the next place to cut, if any
   */
  public static Chunks of(Text text, long from, @Nullable Consumer<Cursor> toCut) {
    long size = text.size();
    long[] bounds = new long[(int) ((size - from) / text.chunkSize()) + 2];
    bounds[0] = from;
    int count = 0;
    Cursor cursor = new Cursor(text);
    do {
      long cut = bounds[count] + text.chunkSize();
      if (cut < size) {
        cursor.select(cut - 1, size);
        cursor.skipLine();
        if (toCut != null) {
          toCut.accept(cursor);
        }
        cut = cursor.offset();
      }
      bounds[++count] = Math.min(cut, size);
    } while (bounds[count] < size);
    return new Chunks(text, Arrays.copyOf(bounds, count + 1));
  }

  public int count() {
    return bounds.length - 1;
  }

  /** Returns the offset at which a chunk starts; for {@link #count}, where the last one ends. */
  public long start(int chunk) {
    return bounds[chunk];
  }

  /** Returns how many threads {@link #parse} uses; they are numbered from 0. */
  public int threads() {
    return Math.max(1, Math.min(text.settings().threads(), count() / 2));
  }

  /** Parses every chunk once, and returns when all are done. Each thread takes rising chunks. */
  public void parse(Parser parser) {
    Cursor[] cursors = new Cursor[threads()];
    new Workers(count(), cursors.length) {
      @Override
      protected void work(int chunk, int thread) {
        if (cursors[thread] == null) {
          cursors[thread] = new Cursor(text);
        }
        cursors[thread].select(bounds[chunk], bounds[chunk + 1]);
        parser.parse(cursors[thread], chunk, thread);
      }
    }.runAll();
  }

  /** Parses one chunk. Several threads call it at once. */
  @FunctionalInterface
  public interface Parser {
    /**
     * Parses a chunk.
     *
     * @param cursor ranges over the chunk; {@link Cursor#loadAll} makes it one array of bytes
     * @param chunk its number, for what is kept of each chunk
     * @param thread below {@link #threads}, for buffers and tables that are used again
     */
    void parse(Cursor cursor, int chunk, int thread);
  }
}
