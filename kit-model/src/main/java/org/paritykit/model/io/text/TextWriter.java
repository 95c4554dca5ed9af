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
  private static final long RECIPROCAL_OF_HUNDRED = 0x51eb851fL;
  private static final int RECIPROCAL_BITS = 37;

  /** The two digits of each number below a hundred. */
  private static final byte[] PAIRS = new byte[200];

  static {
    for (int pair = 0; pair < 100; pair++) {
      PAIRS[2 * pair] = (byte) ('0' + pair / 10);
      PAIRS[2 * pair + 1] = (byte) ('0' + pair % 10);
    }
  }

  private static final int BUFFER_BYTES = 64 << 10;

  private final OutputStream stream;
  private final Settings settings;
  private final byte[] buffer;
  private int length;
  private long written;

  private TextWriter(OutputStream stream, Settings settings, int bytes) {
    buffer = new byte[bytes];
    this.stream = stream;
    this.settings = settings;
  }

  /** Writes a whole output, with all that {@link Output#write} promises. */
  public static void write(Output output, Settings settings, Consumer<TextWriter> body) {
    output.write(
        // No lambda: the first one in a run costs the JVM ten milliseconds.
        new Output.Content() {
          @Override
          public void writeTo(OutputStream stream) {
            TextWriter writer = new TextWriter(stream, settings, BUFFER_BYTES);
            body.accept(writer);
            writer.drain();
          }
        });
  }

  /** Returns a writer that must not be given more than so many bytes before they are taken over. */
  static TextWriter inMemory(int bytes) {
    return new TextWriter(OutputStream.nullOutputStream(), Settings.defaults(), bytes + MAX_DIGITS);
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
    int rest = (int) value;
    int index = length + digits(rest);
    length = index;
    while (rest >= 10) {
      int hundredth = (int) ((rest * RECIPROCAL_OF_HUNDRED) >>> RECIPROCAL_BITS);
      int pair = 2 * (rest - 100 * hundredth);
      bytes[--index] = PAIRS[pair + 1];
      bytes[--index] = PAIRS[pair];
      if (hundredth == 0) {
        return this;
      }
      rest = hundredth;
    }
    bytes[index - 1] = (byte) ('0' + rest);
    return this;
  }

  private static int digits(int value) {
    if (value < 10_000) {
      return value < 100 ? (value < 10 ? 1 : 2) : value < 1_000 ? 3 : 4;
    }
    if (value < 10_000_000) {
      return value < 100_000 ? 5 : value < 1_000_000 ? 6 : 7;
    }
    return value < 100_000_000 ? 8 : value < 1_000_000_000 ? 9 : MAX_DIGITS;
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
    if (bytes.length > buffer.length - length) {
      return bytesInParts(bytes);
    }
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
    return this;
  }

  private TextWriter bytesInParts(byte[] bytes) {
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

  int threads() {
    return settings.threads();
  }

  /** Writes all that a writer in memory holds, and empties that. */
  void takeOver(TextWriter other) {
    drain();
    drain(other);
  }

  private void drain() {
    drain(this);
  }

  private void drain(TextWriter source) {
    settings.checkpoint("writing", written, 0);
    try {
      stream.write(source.buffer, 0, source.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written += source.length;
    source.length = 0;
  }
}
