package org.paritykit.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers its first failure, whoever was writing and whatever they did. */
final class StandardOutput extends OutputStream {
  private final OutputStream stream;
  private volatile @Nullable IOException failure;
  private volatile boolean outlastsReader;

  StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  void outlastReader() {
    outlastsReader = true;
  }

  /** Tells whether the run goes on in spite of a failure. */
  boolean outlasts(IOException cause) {
    return outlastsReader && isClosedPipe(cause);
  }

  /** Ends the run if a write has failed. */
  void check() {
    IOException cause = failure;
    if (cause != null && !outlasts(cause)) {
      throw new OutputLostException(cause, isClosedPipe(cause));
    }
  }

  /** Java tells only by the system's words: "Broken pipe", "The pipe has ended". */
  private static boolean isClosedPipe(IOException cause) {
    return String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}
