package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.paritykit.model.Internal;
import org.paritykit.model.io.bytes.Source;

/**
 * Text to read: a file, a pipe, a stream or a string. It may be compressed by gzip, bzip2 or xz,
 * and be in UTF-8, UTF-16, UTF-32 or Windows-1252; its content tells which.
 *
 * <p>Nothing is opened until it is read, and an input that cannot be read gives an {@link
 * org.paritykit.model.run.InputException} then. Any input can be read more than once: what comes
 * from a pipe or a stream is kept as long as this object is, on disk if it is large.
 */
public final class Input {
  private final Source source;

  private Input(Source source) {
    this.source = source;
  }

  /**
   * {@return the input of a file, a device or a named pipe}
   *
   * @param path where it is; messages call it by this name
   */
  public static Input of(Path path) {
    return new Input(new Source(path));
  }

  /**
   * {@return the input of a stream, which is left open}
   *
   * @param name what messages call it
   * @param stream the bytes, to their end
   */
  public static Input of(String name, InputStream stream) {
    return new Input(new Source(requireNonNull(name), requireNonNull(stream)));
  }

  /**
   * {@return the input of a string}
   *
   * @param name what messages call it
   * @param text the text itself
   */
  public static Input ofText(String name, String text) {
    return of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** {@return what messages call this input} */
  public String name() {
    return source.name();
  }

  /**
   * Returns where the bytes come from.
   *
   * @hidden
   */
  @Internal
  public Source source() {
    return source;
  }

  @Override
  public String toString() {
    return name();
  }
}
