package org.paritykit.model.io.bytes;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * A stream made readable at any offset. It is decoded only as far as somebody reads, and what has
 * been decoded is kept: in memory while that is little, and then in a temporary file.
 */
final class Spool implements InputBytes {
  private static final int MAX_IN_MEMORY = 8 << 20;

  /**
   * Where the stream comes from, which decides who closes it and whether it can be opened again.
   */
  enum Origin {
    CALLER,
    PIPE,
    FILE
  }

  private final String name;
  private final InputStream stream;
  private final Origin origin;
  private final Decoder decoder;
  private byte[] memory = new byte[0];
  private @Nullable RandomAccessFile overflow;
  private long size;
  private boolean complete;
  private @Nullable InputException failure;

  /** Stays set after an unchecked failure, so that no other reader skips the lost bytes. */
  private boolean taking;

  Spool(String name, InputStream stream, Origin origin) {
    this.name = name;
    this.stream = stream;
    this.origin = origin;
    this.decoder = new Decoder(name, stream);
  }

  @Override
  public synchronized int read(long offset, byte[] buffer, int start, int length) {
    // Looking ahead keeps end-of-file marks from being handed out as text.
    while (!complete && size < offset + length + EncodingMarks.SAMPLE) {
      fetch();
    }
    int count = (int) Math.max(0, Math.min(length, size - offset));
    try {
      copy(Math.min(offset, size), buffer, start, count);
    } catch (IOException e) {
      throw IoFailures.cannotRead(name, e);
    }
    return count;
  }

  @Override
  public synchronized long knownSize() {
    return size;
  }

  @Override
  public synchronized long keptSize() {
    return size;
  }

  @Override
  public synchronized boolean fetch() {
    if (failure == null && !complete) {
      failure = takeBlock();
    }
    if (failure != null) {
      throw Thread.currentThread().isInterrupted()
          ? new CancellationException("interrupted while reading")
          : failure;
    }
    return !complete;
  }

  private @Nullable InputException takeBlock() {
    if (taking) {
      return new InputException(
          Location.of(name), "an earlier failure lost a part of this stream", "Open it again.");
    }
    taking = true;
    try {
      append(decoder.next());
      taking = false;
      return null;
    } catch (InputException e) {
      return e;
    } catch (IOException e) {
      discard(e);
      String folder = System.getProperty("java.io.tmpdir");
      return IoFailures.of(
          name,
          "cannot be kept in a temporary file in " + folder + ": " + IoFailures.reason(e),
          "Make room there, name another folder with -Djava.io.tmpdir, or give a plain file.",
          e);
    }
  }

  /**
   * Frees the temporary file at once, in case the disk is full. Every later read then fails too.
   */
  private void discard(IOException cause) {
    size = 0;
    complete = false;
    memory = new byte[0];
    try {
      if (overflow != null) {
        overflow.close();
      }
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    overflow = null;
  }

  private void append(byte[] block) throws IOException {
    if (block.length == 0) {
      finish();
      return;
    }
    if (overflow == null && size + block.length > MAX_IN_MEMORY) {
      overflow = temporaryFile();
      overflow.write(memory, 0, (int) size);
      memory = new byte[0];
    }
    if (overflow != null) {
      overflow.seek(size);
      overflow.write(block);
    } else {
      if (size + block.length > memory.length) {
        memory = Arrays.copyOf(memory, Math.max(2 * memory.length, (int) size + block.length));
      }
      System.arraycopy(block, 0, memory, (int) size, block.length);
    }
    size += block.length;
  }

  private void finish() throws IOException {
    byte[] tail = new byte[(int) Math.min(size, EncodingMarks.SAMPLE)];
    copy(size - tail.length, tail, 0, tail.length);
    size -= EncodingMarks.trailing(tail);
    complete = true;
    if (origin == Origin.PIPE) {
      stream.close();
    }
  }

  private void copy(long offset, byte[] buffer, int start, int count) throws IOException {
    if (overflow == null) {
      System.arraycopy(memory, (int) offset, buffer, start, count);
    } else {
      overflow.seek(offset);
      overflow.readFully(buffer, start, count);
    }
  }

  /** Where the system allows it, the file loses its name at once and so cannot be left behind. */
  private static RandomAccessFile temporaryFile() throws IOException {
    File path = Files.createTempFile("paritykit", ".tmp").toFile();
    try {
      return new RandomAccessFile(path, "rw");
    } finally {
      if (!path.delete()) {
        path.deleteOnExit();
      }
    }
  }

  /** A pipe's bytes cannot be read again, so they stay until the spool is garbage collected. */
  @Override
  public synchronized void close() {
    if (origin != Origin.FILE) {
      return;
    }
    try (stream) {
      if (overflow != null) {
        overflow.close();
      }
    } catch (IOException e) {
      throw IoFailures.cannotRead(name, e);
    }
  }
}
