package org.paritykit.model.io.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.bytes.InputBytes;
import org.paritykit.model.io.bytes.Source;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * An open input of any size, as bytes at {@code long} offsets. Whatever the input was, they are
 * unpacked, without byte-order or end-of-file marks, and ASCII where the text is; {@link
 * Characters#decode} gives a token's string. Line ends are as in the file: LF, CRLF or CR. Any part
 * can be read again, even of a pipe, so a reader may count first and then fill arrays of the exact
 * size. Threads can share a text.
 *
 * <pre>{@code
 * try (Text text = Text.open(input, settings, Format.AUT)) {
 *   Cursor header = text.cursor(0);
 *   ...
 *   Chunks.ofLines(text, header.offset()).parse((cursor, chunk, thread) -> ...);
 * }
 * }</pre>
 *
 * <p>Keep offsets, not lines and columns: {@link #locate} finds those when something is wrong.
 */
public final class Text implements AutoCloseable {
  private final Source source;
  private final Format format;
  private final InputBytes content;
  private final Settings settings;
  private @Nullable Locator locator;

  private Text(Source source, Format format, Settings settings) {
    this.source = source;
    this.format = format;
    this.content = source.open();
    this.settings = settings;
  }

  /**
   * Opens an input. It is refused if it is missing, binary, or plainly in none of a reader's
   * formats ("this is a model, but a parity game was expected"). An empty input is left to the
   * reader.
   */
  public static Text open(Input input, Settings settings, Format... expected) {
    return new Text(input.source(), Head.of(input.source()).among(List.of(expected)), settings);
  }

  /** Makes an input's chunks and buffers this small, so that tests split it everywhere. */
  public static Input inChunksOf(int bytes, Input input) {
    input.source().setChunkSize(bytes);
    return input;
  }

  public String name() {
    return source.name();
  }

  /** Returns which of the expected formats this is to be read as. */
  public Format format() {
    return format;
  }

  public Settings settings() {
    return settings;
  }

  /** Returns the number of bytes. A pipe or a compressed file is read to its end for that. */
  public long size() {
    while (content.fetch()) {
      settings.checkpoint("reading", content.knownSize(), 0);
      checkKeptSize();
    }
    return content.knownSize();
  }

  /** Returns a cursor from an offset to the end. */
  public Cursor cursor(long offset) {
    Cursor cursor = new Cursor(this);
    cursor.select(offset, Long.MAX_VALUE);
    return cursor;
  }

  /**
   * Finds an offset's line and column. That reads the text up to it, from the previous offset if
   * this one is later.
   */
  public synchronized Location locate(long offset) {
    if (locator == null || locator.hasPassed(offset)) {
      locator = new Locator(this);
    }
    return locator.locate(offset);
  }

  /** Returns the error to throw for a fault at an offset. */
  public InputException error(long offset, String message, String advice) {
    return new InputException(locate(offset), message, advice);
  }

  /**
   * Returns "expected ..., but found ...", naming a non-breaking space or the like as the cause.
   */
  public InputException unexpected(long offset, String expected, String advice) {
    return Characters.unexpected(locate(offset), expected, Locator.rest(this, offset), advice);
  }

  /** Returns the error to throw when a limit is passed at an offset. */
  public LimitException pastLimit(long offset, Limit limit, String cause) {
    return new LimitException(limit, settings.limit(limit), locate(offset) + ": " + cause);
  }

  /** Warns of something at an offset. Call it on the job's own thread, not from a chunk. */
  public void warn(long offset, String message, String advice) {
    settings.warn(new Diagnostic(locate(offset), message, advice));
  }

  int read(long offset, byte[] buffer, int start, int length) {
    return content.read(offset, buffer, start, length);
  }

  void checkpoint(long offset) {
    settings.checkpoint("reading", offset, content.knownSize());
    checkKeptSize();
  }

  private void checkKeptSize() {
    int mebibytes = settings.limit(Limit.STREAM_SIZE);
    if (content.keptSize() > (long) mebibytes << 20) {
      String cause = name() + ": more than " + mebibytes + " MiB of text would have to be kept";
      throw new LimitException(Limit.STREAM_SIZE, mebibytes, cause);
    }
  }

  /** Returns about how many bytes a chunk has. */
  public int chunkSize() {
    return source.chunkSize();
  }

  @Override
  public void close() {
    content.close();
  }
}
