package org.paritykit.model.io.bytes;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** A regular file that needs no unpacking, read in place. Mapping it would count as memory. */
final class PlainFile implements InputBytes {
  private final String name;
  private final RandomAccessFile file;
  private final long first;
  private final long size;

  private PlainFile(String name, RandomAccessFile file, long first, long size) {
    this.name = name;
    this.file = file;
    this.first = first;
    this.size = size;
  }

  /** Opens a file, or returns null if it has to be read as a stream. */
  static @Nullable InputBytes open(String name, File path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path, "r");
    InputBytes content = null;
    try {
      content = inspect(name, file);
      return content;
    } finally {
      if (content == null) {
        file.close();
      }
    }
  }

  private static @Nullable InputBytes inspect(String name, RandomAccessFile file)
      throws IOException {
    long length = file.length();
    byte[] sample = new byte[(int) Math.min(length, EncodingMarks.SAMPLE)];
    file.readFully(sample);
    // Files that the system makes up as they are read claim to be empty.
    if (length == 0
        || Compression.ofContent(sample) != null
        || EncodingMarks.wideCharset(sample) != null) {
      return null;
    }
    int first = EncodingMarks.leading(sample);
    file.seek(length - sample.length);
    file.readFully(sample);
    return new PlainFile(name, file, first, length - first - EncodingMarks.trailing(sample));
  }

  @Override
  public synchronized int read(long offset, byte[] buffer, int start, int length) {
    int count = (int) Math.max(0, Math.min(length, size - offset));
    try {
      file.seek(first + offset);
      for (int done = 0; done < count; ) {
        // A larger read would make the JDK allocate a native buffer as large.
        int read = file.read(buffer, start + done, Math.min(count - done, 64 << 10));
        if (read < 0) {
          throw new InputException(
              Location.of(name), "the file shrank while it was read", "Wait until it is written.");
        }
        done += read;
      }
    } catch (IOException e) {
      throw IoFailures.cannotRead(name, e);
    }
    return count;
  }

  @Override
  public long knownSize() {
    return size;
  }

  @Override
  public long keptSize() {
    return 0;
  }

  @Override
  public boolean fetch() {
    return false;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw IoFailures.cannotRead(name, e);
    }
  }
}
