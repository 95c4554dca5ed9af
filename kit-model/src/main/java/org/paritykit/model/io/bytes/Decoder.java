package org.paritykit.model.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;

/** Unpacks a stream and turns UTF-16 or UTF-32 into UTF-8, a block at a time. */
final class Decoder {
  private static final int BLOCK = 32 << 10;

  /** Browsers compress twice by mistake; the bound stops an archive that contains itself. */
  private static final int MAX_LAYERS = 3;

  private final String name;
  private InputStream stream;
  private @Nullable Compression compression;
  private @Nullable String charset;
  private @Nullable Reader wide;
  private boolean started;

  Decoder(String name, InputStream stream) {
    this.name = name;
    this.stream = stream;
  }

  /** Returns the next bytes of the text, or none at its end. */
  byte[] next() {
    try {
      if (started) {
        return block();
      }
      started = true;
      detect();
      byte[] first = block();
      return Arrays.copyOfRange(first, EncodingMarks.leading(first), first.length);
    } catch (IOException e) {
      throw explain(e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // The libraries report some kinds of damage in this way.
      throw explain(new IOException(e));
    }
  }

  private void detect() throws IOException {
    byte[] head = peek();
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      Compression found = Compression.ofContent(head);
      if (found == null) {
        break;
      }
      compression = found;
      stream = Codecs.unpack(found, stream);
      head = peek();
    }
    charset = EncodingMarks.wideCharset(head);
    if (charset != null) {
      wide = new InputStreamReader(stream, Charset.forName(charset).newDecoder());
    }
  }

  private byte[] peek() throws IOException {
    PushbackInputStream pushback = new PushbackInputStream(stream, EncodingMarks.SAMPLE);
    byte[] head = pushback.readNBytes(EncodingMarks.SAMPLE);
    pushback.unread(head);
    stream = pushback;
    return head;
  }

  private byte[] block() throws IOException {
    if (wide == null) {
      byte[] bytes = new byte[BLOCK];
      int count = stream.readNBytes(bytes, 0, BLOCK);
      return count == BLOCK ? bytes : Arrays.copyOf(bytes, count);
    }
    char[] chars = new char[BLOCK + 1];
    int count = Math.max(0, wide.read(chars, 0, BLOCK));
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, wide.read(chars, count, 1));
    }
    return new String(chars, 0, count).getBytes(UTF_8);
  }

  private InputException explain(IOException cause) {
    if (cause instanceof CharacterCodingException) {
      String message = "the text starts as " + charset + ", but is cut short or damaged";
      return IoFailures.of(name, message, "Save it again, as UTF-8.", cause);
    }
    if (compression == null) {
      return IoFailures.cannotRead(name, cause);
    }
    String fault =
        cause instanceof EOFException
            ? " is cut short"
            : " cannot be unpacked: " + IoFailures.reason(cause);
    String advice = "Check it with '" + compression + " -t', and copy or make it again.";
    return IoFailures.of(name, "the " + compression + " archive" + fault, advice, cause);
  }
}
