package org.paritykit.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output or standard error, as lines of UTF-8 whatever the locale. */
public final class Channel {
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private final boolean terminal;
  private final boolean coloured;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  Channel(OutputStream stream, boolean terminal, boolean coloured) {
    this.stream = stream;
    this.terminal = terminal;
    this.coloured = terminal && coloured;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean isColoured() {
    return coloured;
  }

  /** Returns text in a colour, or as it is where colour is not wanted. */
  public String paint(Style style, String text) {
    return coloured ? style.paint(text) : text;
  }

  /** Writes a line, which may wait for {@link #flush}. */
  public void line(String text) {
    append(text);
    append("\n");
  }

  /** Writes part of a line, which may wait for {@link #flush}. */
  public synchronized void append(String text) {
    pending.writeBytes(text.getBytes(UTF_8));
    if (pending.size() >= CHUNK) {
      flush();
    }
  }

  synchronized void flush() {
    try {
      pending.writeTo(stream);
    } catch (IOException ignored) {
      // Standard output remembers its failure, and of standard error's nobody can be told.
    }
    pending.reset();
  }
}
