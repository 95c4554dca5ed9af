package org.paritykit.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A file on standard output: exact in a pipe, and without control characters on a terminal. */
final class FileOnOutput extends OutputStream {
  private final StandardOutput raw;
  private final Channel channel;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  private FileOnOutput(StandardOutput raw, Channel channel) {
    this.raw = raw;
    this.channel = channel;
  }

  /** Hides the type, so that the JVM need not load this class to verify a caller. */
  static OutputStream of(StandardOutput raw, Channel channel) {
    return new FileOnOutput(raw, channel);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (channel.isTerminal()) {
      show(bytes, offset, offset + length);
      return;
    }
    try {
      raw.write(bytes, offset, length);
    } catch (IOException e) {
      if (!raw.outlasts(e)) {
        throw e;
      }
    }
  }

  /** Goes by whole lines, so that no character is cut in two. Every format ends its last line. */
  private void show(byte[] bytes, int from, int to) {
    for (int index = from; index < to; index++) {
      if (bytes[index] == '\n') {
        channel.lines(line.toString(UTF_8));
        line.reset();
      } else {
        line.write(bytes[index]);
      }
    }
  }
}
