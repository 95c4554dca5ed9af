package org.paritykit.model.io.bytes;

/**
 * The bytes of an input, unpacked, in UTF-8 or a one-byte code page, and without a byte-order mark
 * or a DOS end-of-file mark. Any thread may read at any offset. Failures are {@code
 * InputException}s.
 */
public interface InputBytes extends AutoCloseable {

  /** Fills the buffer's range, and returns less than {@code length} only at the end of the text. */
  int read(long offset, byte[] buffer, int start, int length);

  /** Returns the bytes known so far, which are all once {@link #fetch} has returned false. */
  long knownSize();

  /** Returns how many of those bytes had to be copied, to memory or to a temporary file. */
  long keptSize();

  /** Takes in some more of a stream, and returns whether there may be more still. */
  boolean fetch();

  @Override
  void close();
}
