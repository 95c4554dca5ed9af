package org.paritykit.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.paritykit.model.io.text.Characters;

/**
 * Standard output or standard error, as lines of UTF-8 whatever the locale. Any text may be the
 * user's, so control characters are replaced here. What is written may wait for {@link #flush}.
 */
public final class Channel {
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private final boolean terminal;
  private final boolean coloured;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private volatile boolean lost;

  Channel(OutputStream stream, boolean terminal, boolean coloured) {
    this.stream = stream;
    this.terminal = terminal;
    this.coloured = terminal && coloured;
  }

  public static Channel discarding() {
    return new Channel(OutputStream.nullOutputStream(), false, false);
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean isColoured() {
    return coloured;
  }

  /** Tells whether a write has failed, so that a long listing can stop. */
  public boolean isLost() {
    return lost;
  }

  /** Writes a line. */
  public void line(String text) {
    append(text);
    write("\n");
  }

  /** Writes text of several lines. */
  public void lines(String text) {
    verbatim(Characters.harmlessLines(text));
  }

  /** Writes lines that hold none of the user's text, and may have colour codes. */
  public void verbatim(String text) {
    write(text + "\n");
  }

  /** Writes part of a line. */
  public void append(String text) {
    write(Characters.harmless(text));
  }

  /** Writes part of a line, in colour if that is wanted. */
  public void append(Style style, String text) {
    String harmless = Characters.harmless(text);
    write(coloured ? style.paint(harmless) : harmless);
  }

  synchronized void write(String text) {
    pending.writeBytes(text.getBytes(UTF_8));
    if (pending.size() >= CHUNK) {
      flush();
    }
  }

  synchronized void flush() {
    try {
      pending.writeTo(stream);
    } catch (IOException e) {
      // Standard output remembers its failure, and of standard error's nobody can be told.
      lost = true;
    }
    pending.reset();
  }
}
