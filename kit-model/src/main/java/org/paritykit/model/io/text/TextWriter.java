package org.paritykit.model.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;

/**
 * Writes numbers and UTF-8 text fast. Emptying its buffer reports progress and notices
 * cancellation, so a writing loop need not.
 *
 * <pre>{@code
 * TextWriter.write(output, settings, out -> out.text("des (").number(initial).ascii(','));
 * }</pre>
 */
public final class TextWriter {
  private static final int MAX_DIGITS = 10;

  // Exact for every int. The JVM's quick compiler would really divide, which is many times slower.
  private static final long RECIPROCAL_OF_TEN = 0xcccccccdL;
  private static final int RECIPROCAL_BITS = 35;

  private final OutputStream stream;
  private final Settings settings;
  private final byte[] buffer = new byte[64 << 10];
  private int length;
  private long written;

  private TextWriter(OutputStream stream, Settings settings) {
    this.stream = stream;
    this.settings = settings;
  }

  /** Writes a whole output, with all that {@link Output#write} promises. */
  public static void write(Output output, Settings settings, Consumer<TextWriter> body) {
    output.write(
        stream -> {
          TextWriter writer = new TextWriter(stream, settings);
          body.accept(writer);
          writer.drain();
        });
  }

  /** Writes one ASCII character. */
  public TextWriter ascii(char character) {
    if (length == buffer.length) {
      drain();
    }
    buffer[length++] = (byte) character;
    return this;
  }

  /** Writes a number in decimal. */
  public TextWriter number(long value) {
    if (value < 0 || value > Integer.MAX_VALUE) {
      return text(Long.toString(value));
    }
    if (length > buffer.length - MAX_DIGITS) {
      drain();
    }
    byte[] bytes = buffer;
    int index = length + 1;
    for (long power = 10; power <= value; power *= 10) {
      index++;
    }
    length = index;
    long rest = value;
    do {
      long tenth = (rest * RECIPROCAL_OF_TEN) >>> RECIPROCAL_BITS;
      bytes[--index] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    } while (rest != 0);
    return this;
  }

  /** Writes any text. */
  public TextWriter text(String text) {
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (next >= 0x80) {
        return bytes(text.substring(index).getBytes(UTF_8));
      }
      ascii(next);
    }
    return this;
  }

  /** Writes text that is encoded already, such as a label that many lines repeat. */
  public TextWriter bytes(byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      if (length == buffer.length) {
        drain();
      }
      int count = Math.min(bytes.length - done, buffer.length - length);
      System.arraycopy(bytes, done, buffer, length, count);
      length += count;
      done += count;
    }
    return this;
  }

  private void drain() {
    settings.checkpoint("writing", written, 0);
    try {
      stream.write(buffer, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written += length;
    length = 0;
  }
}
